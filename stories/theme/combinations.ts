import { themes, type Theme } from './themes'

/** Every theme that the axes can make. It grows by itself when an axis or a value is added. */
export const combinations = Object.entries(themes.axes).reduce<Partial<Theme>[]>(
  (partial, [axis, { values }]) => partial.flatMap(theme => values.map(value => ({ ...theme, [axis]: value }))),
  [{}],
) as Theme[]

export function nameOf(theme: Partial<Theme>): string {
  return Object.values(theme).join(' · ')
}
