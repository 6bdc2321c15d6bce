import { excerpt, type Place } from '../problems.js'
import type { Scheme } from '../words.js'
import type { Layer } from './at-rules.js'
import { isRoot, ROOT, withMark, type Mark, type Selector } from './selectors.js'

export interface CssVariable {
  /** Without the `--`. */
  name: string
  value: string
  place: Place
  isImportant?: boolean
}

/** The custom properties of one rule, and where they apply. */
export interface Block {
  place: Place
  /** The file that was passed, which may have imported this one. */
  sheet: string
  /** What the file calls it, for warnings. */
  label: string
  selectors: Selector[]
  variables: CssVariable[]
  /** The `prefers-color-scheme` around it. */
  media?: Scheme
  /** The `color-scheme` that it declares. */
  scheme?: Scheme | 'both'
  layer: Layer
  /** Whether it styles more than colours, as the rule of a component does. */
  hasStyles?: boolean
  /** Whether it only says what Tailwind's `dark:` looks for. */
  isDarkVariant?: boolean
  /** Whether daisyUI starts on its theme: on any system, or on a dark one. */
  isDefault?: boolean
  isForDark?: boolean
}

export function darkVariant(marks: Mark[], place: Place): Block {
  const selectors = marks.map(mark => withMark(ROOT, mark))
  return { place, sheet: place.file, label: 'dark', selectors, variables: [], layer: [], isDarkVariant: true }
}

/** Whether it is one of Tailwind's `@theme`. */
export const isTheme = ({ layer }: Block) => layer[0]! < 0
export const labelOf = (block: Block) => excerpt(block.label.replace(/\s+/g, ' '))
export const namesIn = ({ variables }: Block) => variables.map(({ name }) => name)
export const contentOf = ({ variables }: Block) => JSON.stringify(variables.map(({ name, value }) => [name, value]))

export function rootVariables(blocks: Block[]): Map<string, string> {
  const roots = blocks.filter(block => !block.media && block.selectors.some(isRoot))
  return new Map(roots.flatMap(block => block.variables.map(({ name, value }) => [name, value])))
}
