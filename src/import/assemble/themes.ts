import type { Condition } from '../../theme/tokens/types.js'
import { combinationsOf, countCombinations } from '../combinations.js'
import type { AxisDraft } from '../draft.js'
import { checkLimit } from '../limits.js'
import type { Place } from '../problems.js'

/** A combination of axis values, named by the axes that are not at their first value. */
export interface Theme {
  when: Condition
  /** The themes with one condition fewer. */
  parents: Theme[]
  /** The number of conditions, then the position of each axis and value. */
  rank: number[]
}

/** The order of rules: the more conditions, the later. */
export function compareThemes(a: Theme, b: Theme): number {
  const at = a.rank.findIndex((part, index) => part !== b.rank[index])
  return at < 0 ? 0 : a.rank[at]! - b.rank[at]!
}

/**
 * Returns a function that lists the themes that some axes span, in the order of rules. A token
 * is worked out only in the themes that can change it, never in the product of all the axes.
 * Every rule names the `chooser`, even at its first value, so that its other values need no rules to undo them.
 */
export function createThemeLister(axes: Map<string, AxisDraft>) {
  const names = [...axes.keys()]
  const positions = new Map(
    Array.from(axes, ([name, { values }]) => [name, new Map(values.map((value, at) => [value, at]))]),
  )
  const themes = new Map<string, Theme>()
  const lists = new Map<string, Theme[]>()

  function themeFor(entries: [string, string][]): Theme {
    const key = JSON.stringify(entries)
    if (!themes.has(key)) {
      const places = entries.flatMap(([axis, value]) => [names.indexOf(axis), positions.get(axis)!.get(value)!])
      themes.set(key, {
        when: Object.fromEntries(entries),
        parents: entries.map(left => themeFor(entries.filter(entry => entry !== left))),
        rank: [entries.length, ...places],
      })
    }
    return themes.get(key)!
  }

  return (among: ReadonlySet<string>, place: Place, id: string, chooser?: string): Theme[] => {
    const spanned = names.filter(name => among.has(name) && axes.get(name)!.values.length > 1)
    const key = `${spanned.join()} ${chooser}`
    if (!lists.has(key)) {
      const choices = spanned.map(name => [name, axes.get(name)!.values] as const)
      checkLimit('combinations', countCombinations(choices), place, `"${id}"`)
      const list = combinationsOf(choices).map(all => {
        const isChanged = ([axis, value]: [string, string]) => value !== axes.get(axis)!.values[0]
        const entries = Object.entries(all)
        return themeFor(
          entries.some(isChanged) ? entries.filter(entry => isChanged(entry) || entry[0] === chooser) : [],
        )
      })
      lists.set(key, list.sort(compareThemes))
    }
    return lists.get(key)!
  }
}

/** The fewest rules, under that order, that give each theme its value. The first is the base. */
export function toVariants<T>(themes: Theme[], valueIn: (theme: Theme) => T): Map<Theme, T> {
  const variants = new Map<Theme, T>()
  const winners = new Map<Theme, Theme>()
  for (const theme of themes) {
    const inherited = theme.parents.flatMap(parent => winners.get(parent) ?? [])
    const winner = inherited.sort(compareThemes).at(-1) ?? winners.get(themes[0]!)
    const value = valueIn(theme)
    const isNew = !winner || variants.get(winner) !== value
    if (isNew) variants.set(theme, value)
    winners.set(theme, isNew ? theme : winner)
  }
  return variants
}
