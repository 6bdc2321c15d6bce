import { problem, type Place } from './problems.js'

/** Each limit, and what it counts. The comment of `importTheme` lists them for users. */
export const LIMITS = {
  fileSize: [32_000_000, 'bytes in one file'],
  files: [5_000, 'files in one import'],
  sources: [20_000, 'sources and references in a resolver'],
  nesting: [64, 'levels of nesting'],
  tokens: [200_000, 'tokens and groups'],
  axes: [200, 'axes'],
  values: [1_000_000, 'values across all themes'],
  aliasDepth: [100, 'references in one chain'],
  expansion: [1_000_000, 'characters read through aliases for one value'],
  totalExpansion: [100_000_000, 'characters read through aliases in all'],
  terms: [1_000, 'terms in one calculation'],
  combinations: [10_000, 'combinations of axis values'],
  audited: [20_000_000, 'tokens times combinations'],
} as const

type Limit = keyof typeof LIMITS

/** Says why `amount` is too much, if it is. */
export function excess(limit: Limit, amount: number): string | undefined {
  const [most, unit] = LIMITS[limit]
  return amount > most ? `over the limit of ${most.toLocaleString('en')} ${unit}` : undefined
}

export function checkLimit(limit: Limit, amount: number, place: Place, subject = 'This'): void {
  const cause = excess(limit, amount)
  if (cause) throw problem(place, `${subject} is ${cause}`)
}

/** Returns a function that adds to a running total, and throws once that is over the limit. */
export function createCounter(limit: Limit): (place: Place, amount?: number) => void {
  let total = 0
  return (place, amount = 1) => checkLimit(limit, (total += amount), place, 'The import')
}
