import { groupBy } from '../group-by.js'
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

const TEXT = /^(text|fg|foreground|ink)$/
const SURFACE = /^(bg|background|surface|paper|canvas)$/
const FILLER = /^(colou?rs?|clr|default)$/
/** What the page's own surface may be called, the likeliest first. */
const OF_PAGE = ['', 'body', 'page', 'app', 'base', 'main', 'normal', 'primary', '0', '1']
/** What text on the page may be called besides. */
const ON_PAGE = [...OF_PAGE, 'secondary', 'muted', 'subtle', 'strong', 'heading', '2']

/** `primaryForeground` and `primary.foreground` are both `primary-foreground`; `primary.DEFAULT` is `primary`. */
const plainName = (path: string) =>
  wordsOf(path)
    .join('-')
    .replace(/-default$/, '')

/** What a name says of a token: `card-bg` and `color.surface.card` are both the surface of `card`. */
interface Reading {
  path: string
  role: 'text' | 'surface' | undefined
  stem: string[]
}

/** The first word of most names, if there is one: a library's prefix. */
function findNamespace(paths: string[]): string | undefined {
  const groups = groupBy(paths, path => wordsOf(path)[0])
  return [...groups].find(([, members]) => members.length > Math.max(paths.length / 2, 3))?.[0]
}

function readNames(paths: string[]): Reading[] {
  const namespace = findNamespace(paths) ?? ''
  const isRole = (word: string) => TEXT.test(word) || SURFACE.test(word)
  return paths.map(path => {
    const all = wordsOf(path)
    const words = all.filter((word, at) => !FILLER.test(word) && (at > 0 || word !== namespace || isRole(word)))
    // In `text-on-surface`, what follows "on" is not about this token.
    const at = words.slice(0, words.includes('on') ? words.indexOf('on') : undefined).findLastIndex(isRole)
    if (at >= 0) return { path, role: TEXT.test(words[at]!) ? 'text' : 'surface', stem: words.toSpliced(at, 1) }
    // As in CSS, the `color` of the page is that of its text.
    const isPageText = /^colou?r$/.test(all.at(-1) ?? '') && /^(body|page|font|)$/.test(words.join('-'))
    return isPageText
      ? { path, role: 'text', stem: words.filter(word => word !== 'font') }
      : { path, role: undefined, stem: words }
  })
}

/** The backgrounds that shadcn/ui, daisyUI and Material name in a text's own name. */
function backgroundsNamedIn(text: string): string[] {
  const [, stem = '', ending] = /^(|.*-)(foreground|content)$/.exec(text) ?? []
  if (ending === 'foreground') return [stem.slice(0, -1), `${stem}background`]
  if (ending)
    return [stem.slice(0, -1), ...(/(^|-)base-$/.test(stem) ? [100, 200, 300].map(shade => stem + shade) : [])]
  if (/(^|-)on-/.test(text)) return [text.replace(/(^|-)on-/, '$1')]
  return NAMED_PAIRS.filter(([name]) => name === text).map(([, background]) => background!)
}

const keyOf = (role: Reading['role'], stem: string[]) => `${role} ${stem.filter(Boolean).join('-')}`

/** Text that names its surface: `text-on-accent`, `surface-text`. */
const namesSurface = ({ stem }: Reading) => stem.some(word => word === 'on' || SURFACE.test(word))

/** The keys under which the surface of a text may be, the likeliest first. */
function surfaceKeys(text: Reading): string[] {
  const { path, stem } = text
  // WCAG asks nothing of a disabled control, and white text is not for the white surface.
  if (stem.some(word => /^(disabled|inactive|black|white)$/.test(word))) return []
  if (namesSurface(text)) {
    const stems = [stem, stem.slice(stem.indexOf('on') + 1)]
    const named = stems.map(words => words.filter(word => word !== 'on' && !SURFACE.test(word)))
    return [...named.map(words => keyOf('surface', words)), keyOf(undefined, named[0]!)]
  }
  // `primary-text` may label something primary, while `text-primary` is the page's main text.
  const isLabel = /(primary|secondary)-(text|fg|foreground|ink)/.test(plainName(path))
  const onPage = !isLabel && ON_PAGE.includes(stem.at(-1) ?? '') ? OF_PAGE : []
  return [stem, ...onPage.map(word => [...stem.slice(0, -1), word])].map(words => keyOf('surface', words))
}

/** Beside a `foreground` and a `background`, `ink` and `paper` are colours of the palette. */
function withoutPalette(alike: Reading[]): Reading[] {
  const others = alike.filter(({ path }) => !wordsOf(path).some(word => word === 'ink' || word === 'paper'))
  return others.length ? others : alike
}

/** Each text with the surfaces of its stem. */
function findSurfaces(readings: Reading[]): Map<Reading, Reading[]> {
  const groups = groupBy(readings, ({ role, stem }) => keyOf(role, stem))
  const byKey = new Map(Array.from(groups, ([key, alike]) => [key, withoutPalette(alike)]))
  const texts = [...byKey.values()].flat().filter(({ role }) => role === 'text')
  const lookUp = (text: Reading) =>
    surfaceKeys(text)
      .map(key => byKey.get(key))
      .find(Boolean) ?? []
  // Where there is a `text-on-danger`, `text-danger` is red text for some other surface.
  const claimed = new Set(
    texts
      .filter(namesSurface)
      .flatMap(lookUp)
      .filter(({ stem }) => stem.length),
  )
  return new Map(
    texts.map(text => {
      const surfaces = lookUp(text).filter(surface => namesSurface(text) || !claimed.has(surface))
      // Of `card-bg` and its second name `color-card-bg`, the one that is spelt like the text.
      const alike = surfaces.filter(({ path }) => wordsOf(path).length === wordsOf(text.path).length)
      return [text, alike.length ? alike : surfaces]
    }),
  )
}

/** Pairs text with surfaces by the usual names. */
export function findPairs(paths: string[]): ContrastPair[] {
  const readings = readNames(paths)
  const byName = new Map(readings.map(reading => [plainName(reading.path), reading]))
  const surfaces = findSurfaces(readings)
  return readings.flatMap(text => {
    const named = backgroundsNamedIn(plainName(text.path))
      .flatMap(name => (name && byName.get(name)) || [])
      .filter(({ role }) => role !== 'text')
    return (named.length ? named : (surfaces.get(text) ?? [])).map(({ path }) => ({
      text: text.path,
      background: path,
    }))
  })
}

/** The token that paints the page, which shows through a translucent background. */
export function findPage(paths: string[]): string | undefined {
  return (
    paths.find(path => /^(colors?-)?(background|bg|base-100|b1)$/.test(plainName(path))) ??
    readNames(paths).find(({ role, stem }) => role === 'surface' && /^(body|page|)$/.test(stem.join('-')))?.path
  )
}
