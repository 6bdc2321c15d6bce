import { isContained } from '../tokens/css-text.js'
import { createResolver } from '../tokens/aliases.js'
import { find, type Table } from '../tokens/table.js'
import { parseColor } from './color.js'
import { channelsOf } from './tidy.js'
import type { OverrideRule } from './types.js'
import type { OpenProperty } from './values.js'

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
    open.set(path, { path, name: token.name, rule: (rule === 'color' && channelsOf(baseOf(token))) || rule })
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
