import { darkVariant, type Block } from './blocks.js'
import { keyOf, readSelectors } from './selectors.js'

/** What the user says of a stylesheet's classes and attributes, each as a selector such as `.dusk`. */
export interface ImportOptions {
  /** For each axis that is missed or wrongly grouped, a list of its values: `.compact, .roomy`. */
  readonly axis?: readonly string[]
  /** Those that are no theme. */
  readonly skip?: readonly string[]
  /** The theme that a dark system starts on. */
  readonly dark?: string
}

/** By a mark's key: the list that makes it a theme, or false. */
export type Chosen = Map<string, string | false>

export function choose(blocks: Block[], { axis = [], skip = [], dark }: ImportOptions) {
  const known = new Set(blocks.flatMap(block => block.selectors.flatMap(one => one.marks.map(keyOf))))
  function marksOf(list: string) {
    const marks = /^([\w\s.,:>\\-]|\[[^[\]]+\])+$/u.test(list)
      ? readSelectors(list, undefined).flatMap(one => one.marks)
      : []
    if (marks.length && marks.every(mark => known.has(keyOf(mark)))) return marks
    throw Error(`No rule sets variables for "${list}". Give classes or attributes, as in .dusk or [data-theme=dusk]`)
  }
  const chosen: Chosen = new Map()
  for (const list of axis) for (const mark of marksOf(list)) chosen.set(keyOf(mark), list)
  for (const mark of skip.flatMap(marksOf)) chosen.set(keyOf(mark), false)
  return { chosen, blocks: dark ? [darkVariant(marksOf(dark), blocks[0]!.place), ...blocks] : blocks }
}
