import { aliasesOf, createResolver } from './aliases.js'
import { combinationsOf } from './conditions.js'
import { checkValue, type Table, type Token } from './table.js'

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
    const conditions = [...reached].flatMap(({ variants }) => variants.map(({ when }) => when))
    const combinations = combinationsOf(conditions, MAX_COMBINATIONS)
    if (!combinations) throw Error(`The aliases of "${token.path}" may form a cycle, over too many axes to check`)
    const variants = combinations.map(when => ({
      when,
      value: checkValue(token.path, createResolver(table, when, reached)(token)),
    }))
    return { ...token, variants }
  })
  for (const token of rewritten) table.set(token.path, token)
}
