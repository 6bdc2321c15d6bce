export type Scheme = 'light' | 'dark'

export const opposite = (scheme: Scheme): Scheme => (scheme === 'dark' ? 'light' : 'dark')

/** `Input Field`, `inputField` and `input_field` all give `input`, `field`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  return spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

/** A label such as `High Contrast`, as an axis value. */
export function slug(label: string): string {
  return wordsOf(label).join('-') || label.trim() || 'default'
}

/** As `wordsOf`, but `darkmode` is two words too. */
const modeWords = (name: string) =>
  wordsOf(name.replace(/(?<=light|dark|night|day)(?=mode|theme)|(?<=mode|theme)(?=light|dark)/gi, ' '))

/** The colour scheme that a name mentions: `dark-dimmed`, `theme.light`, `night`. */
export function schemeIn(name: string): Scheme | undefined {
  const words = modeWords(name).map(word => (word === 'night' ? 'dark' : word === 'day' ? 'light' : word))
  const [scheme, other] = (['light', 'dark'] as const).filter(word => words.includes(word))
  return other ? undefined : scheme
}

/** The colour scheme that a name stands for, with nothing added: `dark`, `Dark Mode`, `theme-dark`. */
export function schemeNamed(name: string): Scheme | undefined {
  const rest = modeWords(name)
    .filter(word => !/^(theme|mode|scheme|color|is)$/.test(word))
    .join()
  return rest === 'light' || rest === 'dark' ? rest : undefined
}
