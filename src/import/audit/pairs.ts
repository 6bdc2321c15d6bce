import { wordsOf } from '../words.js'

/** A text colour and the background behind it, each by its token path or its `--name`. */
export interface ContrastPair {
  readonly text: string
  readonly background: string
  /** The ratio that passes. Defaults to 4.5, WCAG's level AA for body text. */
  readonly minimum?: number
}

/** Pairs with names of their own, as text then background. The short ones are daisyUI 4's. */
const NAMED_PAIRS = [
  ...['1', '2', '3'].map(shade => ['bc', `b${shade}`]),
  ...['p', 's', 'a', 'n', 'in', 'su', 'wa', 'er'].map(name => [`${name}c`, name]),
]

/** `primaryForeground` and `primary.foreground` are both `primary-foreground`; `primary.DEFAULT` is `primary`. */
const plainName = (path: string) =>
  wordsOf(path)
    .join('-')
    .replace(/-default$/, '')

function backgroundsOf(text: string): string[] {
  const [, stem = '', ending] = /^(|.*-)(foreground|content)$/.exec(text) ?? []
  if (ending === 'foreground') return [stem.slice(0, -1), `${stem}background`]
  if (ending)
    return [stem.slice(0, -1), ...(/(^|-)base-$/.test(stem) ? [100, 200, 300].map(shade => stem + shade) : [])]
  if (/(^|-)on-/.test(text)) return [text.replace(/(^|-)on-/, '$1')]
  return NAMED_PAIRS.filter(([name]) => name === text).map(([, background]) => background!)
}

/** Pairs tokens by the usual names. */
export function findPairs(paths: string[]): ContrastPair[] {
  const byName = new Map(paths.map(path => [plainName(path), path]))
  return paths.flatMap(text =>
    backgroundsOf(plainName(text)).flatMap(name => {
      const background = name && byName.get(name)
      return background ? [{ text, background }] : []
    }),
  )
}

/** The token that paints the page, which shows through a translucent background. */
export function findPage(paths: string[]): string | undefined {
  return paths.find(path => /^(colors?-)?(background|bg|base-100|b1)$/.test(plainName(path)))
}
