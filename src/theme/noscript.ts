import type { Axis } from './axes.js'
import type { StyledAxis } from './tokens/types.js'

/** No media query has these. In a stylesheet they could end the rule, or the style element. */
const NOT_IN_QUERY = /[{};"'\\]|\/\*|<\//g

/**
 * Rules that give a root which nobody has marked the system's value of one axis. They repeat what `css` declares for an
 * element that has the value, so they hold whatever is in it: the colour scheme, tokens, and flags for other axes.
 */
export function followSystem({ values, system, selectors }: Axis & StyledAxis, css: string): string {
  const all = [...selectors.values()]
  // It is as specific as `:root`, so the app's rules win the ties that they always do.
  const unmarked = `:root:where(:not(${all.join().replace(':root,', '')}))`
  const blocks = css.split(';}\n')

  function declarationsOf(value: string) {
    const own = selectors.get(value)!
    return blocks.flatMap(block => {
      const [selector] = block.split('{', 1) as [string]
      // The root has the other blocks that name it already.
      const applies = selector === own || (selector.includes(own) && !selector.startsWith(':root'))
      return applies ? block.slice(selector.length + 1) : []
    })
  }

  // The first query that matches wins, so it comes last.
  const rules = [...system!, ['all', values[0]!] as const]
    .reverse()
    .map(
      ([query, value]) =>
        `@media ${query.replace(NOT_IN_QUERY, '?')}{${unmarked}{${declarationsOf(value).join(';')}}}\n`,
    )
    .join('')
  // Where a value has no class, a root that the script has given that value looks unmarked too.
  return all[0]!.endsWith(':host') ? `@media (scripting:none){\n${rules}}\n` : rules
}
