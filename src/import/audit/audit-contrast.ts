import type { TokenTree } from '../../theme/tokens/types.js'
import { groupBy } from '../group-by.js'
import { leavesOf } from '../values/scope.js'
import { measure, type Audited, type ContrastResult } from './measure.js'
import { findPairs, type ContrastPair } from './pairs.js'

/**
 * The WCAG 2 contrast ratio of each pair in each combination of axis values. `themebind check --json` prints this.
 *
 * @remarks
 * The theme need not be an imported one. Without `pairs`, tokens are paired by name, and the result is empty if none
 * are found.
 *
 * Text is `text`, `fg`, `foreground`, `ink` or `font-color`, and a surface is `bg`, `background`, `surface`, `paper` or
 * `canvas`, before or after the rest of the name and under any prefix.
 *
 * | Text | Is measured on |
 * | --- | --- |
 * | The `color` of a rule for `body` or the root (in the command only) | That rule's `background`, whatever the two are called |
 * | `text`, `body-color`, `text-primary`, `text-secondary`, `text-1`, `text-2` | The page's surface |
 * | `card-fg`, `color-text-card` | The surface with the same rest: `card-bg`, `color-surface-card` |
 * | `text-muted`, `text-subtle` | The same, or else the page's surface |
 * | `x-foreground`, `x-content`, `on-x`, `text-on-x` | `x`, or the surface of `x` |
 * | daisyUI's `base-content`, and its short names of version 4 | Each base shade, and the colour that the name stands for |
 * | A step of a ramp, such as `text-300` | Nothing, and the command lists it |
 * | Disabled text, icons and borders | Nothing |
 *
 * - **Colours that do not meet.** `text-accent` is not paired with `bg-accent` if it is under 2:1 there in every theme,
 *   and shows on the page or on `accent`. For `accent-text`, the page counts only if it and `accent-bg` are one colour.
 * - **Alpha.** Text is laid over its background, that over the page's background, and the page over white, or `#121212`
 *   in a dark scheme.
 * - **Colours.** `var()`, `color-mix()` and `light-dark()` are worked out. Bare channels are HSL (`240 10% 4%`), OKLCH
 *   (`72% 0.19 231`) or RGB (`15 23 42`). Colours outside sRGB are clipped to it.
 * - **Not measured.** `currentColor`, relative colours and variables from elsewhere get the status `unknown`. The
 *   command lists them, and they do not change its exit code.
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
