import type { TokenTree } from '../../theme/tokens/types.js'
import { groupBy } from '../group-by.js'
import { leavesOf } from '../values/scope.js'
import { measure, type Audited, type ContrastResult } from './measure.js'
import { findPairs, type ContrastPair } from './pairs.js'

/**
 * The WCAG 2 contrast ratio of each pair in each combination of axis values. Without `pairs`, tokens are paired by
 * name, such as `text` on `bg`, `card-fg` on `card-surface` and `x-foreground` on `x`. Empty if none are found.
 */
export function auditContrast(theme: Audited, pairs?: readonly ContrastPair[]): ContrastResult[] {
  return audit(theme, pairs).results
}

/** Also gives the text that found no background. `painted` is what a stylesheet paints the page with. */
export function audit(theme: Audited, given?: readonly ContrastPair[], painted?: Partial<ContrastPair>) {
  const paths = leavesOf(theme.tokens.vars as TokenTree).map(([keys]) => keys.join('.'))
  const { pairs, page, texts } = findPairs(paths, painted)
  const results = measure(theme, given ?? pairs, page, !given)
  if (given) return { results, unpaired: [] }

  // Text that is lost on its namesake in every theme, and shows on a rival, is meant for the rival.
  const byText = groupBy(results, ({ text }) => text)
  const bestOf = (text: string) => Math.max(...(byText.get(text)?.map(({ ratio = Infinity }) => ratio) ?? [Infinity]))
  const trials = pairs.flatMap(({ text, rivals }) =>
    rivals.flatMap(([background, most]) =>
      bestOf(text) <= most ? { text, background, minimum: bestOf(text) > 1 ? 3 : 1.1 } : [],
    ),
  )
  const apart = new Set(measure(theme, trials, page).flatMap(({ text, status }) => (status === 'pass' ? text : [])))
  const paired = new Set(pairs.map(({ text }) => text).filter(text => !apart.has(text)))
  // Only a colour can be measured on itself.
  const rest = texts.flatMap(text => (paired.has(text) ? [] : { text, background: text }))
  const firsts = Object.entries(theme.axes ?? {}).map(
    ([name, { values }]) => [name, { values: values.slice(0, 1) }] as const,
  )
  const colors = measure({ ...theme, axes: Object.fromEntries(firsts) }, rest, page).filter(({ ratio }) => ratio)
  return { results: results.filter(({ text }) => !apart.has(text)), unpaired: colors.map(({ text }) => text) }
}
