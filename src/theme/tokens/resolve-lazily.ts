import { createResolver } from './aliases.js'
import type { TokenParts } from './table.js'
import type { Condition, Tokens } from './types.js'

/**
 * Stands in for `tokens.resolve` where a few tokens are read in thousands of themes. That works out every token, and
 * a `WeakRef` holds each result until the task ends.
 */
export function resolveLazily(tokens: Tokens, axisValues: Condition): unknown {
  const { table } = tokens.parts as TokenParts
  const resolve = createResolver(table, axisValues)
  const group = (above: string): object =>
    new Proxy(
      {},
      {
        get(_, key: string) {
          const token = table.get(above + key)
          return token ? resolve(token) : group(`${above}${key}.`)
        },
      },
    )
  return group('')
}
