import { groupBy } from '../group-by.js'
import { wordsOf } from '../words.js'

/** A text colour and the background behind it, each by its token path or its `--name`. */
export interface ContrastPair {
  /** The colour of the text. */
  readonly text: string
  /** The colour behind it. */
  readonly background: string
  /** The ratio that passes. Defaults to 4.5, WCAG's level AA for body text. */
  readonly minimum?: number
}

/** Pairs with names of their own, as text then background. The short ones are daisyUI 4's. */
const NAMED_PAIRS = [
  ...['1', '2', '3'].map(shade => ['bc', `b${shade}`]),
  ...['p', 's', 'a', 'n', 'in', 'su', 'wa', 'er'].map(name => [`${name}c`, name]),
]

const TEXT = /^(text|txt|fg|foreground|ink)$/
const SURFACE = /^(bg|background|surface|paper|canvas)$/
const FILLER = /^(colou?rs?|clr|col|c|default|step)$/
/** WCAG asks nothing of a disabled control, white text is not for the white surface, and the rest is no text. */
const EXEMPT = /^(disabled|inactive|black|white|icon|border|shadow|decoration)$/
/** What the page's own surface may be called, the likeliest first. */
const OF_PAGE = ['', 'body', 'page', 'app', 'base', 'main', 'normal', 'regular', 'primary', '0', '1']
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

const isRole = (word: string) => TEXT.test(word) || SURFACE.test(word)

/** A library's prefix: the first word of most names, and what follows it in all of those. */
function findNamespace(names: string[][]): string[] {
  const group = [...groupBy(names, words => words[0]).values()].find(all => all.length > Math.max(names.length / 2, 1))
  const length = group?.[0]!.findIndex((word, at) => isRole(word) || group.some(words => words[at] !== word))
  return group?.[0]!.slice(0, length) ?? []
}

