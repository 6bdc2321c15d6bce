import valueParser from 'postcss-value-parser'
import { isContained } from '../../theme/tokens/css-text.js'
import type { Draft } from '../draft.js'
import { groupBy } from '../group-by.js'
import { excerpt, problem } from '../problems.js'
import { splitFamilies } from '../values/fonts.js'
import { addCssAxes } from './axes.js'
import { isTheme, namesIn, type Block, type CssVariable } from './blocks.js'
import { sortByCascade, type Entry } from './cascade.js'
import { choose, type ImportOptions } from './chosen.js'
import { warnOfDifferences, warnOfLeftOut } from './differences.js'
import { findEdits } from './edits.js'
import { isLive } from './selectors.js'
import type { Stylesheets } from './stylesheets.js'
import { quote, variablesIn } from './text.js'
import { judgeSelectors } from './theme-marks.js'
import { settleUnthemed } from './unthemed.js'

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
    const leaveOut = (cause: string) => (draft.warn('invalid', place, `"${name}" was left out: ${cause}`), [])
    const value = quoteFontNames(variable)
    if (value !== variable.value)
      draft.warn('approximate', place, `"${name}" got the quotes that its font names need: ${value}`)
    if (!name || name.includes('*')) return leaveOut('it is not the name of a variable')
    if (swallowsDeclaration(value)) {
      throw problem(place, `CSS syntax error: Missed semicolon after the value of --${name}`)
    }
    if (!isContained(value)) return leaveOut(`${excerpt(value)} is not one CSS value`)
    if (TAILWIND_FUNCTION.test(value)) return leaveOut(`only Tailwind can work out ${excerpt(value)}`)
    // `@theme inline { --font-sans: var(--font-sans) }` only tells Tailwind of a variable that is set elsewhere.
    if (isTheme(block) && variablesIn(value).includes(name)) {
      return declared.has(name) ? [] : leaveOut('it only passes on a variable that these files do not set')
    }
    if (!value)
      draft.warn(
        'approximate',
        place,
        `"${name}" is empty, and was kept so. A property that uses it alone has no effect`,
      )
    return [value === variable.value ? variable : { ...variable, value }]
  })
}

/** Adds the variables and axes of stylesheets. Each theme gets what the cascade gives with its marks on `<html>`. */
export function declareStylesheets(draft: Draft, sheets: Stylesheets, options: ImportOptions): void {
  const { chosen, blocks: given } = choose(sheets.blocks, options)
  const { blocks: judged, wrapper } = judgeSelectors(given, sheets.components, chosen)
  const css = addCssAxes(draft, settleUnthemed(judged), chosen, sheets.page.background)
  const { blocks, conditionsOf, systemAxis } = css
  const live = blocks.filter(block => block.selectors.some(isLive))
  const declared = new Set(live.filter(block => !isTheme(block)).flatMap(namesIn))
  const written = groupBy(
    live.flatMap(block => block.variables),
    variable => variable.name,
  )
  const entries: Entry[] = []
  const schemes: Entry[] = []
  for (const block of blocks) {
    const cases = block.selectors.flatMap(selector => conditionsOf(selector, block).map(when => ({ when, selector })))
    warnOfLeftOut(draft.warn, block, new Set(cases.map(({ selector }) => selector)), written)
    if (!cases.length) continue
    for (const variable of usableVariables(draft, block, declared)) {
      draft.nodeAt([variable.name], variable.place)
      draft.countValue(variable.place, cases.length)
      for (const { when, selector } of cases) entries.push({ when, selector, variable, block })
    }
    const variable = { name: 'color-scheme', value: block.scheme ?? '', place: block.place }
    if (block.scheme) for (const one of cases) schemes.push({ ...one, variable, block })
  }
  const sorted = sortByCascade(entries)
  warnOfDifferences(draft, { blocks, entries: sorted, schemes: sortByCascade(schemes), systemAxis })
  for (const { variable, when } of sorted) {
    const { name, value, place } = variable
    draft.nodeAt([name], place).declarations.push({ form: 'css', value, when, place })
  }
  draft.page = sheets.page
  if (!sheets.roots.length) return
  // Bare declarations are no stylesheet that a page can load.
  const loaded = sheets.roots.filter(root => root.children)
  const isLayered = loaded.some(({ children }) =>
    /^themebind\b/.test(children!.find(one => one.name !== 'charset')?.head ?? ''),
  )
  const own = loaded.find(({ file }) => !file.includes('node_modules')) ?? loaded[0]
  draft.advice = { edits: findEdits(sheets, css), wrapper, unlayered: isLayered ? undefined : own?.file }
}
