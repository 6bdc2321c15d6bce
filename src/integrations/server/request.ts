import { checkChoice, lastGiven, toCurrent } from '../../theme/axes.js'
import { readCookie } from '../../storage/index.js'
import { decideAll, place } from '../../theme/precedence.js'
import { toProps, type ThemeProps } from '../../theme/props.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ColorScheme, Some, ThemePreference, ThemeTokens } from '../../theme/types.js'

/** The preferences in a Cookie header. What is absent, malformed or unknown to its axis is left out. */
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

/** Props for `<html>` that show a request's preference. An axis that follows the system is left to the script. */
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