function readNames(paths: string[]): Reading[] {
  // A font's colour is that of text.
  const names = paths.map(path => wordsOf(path.replace(/font(?=\W?colou?r)|(?<=colou?r\W?)font/i, 'Text')))
  const namespace = findNamespace(names)
  const readings = paths.map((path, index): Reading => {
    const all = names[index]!
    const words = all.filter((word, at) => !FILLER.test(word) && word !== namespace[at])
    // In `text-on-surface`, what follows "on" is not about this token.
    const at = words.slice(0, words.includes('on') ? words.indexOf('on') : undefined).findLastIndex(isRole)
    if (at >= 0) return { path, role: TEXT.test(words[at]!) ? 'text' : 'surface', stem: words.toSpliced(at, 1) }
    // As in CSS, the `color` of the page is that of its text.
    const isPageText = /^colou?r$/.test(all.at(-1) ?? '') && /^(body|page|)$/.test(words.join('-'))
    return { path, role: isPageText ? 'text' : undefined, stem: words }
  })
  // A few steps with no plain name beside them are ranks, so `bg-100` is `bg-1`. Any others are a ramp.
  for (const steps of groupBy(readings, ({ role, stem }) => keyOf(role, stem).replace(/-?\d+$/, '')).values()) {
    if (steps.length < 5 && steps.every(({ stem }) => /^0?\d(00)?$/.test(stem.at(-1) ?? '')))
      for (const { stem } of steps) stem.push(stem.pop()!.replace(/^0(?=.)|00$/, ''))
  }
  return readings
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

/** `primary-text` may label something primary, while `text-primary` is the page's main text. */
const isLabel = (path: string) => /(primary|secondary)-(text|fg|foreground|ink)/.test(plainName(path))

/** The texts or surfaces whose names may be the page's, the likeliest first. */
const ofPage = (byKey: Map<string, Reading[]>, role: Reading['role']) =>
  OF_PAGE.flatMap(word => withoutPalette(byKey.get(keyOf(role, [word])) ?? []))

/** The keys under which the surface of a text may be, the likeliest first. */
function surfaceKeys(text: Reading): string[] {
  const { path, stem } = text
  if (namesSurface(text)) {
    const stems = [stem, stem.slice(stem.indexOf('on') + 1)]
    const named = stems.map(words => words.filter(word => word !== 'on' && !SURFACE.test(word)))
    return [...named.map(words => keyOf('surface', words)), keyOf(undefined, named[0]!)]
  }
  const last = stem.at(-1) ?? ''
  const onPage = !isLabel(path) && ON_PAGE.includes(last) ? OF_PAGE.map(word => [...stem.slice(0, -1), word]) : []
  // To have the same rank or number is not to meet.
  const isRank = !isLabel(path) && /^(\d+|primary|secondary|tertiary)$/.test(last)
  return [...(isRank ? [] : [stem]), ...onPage].map(words => keyOf('surface', words))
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

/**
 * Pairs text with surfaces by the usual names, and adds the pair that a stylesheet paints the page with. Where only
 * their names are alike, `rivals` are other surfaces that the text may be for, each with a ratio that raises the doubt.
 */
export function findPairs(paths: string[], painted: Partial<ContrastPair> = {}) {
  const readings = readNames(paths)
  const byName = new Map(readings.map(reading => [plainName(reading.path), reading]))
  const byKey = groupBy(readings, ({ role, stem }) => keyOf(role, stem))
  const surfaces = findSurfaces(readings)
  const page = paths.find(path => path === painted.background) ?? findPage(paths)
  const own = paths.find(path => path === painted.text) ?? ofPage(byKey, 'text').find(one => !isLabel(one.path))?.path
  const candidates = readings.filter(
    ({ path }) => path === painted.text || !wordsOf(path).some(word => EXEMPT.test(word)),
  )
  const pairs = candidates.flatMap(reading => {
    const { path: text, stem } = reading
    const named = backgroundsNamedIn(plainName(text))
      .flatMap(name => (name && byName.get(name)) || [])
      .filter(({ role }) => role !== 'text')
    const found = (named.length ? named : (surfaces.get(reading) ?? [])).map(({ path }) => path)
    if (page && text === own && !found.includes(page)) found.splice(0, text === painted.text ? Infinity : 0, page)
    const rivals: [string, number][] = []
    if (!named.length && text !== own && !namesSurface(reading)) {
      // `accent-text` may label `accent`, and `text-accent` is often coloured text for the page.
      for (const { path } of byKey.get(keyOf(undefined, stem)) ?? []) rivals.push([path, 2])
      if (page) rivals.push([page, wordsOf(text).at(-1) === stem.at(-1) ? 2 : 1])
    }
    return found.map(background => ({ text, background, rivals: rivals.filter(([path]) => path !== background) }))
  })
  const texts = candidates.filter(({ role, stem }) => role === 'text' || stem.includes('on')).map(({ path }) => path)
  return { pairs, page, texts }
}

/** The token that paints the page, which shows through a translucent background. */
export function findPage(paths: string[]): string | undefined {
  const readings = readNames(paths)
  const byKey = groupBy(readings, ({ role, stem }) => keyOf(role, stem))
  const surfaces = [
    ...ofPage(byKey, 'surface'),
    ...['page', 'base'].flatMap(word => byKey.get(keyOf(undefined, [word])) ?? []),
  ]
  const names = new Set(paths.map(plainName))
  const hasTwin = (name: string) => /-(background|surface)$/.test(name) && names.has(name.replace(/\w+$/, 'on-$&'))
  const isOfPage = ([{ stem }, found]: [Reading, Reading[]]) => found[0] && ON_PAGE.includes(stem.at(-1) ?? '')
  return (
    paths.find(path => /^(colors?-)?(background|bg|base-100|b1)$/.test(plainName(path))) ??
    (surfaces.find(({ path }) => /bg|background/i.test(path)) ?? surfaces[0])?.path ??
    // Under any other prefix, the page's text gives it away: `on-surface`, `text-1`, `text-muted`.
    paths.find(path => hasTwin(plainName(path))) ??
    [...findSurfaces(readings)].find(isOfPage)?.[1][0]!.path
  )
}
