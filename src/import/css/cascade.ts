import type { Condition } from '../../theme/tokens/types.js'
import { compareLayers } from './at-rules.js'
import type { Block, CssVariable } from './blocks.js'
import { levelOf, type Selector } from './selectors.js'

/** One declaration, for one of the ways in which its rule applies. */
export interface Entry {
  variable: CssVariable
  when: Condition
  selector: Selector
  block: Block
}

export const isAlways = ({ when }: Entry) => !Object.keys(when).length
export const isOneSheet = (entries: Entry[]) => entries.every(({ block }) => block.sheet === entries[0]!.block.sheet)

/**
 * Sorts declarations so that the last that applies is the one that the page's content sees. The order in which a
 * page loads separate files is not known, so there a theme's rule beats its equal for the root.
 */
export function sortByCascade(entries: Entry[]): Entry[] {
  const lastForRoot = new Map<string, number>()
  const keyOf = ({ block, variable, selector }: Entry) =>
    [block.sheet, block.layer, selector.specificity, levelOf(selector), !variable.isImportant, variable.name].join(' ')
  const isOrdered = isOneSheet(entries)
  if (!isOrdered) entries.forEach((entry, at) => isAlways(entry) && lastForRoot.set(keyOf(entry), at))
  return entries
    .map((entry, at) => ({
      entry,
      level: levelOf(entry.selector),
      importance: Number(!!entry.variable.isImportant),
      lead: Number(!isOrdered && !isAlways(entry) && at > (lastForRoot.get(keyOf(entry)) ?? -1)),
    }))
    .sort(
      (a, b) =>
        a.level - b.level ||
        a.importance - b.importance ||
        compareLayers(a.entry.block.layer, b.entry.block.layer) * (a.importance ? -1 : 1) ||
        a.entry.selector.specificity - b.entry.selector.specificity ||
        a.lead - b.lead,
    )
    .map(({ entry }) => entry)
}
