import { isContained } from '../tokens/css-text.js'
import { createResolver } from '../tokens/aliases.js'
import { find, type Table } from '../tokens/table.js'
import { isChannels, parseColor } from './color.js'
import type { CheckedOverrides, OverrideRule } from './types.js'
import { accept, parse, type OpenProperty } from './values.js'

export const PARTS = ['all', 'light', 'dark'] as const

function isValid(rule: OverrideRule): boolean {
  if (typeof rule !== 'object' || !rule) return rule === 'color'
  if (!('min' in rule)) return Array.isArray(rule) && rule.every(option => isContained(String(option)))
  return Number.isFinite(rule.max - rule.min) && rule.min <= rule.max && /^([a-z]*|%)$/i.test(rule.unit ?? '')
}

/** The tokens that the rules open, by path. A rule that names a token beats `*`. */
export function openTokens(table: Table, rules: Record<string, OverrideRule | undefined>): Map<string, OpenProperty> {
  const baseOf = createResolver(table, {})
  const open = new Map<string, OpenProperty>()
  function add(path: string, rule: OverrideRule) {
    const token = find(table, path, 'allowOverrides')
    open.set(path, { path, name: token.name, rule: rule === 'color' && isChannels(baseOf(token)) ? 'channels' : rule })
  }

  if (rules['*']) for (const token of table.values()) if (parseColor(baseOf(token))) add(token.path, 'color')
  for (const [path, rule] of Object.entries(rules)) {
    if (rule === undefined) continue
    if (path === '*' ? rule !== 'color' : !isValid(rule))
      throw Error(
        `The rule for "${path}" is not 'color'${path === '*' ? '' : ', { min, max, unit? } or a list of CSS values'}`,
      )
    if (path !== '*') add(path, rule)
  }
  return open
}

/** The entries of one part, whatever it turns out to be. */
export function entriesOf(part: unknown): [path: string, value: unknown][] {
  return part && typeof part === 'object' ? Object.entries(part) : []
}

export function check(open: ReadonlyMap<string, OpenProperty>, json: unknown): CheckedOverrides {
  const given = parse(json)
  const value: Record<string, object> = {}
  const refused: CheckedOverrides['refused'] = []
  if ((given?.version ?? 1) !== 1) return { value, refused }
  for (const part of PARTS) {
    const accepted: [string, unknown][] = []
    for (const [path, each] of entriesOf(given?.[part])) {
      const rule = open.get(path)?.rule
      if (rule && accept(rule, each) !== undefined) accepted.push([path, each])
      else if (each !== undefined) refused.push({ part, path, reason: rule ? 'invalid' : 'closed' })
    }
    if (accepted.length) value[part] = Object.fromEntries(accepted)
  }
  return { value, refused }
}
