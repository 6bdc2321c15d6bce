import { aliasesOf, createResolver } from './aliases.js'
import { checkValue, type Table, type Token } from './table.js'
import type { Condition } from './types.js'

const MAX_COMBINATIONS = 4096

/** The tokens whose aliases, in all variants taken together, lead into a circle; each with the next such tokens. */
function findSuspects(table: Table): Map<Token, Token[]> {
  const suspects = new Map<Token, Token[]>()
  const visited = new Set<Token>()
  function reachesCircle(token: Token): boolean {
    if (!visited.has(token)) {
      visited.add(token)
      // It counts as a suspect while it is being visited, which is how a circle shows.
      suspects.set(token, [])
      const next = aliasesOf(table, token).filter(reachesCircle)
      if (next.length) suspects.set(token, next)
      else suspects.delete(token)
    }
    return suspects.has(token)
  }
  table.forEach(reachesCircle)
  return suspects
}

/** Leaving an axis out stands for its other values. That comes first, so that the exact match wins. */
function combinationsOf(tokens: Set<Token>, path: string): Condition[] {
  const entries = [...tokens].flatMap(({ variants }) => variants.flatMap(({ when }) => Object.entries(when)))
  let combinations: Condition[] = [{}]
  for (const axis of new Set(entries.map(([name]) => name))) {
    const values = [...new Set(entries.flatMap(([name, value]) => (name === axis ? value : [])))]
    combinations = combinations.flatMap(when => [when, ...values.map(value => ({ ...when, [axis]: value }))])
    if (combinations.length > MAX_COMBINATIONS)
      throw Error(`The aliases of "${path}" may form a cycle, over too many axes to check`)
  }
  return combinations
}

/**
 * Throws for an alias that leads nowhere or in a circle.
 *
 * Tokens may point one way in one theme and the other way in another. CSS would take that for a
 * cycle, so those tokens get a variant per combination, with the aliases between them resolved.
 */
export function untangle(table: Table): void {
  const suspects = findSuspects(table)
  const rewritten = [...suspects].flatMap(([token, next]) => {
    const reached = new Set(next)
    for (const each of reached) for (const further of suspects.get(each)!) reached.add(further)
    if (!reached.has(token)) return []
    const variants = combinationsOf(reached, token.path).map(when => ({
      when,
      value: checkValue(token.path, createResolver(table, when, reached)(token)),
    }))
    return { ...token, variants }
  })
  for (const token of rewritten) table.set(token.path, token)
}
