/** Media features by name, such as `prefers-color-scheme`. */
export type Features = Readonly<Record<string, string>>

/** What a feature counts as when a query names it without a value. */
const OFF = ['no-preference', 'none']

/** Whether a query asks about any of the features. */
export function mentions(query: string, features: Features): boolean {
  return Object.keys(features).some(name => query.toLowerCase().includes(name))
}

/**
 * Evaluates lists of `(feature)` and `(feature: value)` joined by `and`, with `not`, `screen` and `all`.
 * `askOther` answers for a term about anything else.
 */
export function evaluate(query: string, features: Features, askOther: (term: string) => boolean): boolean {
  return query
    .toLowerCase()
    .split(/,|\sor\s/)
    .some(alternative => {
      const [, not, rest] = /^\s*(not\s+)?(?:only\s+)?(.*)$/s.exec(alternative)!
      return rest!.split(/\sand\s/).every(term => holds(term.trim(), features, askOther)) !== !!not
    })
}

function holds(term: string, features: Features, askOther: (term: string) => boolean): boolean {
  const [, name, wanted] = /^\(\s*([\w-]+)\s*(?::\s*([\w-]+)\s*)?\)$/.exec(term) ?? []
  if (!name || !Object.hasOwn(features, name)) return term === 'screen' || term === 'all' || askOther(term)
  const value = features[name]
  return wanted ? value === wanted : value !== undefined && !OFF.includes(value)
}
