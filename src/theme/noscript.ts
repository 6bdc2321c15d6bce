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
  let rules = ''
  for (const [query, value] of [...system!, ['all', values[0]!] as const]) {
    const own = selectors.get(value)!
    let declarations = ''
    for (const block of css.split(';}\n')) {
      const selector = block.split('{')[0]!
      // The root has the other blocks that name it already.
      if (selector === own || (selector.includes(own) && !selector.includes(':root')))
        declarations += `${block.slice(selector.length + 1)};`
    }
    // The first query that matches wins, so it comes last.
    rules = `@media ${query.replace(NOT_IN_QUERY, '?')}{${unmarked}{${declarations}}}\n${rules}`
  }
  // Where a value has no class, a root that the script has given that value looks unmarked too.
  return all[0]!.endsWith(':host') ? `@media (scripting:none){\n${rules}}\n` : rules
}
