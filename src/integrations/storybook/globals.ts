import { byAxis, type Axis } from '../../theme/axes.js'
import type { Choice } from '../../theme/types.js'
import type { Globals } from './channel.js'

/**
 * The globals that the axes know. A stale one from a bookmarked URL is left out. Storybook reads `125` and `090` in
 * a URL as numbers.
 */
export function choiceFrom(axes: readonly Axis[], globals: Globals): Choice {
  return byAxis(axes, ({ name, preferences }) =>
    preferences.find(value => value === globals[name] || Number(value) === globals[name]),
  )
}

export function filterChoice(choice: Choice, test: (axis: string, value: string) => boolean): Choice {
  return Object.fromEntries(Object.entries(choice).filter(([axis, value]) => test(axis, value)))
}

export const isEmpty = (choice: Choice): boolean => !Object.keys(choice).length
