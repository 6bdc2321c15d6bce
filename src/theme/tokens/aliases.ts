import { replaceAliases } from './css-text.js'
import { find, pick, type Table, type Token } from './table.js'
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
