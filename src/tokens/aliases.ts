import { replaceAliases } from './css-text.js'
import { checkValue, find, pick, type Table, type Token } from './table.js'
import type { Condition, TokenValue } from './types.js'

/** The tokens that any variant of `token` has an alias to. */
export function aliasesOf(table: Table, token: Token): Token[] {
  const targets: Token[] = []
  for (const { value } of token.variants) {
    replaceAliases(String(value), path => {
      targets.push(find(table, path, `"${token.path}"`))
      return ''
    })
  }
  return targets
}

/** Resolves tokens under one set of axis values. Aliases to tokens outside `among` are left as they are. */
export function createResolver(table: Table, axisValues: Condition, among?: Set<Token>): (token: Token) => TokenValue {
  const done = new Map<Token, TokenValue>()
  const trail: string[] = []

  const follow = (path: string) => {
    const target = table.get(path)!
    return !among || among.has(target) ? resolve(target) : `{${path}}`
  }

  function resolve(token: Token): TokenValue {
    if (!done.has(token)) {
      const start = trail.indexOf(token.path)
      trail.push(token.path)
      if (start >= 0) throw Error(`Token aliases form a cycle: ${trail.slice(start).join(' -> ')}`)
      const value = pick(token, axisValues)
      // A value that is one alias and nothing else keeps the type of its target.
      const whole = /^\{([^{}]*)\}$/.exec(String(value))
      if (whole) done.set(token, follow(whole[1]!))
      else done.set(token, typeof value === 'string' ? replaceAliases(value, path => String(follow(path))) : value)
      trail.pop()
    }
    return done.get(token)!
  }
  return resolve
}

/**
 * Throws for an alias that leads nowhere or in a circle.
 *
 * Tokens may point one way in one theme and the other way in another. CSS would take that for a
 * cycle, so those tokens get a variant per combination, with the aliases between them resolved.
 */
export function untangle(table: Table): void {
  const tangled = new Set<Token>()
  const finished = new Map<Token, boolean>()
  function reachesCycle(token: Token): boolean {
    if (finished.has(token)) return !finished.get(token) || tangled.has(token)
    finished.set(token, false)
    if (aliasesOf(table, token).filter(reachesCycle).length) tangled.add(token)
    finished.set(token, true)
    return tangled.has(token)
  }
  table.forEach(reachesCycle)

  const axes = new Map<string, Set<string>>()
  for (const { variants } of tangled) {
    for (const [axis, value] of variants.flatMap(({ when }) => Object.entries(when))) {
      axes.set(axis, (axes.get(axis) ?? new Set<string>()).add(value))
    }
  }
  // Leaving an axis out stands for its other values. That comes first, so the exact match wins.
  let combinations: Condition[] = [{}]
  for (const [axis, values] of axes) {
    combinations = combinations.flatMap(when => [when, ...[...values].map(value => ({ ...when, [axis]: value }))])
  }
  const resolvers = combinations.map(when => ({ when, resolve: createResolver(table, when, tangled) }))
  const rewritten = [...tangled].map(token => ({
    ...token,
    variants: resolvers.map(({ when, resolve }) => ({ when, value: checkValue(token.path, resolve(token)) })),
  }))
  for (const token of rewritten) table.set(token.path, token)
}
