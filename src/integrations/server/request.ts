import { checkChoice, lastGiven, toCurrent } from '../../theme/axes.js'
import { readCookie } from '../../storage/index.js'
import { decideAll, place } from '../../theme/precedence.js'
import { toProps, type ThemeProps } from '../../theme/props.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ColorScheme, Some, ThemePreference, ThemeTokens } from '../../theme/types.js'

/**
 * The preferences in a Cookie header. What is absent, malformed or unknown to its axis is left out.
 *
 * @remarks
 * The header `id=1; theme=dark` gives `{ theme: 'dark' }`, and `theme=%banana` gives `{}`. Pass the result to
 * `htmlAttributes`, and to the provider as `initial`.
 *
 * When a reply such as a Server Action's sets the cookie, an open page follows through the browser's `cookieStore`, or
 * else through a new `initial`.
 *
 * This entry point uses web-standard APIs only, so it serves any framework and edge runtimes. One manager at module
 * level serves every request: rendering never writes to it, and nothing that is applied or forced on it shows in a
 * server render.
 */
export function readThemeCookies<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
  cookieHeader: string | null | undefined,
): Partial<ThemePreference<A>> {
  const preference: Record<string, string> = {}
  for (const axis of stateOf(manager).axes) {
    const value = toCurrent(axis, readCookie(cookieHeader ?? '', axis.key))
    if (value && axis.preferences.includes(value)) preference[axis.name] = value
  }
  return preference as Partial<ThemePreference<A>>
}

/** Props for `<html>`. */
export interface HtmlAttributes extends ThemeProps {
  /** It has `only` before it where `colorSchemes` has. */
  style?: { colorScheme: ColorScheme }
  suppressHydrationWarning: true
}

/**
 * Props for `<html>` that show a request's preference. An axis that follows the system is left to the script.
 *
 * @remarks
 * They are data attributes, `className`, `style` and `suppressHydrationWarning`. Merge `className` with your own. Under
 * a strict `style-src`, leave out `style`: the stylesheet sets `color-scheme` too.
 */
export function htmlAttributes<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
  preference: NoInfer<Some<ThemePreference<A>>> = {},
  options: { forced?: NoInfer<Some<ThemePreference<A>>> } = {},
): HtmlAttributes {
  const { axes, dom } = stateOf(manager)
  const forced = checkChoice(axes, options.forced ?? {}, 'preferences')
  const layers = [place({ depth: 1, initial: preference as Choice }, undefined, 0)]
  const chosen = { ...decideAll(axes, { layers }, 'preference'), ...forced }
  const props: HtmlAttributes = { ...toProps(axes, chosen), suppressHydrationWarning: true }

  // An axis that is still undecided could override the scheme of any axis before it.
  const undecided = axes.findLastIndex(axis => !axis.values.includes(chosen[axis.name]!) && axis.schemes.some(Boolean))
  const colorScheme = lastGiven(axes.slice(undecided + 1), chosen, 'schemes')
  if (dom.colorScheme && colorScheme) props.style = { colorScheme: colorScheme as ColorScheme }
  return props
}
