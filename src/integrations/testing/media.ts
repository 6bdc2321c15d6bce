/** Media features by name, such as `prefers-color-scheme`. */
export type Features = Readonly<Record<string, string>>

/** What a feature counts as when a query names it without a value. */
const OFF = ['no-preference', 'none']

/** Evaluates lists of `(feature)` and `(feature: value)` joined by `and`, with `not`, `screen` and `all`. */
export function evaluate(query: string, features: Features): boolean {
  return query
    .toLowerCase()
    .split(/,|\sor\s/)
    .some(alternative => {
      const [, not, rest] = /^\s*(not\s+)?(?:only\s+)?(.*)$/s.exec(alternative)!
      return rest!.split(/\sand\s/).every(term => holds(term.trim(), features)) !== !!not
    })
}

function holds(term: string, features: Features): boolean {
  const [, name, wanted] = /^\(\s*([\w-]+)\s*(?::\s*([\w-]+)\s*)?\)$/.exec(term) ?? []
  if (!name) return term === 'screen' || term === 'all'
  const value = features[name]
  return wanted ? value === wanted : value !== undefined && !OFF.includes(value)
}
