import valueParser from 'postcss-value-parser'
import { isContained } from '../../theme/tokens/css-text.js'
import type { Condition } from '../../theme/tokens/types.js'
import type { Draft } from '../draft.js'
import { excerpt, problem, quoteAll } from '../problems.js'
import { splitFamilies } from '../values/fonts.js'
import { addCssAxes } from './axes.js'
import type { Block, CssVariable } from './blocks.js'
import { keepThemeSelectors } from './families.js'
import { quote, variablesIn } from './text.js'

const TAILWIND_FUNCTION = /(^|[\s(,])(--(alpha|spacing|theme|value|modifier)|theme)\(/
const GENERIC_FONT_AT_END = /,\s*(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/
const SIZE = /\d(px|r?em|pt|%)/

/** `Source Serif 4` and `Suisse Int'l` need quotes, or a browser drops the whole font stack. */
function quoteFontNames({ name, value }: CssVariable): string {
  if (!name.includes('font') || !GENERIC_FONT_AT_END.test(value) || SIZE.test(value)) return value
  const isBroken = (family: string) => /^[a-z][\w' .]*$/i.test(family) && /['.]| \d/.test(family)
  const families = splitFamilies(value)
  return families.some(isBroken)
    ? families.map(family => (isBroken(family) ? quote(family) : family)).join(', ')
    : value
}

/** Without its semicolon, a custom property takes the next declaration for part of its value. */
function swallowsDeclaration(value: string): boolean {
  if (!value.includes(':') || value.startsWith('{')) return false
  const { nodes } = valueParser(value)
  return nodes.some((node, at) => node.value.startsWith('--') && nodes[at + 1]?.value === ':')
}

/** The variables of a block that can be tokens. The others get a warning. */
function usableVariables(draft: Draft, block: Block, declared: Set<string>): CssVariable[] {
  return block.variables.flatMap(variable => {
    const { name, place } = variable
    const leaveOut = (cause: string) => (draft.warn(place, `"${name}" was left out: ${cause}`), [])
    const value = quoteFontNames(variable)
    if (value !== variable.value) draft.warn(place, `"${name}" got the quotes that its font names need: ${value}`)
    if (!name || name.includes('*')) return leaveOut('it is not the name of a variable')
    if (swallowsDeclaration(value)) {
      throw problem(place, `CSS syntax error: Missed semicolon after the value of --${name}`)
    }
    if (!isContained(value)) return leaveOut(`${excerpt(value)} is not one CSS value`)
    if (TAILWIND_FUNCTION.test(value)) return leaveOut(`only Tailwind can work out ${excerpt(value)}`)
    // `@theme inline { --font-sans: var(--font-sans) }` only tells Tailwind of a variable that is set elsewhere.
    if (!block.layer && variablesIn(value).includes(name)) {
      return declared.has(name) ? [] : leaveOut('it only passes on a variable that these files do not set')
    }
    if (!value) draft.warn(place, `"${name}" is empty, and was kept so. A property that uses it alone has no effect`)
    return [{ ...variable, value }]
  })
}

interface Entry {
  variable: CssVariable
  when: Condition
  rank: number[]
}

/** Themes often come as one file each, all for `:root`. Only the last would show. */
function warnOfReplaced(draft: Draft, entries: Entry[]): void {
  const latest = new Map<string, CssVariable>()
  const replaced = new Map<string, string[]>()
  for (const { variable, when } of entries) {
    const key = JSON.stringify([variable.name, when])
    const earlier = latest.get(key)
    const { file } = variable.place
    if (earlier && earlier.place.file !== file && earlier.value !== variable.value) {
      if (!replaced.get(file)?.push(variable.name)) replaced.set(file, [variable.name])
    }
    latest.set(key, variable)
  }
  for (const [file, names] of replaced)
    draft.warn({ file }, `These replace the values of another file: ${quoteAll(names)}`)
}

/** Adds the variables and axes of stylesheets. A rule for more axes wins, and otherwise the cascade decides. */
export function declareBlocks(draft: Draft, found: Block[]): void {
  const { blocks, conditionsOf } = addCssAxes(draft, keepThemeSelectors(found))
  const declared = new Set(blocks.flatMap(block => (block.layer ? block.variables.map(({ name }) => name) : [])))
  const entries: Entry[] = []
  for (const block of blocks) {
    const cases = block.selectors.flatMap(selector => conditionsOf(selector, block).map(when => ({ when, selector })))
    if (!cases.length && block.variables.length) {
      const names = quoteAll(block.variables.map(({ name }) => name))
      draft.warn(block.place, `${excerpt(block.label)} does not select a theme. Left out: ${names}`)
      continue
    }
    for (const variable of usableVariables(draft, block, declared)) {
      draft.nodeAt([variable.name], variable.place)
      draft.countValue(variable.place, cases.length)
      for (const { when, selector } of cases) {
        const rank = [Object.keys(when).length, Number(!!variable.isImportant), block.layer, selector.specificity]
        entries.push({ variable, when, rank })
      }
    }
  }
  entries.sort((a, b) => a.rank.map((part, at) => part - b.rank[at]!).find(Boolean) ?? 0)
  warnOfReplaced(draft, entries)
  for (const { variable, when } of entries) {
    const { name, value, place } = variable
    draft.nodeAt([name], place).declarations.push({ form: 'css', value, when, place })
  }
}
