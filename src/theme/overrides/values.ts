// The rules that the first-paint script shares with the runtime.

import type { Layer } from '../precedence.js'
import { parseColor } from './color.js'
import { toNotation, type Notation } from './notation.js'
import type { OverrideRule, Overrides } from './types.js'

/** A notation is a colour that has to be written in that form. */
export type Rule = OverrideRule | Notation

/** A custom property that follows the overrides of one path. One that splices it into a word has text around it. */
export interface OpenProperty {
  path: string
  name: string
  rule: Rule
  before?: string
  after?: string
}

export const SCHEMES = ['light', 'dark'] as const

export type Scheme = (typeof SCHEMES)[number]

/** Overrides from anywhere, weakest first. Nothing in them has been checked. */
export type Levels = readonly (Overrides | null | undefined)[]

/** The token's value for what was given, or undefined if the rule refuses that. */
export function accept(rule: Rule, given: unknown): string | number | undefined {
  if (typeof rule === 'string') {
    const color = parseColor(given)
    const text = given as string
    if (!color) return
    // Bare HSL channels are no colour to CSS.
    if (rule === 'color') return /[#(]/.test(text) ? text : `hsl(${text})`
    // After hex comes the alpha of the word that it is spliced into.
    return color.alpha === 1 || rule === 'hex' ? toNotation(rule, color.rgb, text) : undefined
  }
  if (!('min' in rule)) return rule.find(option => option === given)
  if (typeof given === 'number' && given >= rule.min && given <= rule.max) return rule.unit ? given + rule.unit : given
}

/** The strongest value that is accepted. Within a level, the scheme's own part beats `all`. */
export function choose({ path, rule }: OpenProperty, levels: Levels, scheme: Scheme): string | number | undefined {
  let chosen: string | number | undefined
  for (const level of levels)
    chosen = accept(rule, level?.[scheme]?.[path]) ?? accept(rule, level?.all?.[path]) ?? chosen
  return chosen
}

/**
 * What the providers give, from the outermost in. The remembered tenant stands in until the outermost has overrides of
 * its own, even empty ones. It sorts `layers`.
 */
export function levelsOfTenant(layers: Layer[], remembered: Overrides | undefined): Levels {
  const isKnown = layers.some(layer => layer.depth < 2 && layer.overrides !== undefined)
  return [
    isKnown ? undefined : remembered,
    ...layers.sort((a, b) => a.depth - b.depth).map(layer => parse(layer.overrides)),
  ]
}

/** The inherited property from which an open token takes its override in one scheme. */
export function slotOf(name: string, scheme: Scheme): string {
  return `--themebind--${scheme}${name}`
}

/** The text of each slot that the levels fill. */
export function toSlots(open: readonly OpenProperty[], levels: Levels): Map<string, string> {
  const slots = new Map<string, string>()
  for (const property of open) {
    const { name, before = '', after = '' } = property
    for (const scheme of SCHEMES) {
      const value = choose(property, levels, scheme)
      if (value !== undefined) slots.set(slotOf(name, scheme), before + value + after)
    }
  }
  return slots
}

/** The CSSOM takes a property's name without the escapes that a stylesheet needs. */
function unescapeName(name: string): string {
  return name.replace(
    /\\(?:([\da-f]+) |(.))/g,
    (_, code?: string, char?: string) => char ?? String.fromCharCode(parseInt(code!, 16)),
  )
}

/** A root on which the first-paint script has listed the slots that it filled. */
export type Marked = Record<`themebind${string}`, string[] | undefined>

/** Fills the slots, and returns them. Of the others it clears only those in `before`: the rest are another manager's. */
export function writeSlots({ style }: HTMLElement, slots: Map<string, string>, before: string[] = []): string[] {
  for (const slot of [...before, ...slots.keys()]) {
    const name = unescapeName(slot)
    const text = slots.get(slot) ?? ''
    if (style.getPropertyValue(name) !== text) style.setProperty(name, text)
  }
  return [...slots.keys()]
}

/** Parses text, and leaves anything else as it is. Malformed JSON is nothing. */
export function parse(json: unknown): (Overrides & { version?: unknown }) | undefined {
  try {
    return ((typeof json === 'string' ? JSON.parse(json) : json) as Overrides | null) ?? undefined
  } catch {
    return undefined
  }
}

/** The overrides in a stored entry. Another version holds none. */
export function parseEntry(text: string | null | undefined): Overrides | undefined {
  const entry = parse(text)
  return entry?.version === 1 ? entry : undefined
}
