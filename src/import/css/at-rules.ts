import type { Scheme } from '../words.js'
import type { CssNode } from './parse.js'
import { readSelectors, ROOT, type Mark } from './selectors.js'

/** A cascade layer, as the position of each part of its name among the layers. No layer is `[]`. */
export type Layer = readonly number[]

/** Tailwind puts `@theme` in its first layer, and lets `@theme default` give way to any other. */
export const themeLayer = (params = ''): Layer => [/\bdefault\b/.test(params) ? -2 : -1]

/** Positive if `a` wins. Later layers beat earlier ones, and a layer's own rules beat those of its sublayers. */
export function compareLayers(a: Layer, b: Layer): number {
  const at = a.findIndex((position, index) => position !== b[index])
  return at < 0 || at >= b.length ? b.length - a.length : a[at]! - b[at]!
}

/** Returns a function that finds a layer by name. Layers stand in the order of their first mention. */
export function createLayers(): (outer: Layer, name: string) => Layer {
  const positions = new Map<string | symbol, number>()
  return (outer, name) =>
    name.split('.').reduce((above, part) => {
      const key = part.trim() ? `${above.join()} ${part.trim()}` : Symbol('anonymous')
      if (!positions.has(key)) positions.set(key, positions.size)
      return [...above, positions.get(key)!]
    }, outer)
}

const SCHEME_QUERY = /^(not )?(?:(?:only )?(?:screen|all) and )?\( ?prefers-color-scheme ?: ?(light|dark) ?\)$/
const NEVER_ON_SCREEN = /^(print|\( ?prefers-color-scheme ?: ?no-preference ?\))$/

/** When a list of media queries holds on a screen: always, under one colour scheme, or undefined if that depends. */
export function readMedia(list: string): Scheme | 'always' | undefined {
  const queries = list.split(',').map(query => query.toLowerCase().replace(/\s+/g, ' ').trim())
  if (queries.some(query => /^((only )?(screen|all)|not print|)$/.test(query))) return 'always'
  const schemes = queries
    .filter(query => !NEVER_ON_SCREEN.test(query))
    .map(query => {
      const [, not, scheme] = SCHEME_QUERY.exec(query) ?? []
      return scheme && ((scheme === 'dark') === !not ? 'dark' : 'light')
    })
  if (!schemes.length || schemes.some(scheme => !scheme)) return undefined
  return new Set(schemes).size > 1 ? 'always' : (schemes[0] as Scheme)
}

const IMPORT = /^(?:url\(\s*["']?([^"')]*)["']?\s*\)|["']([^"']*)["'])\s*(layer\b(?:\(([^)]*)\))?)?(.*)$/is

/** The parts of an `@import`. An anonymous layer has the name `''`. */
export function readImport(params: string): { address: string; layer?: string; media: string } {
  const [, url, quoted, layer, name = '', media = ''] =
    IMPORT.exec(params.replace(/\s(source|prefix|theme)\([^)]*\)/g, '')) ?? []
  return { address: (url ?? quoted ?? '').trim(), layer: layer && name, media }
}

/** What one of Tailwind's variants stands for: any of some marks, or else a media query. */
export interface Variant {
  marks: Mark[]
  media?: string
  /** Whether it leaves out the marked element itself. */
  isBelow?: boolean
  /** Whether some `@variant` asks for it. */
  isUsed?: boolean
}

/** Reads `@custom-variant dark (&:where(.dark, .dark *))`, or the longer form with `@slot`. */
export function readVariant(rule: CssNode): { name: string; variant: Variant } {
  const [, name = '', short] = /^([\w-]*)\s*(?:\((.*)\))?/s.exec(rule.head)!
  const partsOf = ({ children = [] }: CssNode): string[] =>
    children.flatMap(node => [node.name ? `@${node.name} ${node.head}` : node.head, ...partsOf(node)])
  const parts = short ? [short.trim()] : partsOf(rule)
  const selectors = parts
    .filter(part => !part.startsWith('@'))
    .flatMap(list => readSelectors(list, [{ ...ROOT, subject: undefined }]))
    .filter(selector => selector.marks.length === 1 && !selector.foreign)
  const media = parts.find(part => part.startsWith('@media'))?.slice('@media'.length)
  const isBelow = selectors.every(selector => selector.subject === 'every')
  return { name, variant: { marks: selectors.flatMap(selector => selector.marks), media, isBelow } }
}
