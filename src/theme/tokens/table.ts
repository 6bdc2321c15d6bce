import { holds } from './conditions.js'
import { escapeName, isContained, replaceAliases } from './css-text.js'
import type { Condition, TokenRule, TokenTree, TokenValue } from './types.js'

export interface Variant<Value = TokenValue> {
  when: Condition
  value: Value
}

export interface Token {
  path: string
  /** The custom property, escaped. */
  name: string
  /** The base value, then those of the rules. The last that applies wins. */
  variants: Variant[]
}

/** Tokens by dotted path. */
export type Table = Map<string, Token>

/** What overrides build on. */
export interface TokenParts {
  table: Table
  /** Resolves a table like `table`. Groups are shared with every other result. */
  resolveIn: (table: Table, axisValues: Condition) => TokenTree
}

/** Copies a tree, replacing each token. */
export function mapTree(
  tree: TokenTree,
  map: (value: TokenValue, keys: string[]) => TokenValue,
  finishGroup = (group: TokenTree) => group,
  above: string[] = [],
): TokenTree {
  const entries = Object.entries(tree).map(([key, value]) => {
    const keys = [...above, key]
    const isGroup = value && typeof value === 'object' && !Array.isArray(value)
    return [key, isGroup ? mapTree(value, map, finishGroup, keys) : map(value as TokenValue, keys)]
  })
  return finishGroup(Object.fromEntries(entries) as TokenTree)
}

export function find(table: Table, path: string, usedBy: string): Token {
  const token = table.get(path)
  if (token) return token
  const group = path.replace(/[^.]*$/, '')
  const paths = [...table.keys()]
  const near = paths.filter(other => other.startsWith(group))
  throw Error(`Unknown token "${path}" in ${usedBy}. Valid: ${(near.length ? near : paths).join(', ')}`)
}

export function pick({ variants }: Token, axisValues: Condition): TokenValue {
  return variants.findLast(({ when }) => holds(when, axisValues))!.value
}

/** Most values are one word or one alias. They need no closer look, which shortens the start of an app. */
const PLAIN = /^([\w#.-]*|\{[\w.-]*\})$/

export function checkValue(path: string, value: TokenValue): TokenValue {
  const isValid =
    typeof value === 'string'
      ? PLAIN.test(value) || isContained(replaceAliases(value, () => 'var(--a)'))
      : Number.isFinite(value)
  if (isValid) return value
  throw Error(`Token "${path}" is not one CSS value: ${String(value)}`)
}

/** `vars` is the base with `var(--name)` in place of each value. */
export function createTable(
  base: TokenTree,
  rules: readonly TokenRule[],
  prefix: string | undefined,
): { table: Table; vars: TokenTree } {
  const table: Table = new Map()
  const vars = mapTree(base, (value, keys) => {
    const path = keys.join('.')
    const name = `--${escapeName((prefix ? [prefix, ...keys] : keys).join('-'))}`
    const token = { path, name, variants: [{ when: {}, value: checkValue(path, value) }] }
    if (table.has(path)) throw Error(`Two tokens have the path "${path}"`)
    table.set(path, token)
    return `var(${name})`
  })
  for (const { when, tokens: overrides } of rules) {
    mapTree(overrides, (value, keys) => {
      const path = keys.join('.')
      if (value !== undefined) find(table, path, 'a rule').variants.push({ when, value: checkValue(path, value) })
      return value
    })
  }
  const byName = new Map<string, Token>()
  for (const token of table.values()) {
    const twin = byName.get(token.name)
    if (twin && JSON.stringify(twin.variants) !== JSON.stringify(token.variants)) {
      throw Error(`Tokens "${twin.path}" and "${token.path}" differ, but both are named ${token.name}`)
    }
    byName.set(token.name, token)
  }
  return { table, vars }
}
