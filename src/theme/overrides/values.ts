// The rules that the first-paint script shares with the runtime.

import { isChannels, parseColor, toChannels } from './color.js'
import type { OverrideRule, Overrides } from './types.js'

/** `channels` is a colour that the app's CSS wraps in `hsl()`. */
export type Rule = OverrideRule | 'channels'

/** A custom property that follows the overrides of one path. One that splices it into a word has text around it. */
export interface OpenProperty {
  path: string
  name: string
  rule: Rule
  before?: string
  after?: string
}

export type Scheme = 'light' | 'dark'

/** Overrides from anywhere, weakest first. Nothing in them has been checked. */
export type Levels = readonly (Overrides | null | undefined)[]

/** The token's value for what was given, or undefined if the rule refuses that. */
export function accept(rule: Rule, given: unknown): string | number | undefined {
  if (typeof rule === 'string') {
    const color = parseColor(given)
    if (rule === 'channels') return color?.alpha === 1 ? toChannels(color.rgb) : undefined
    return color && (isChannels(given) ? `hsl(${given as string})` : (given as string))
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

/** The inherited property from which an open token takes its override in one scheme. */
export function slotOf(name: string, scheme: Scheme): string {
  return `--themebind--${scheme}${name}`
}

/** The text of each slot that the levels fill. */
export function toSlots(open: readonly OpenProperty[], levels: Levels): Map<string, string> {
  const slots = new Map<string, string>()
  for (const property of open) {
    const { name, before = '', after = '' } = property
    for (const scheme of ['light', 'dark'] as const) {
      const value = choose(property, levels, scheme)
      if (value !== undefined) slots.set(slotOf(name, scheme), before + value + after)
    }
  }
  return slots
}

/** The CSSOM takes a property's name without the escapes that a stylesheet needs. */
export function unescapeName(name: string): string {
  return name.replace(
    /\\(?:([\da-f]+) |(.))/g,
    (_, code?: string, char?: string) => char ?? String.fromCharCode(parseInt(code!, 16)),
  )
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
