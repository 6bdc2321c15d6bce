import { finishAxes, schemeOf } from '../assemble/axes.js'
import { both, combinationsOf, countCombinations, describeCondition } from '../combinations.js'
import type { Draft } from '../draft.js'
import { excess } from '../limits.js'
import type { Warn, WarningKind } from '../warnings.js'
import type { CssAxis } from './axes.js'
import { labelOf, namesIn, type Block, type CssVariable } from './blocks.js'
import { isAlways, isOneSheet, type Entry } from './cascade.js'
import { groupBy } from '../group-by.js'
import { levelOf, type Selector } from './selectors.js'
import { usesLightDark, variablesIn } from './text.js'

/** The stylesheets as they were imported. Both lists of entries are in the order of the cascade. */
interface Imported {
  blocks: Block[]
  entries: Entry[]
  /** The declarations of `color-scheme`. */
  schemes: Entry[]
  systemAxis: CssAxis | undefined
}

const nameOf = (entry: Entry) => entry.variable.name

/** Names the variables of a rule that no theme, or not all of its selectors, stand for. `written` holds the rest, by name. */
export function warnOfLeftOut(
  warn: Warn,
  block: Block,
  used: Set<Selector>,
  written: Map<string, CssVariable[]>,
): void {
  const { selectors, variables, place } = block
  if (!variables.length) return
  const isOfPage = selectors.some(selector => selector.foreign === 'state')
  if (used.size) {
    const isPartial = selectors.some(one => one.foreign || (one.isDisplaced && !one.isIdle && !used.has(one)))
    const cause = `Part of ${labelOf(block)} does not select a theme. Left out for that part`
    if (isPartial) warn(isOfPage ? 'condition' : 'component', place, cause, namesIn(block))
  } else if (!isOfPage && selectors.some(selector => selector.isIdle && !selector.foreign)) {
    const names = variables
      .filter(({ name, value }) => !written.get(name)?.some(other => other.value === value))
      .map(({ name }) => name)
    const cause = `${labelOf(block)} is for a page with no theme set, and the manager always sets one. Left out`
    if (names.length) warn('system', place, cause, names)
  } else {
    const cause = `${labelOf(block)} does not select a theme. Left out`
    warn(isOfPage ? 'condition' : 'component', place, cause, namesIn(block))
  }
}

/** One warning for each rule among the entries. */
function warnByRule(warn: Warn, kind: WarningKind, entries: Entry[], cause: string): void {
  for (const [block, own] of groupBy(entries, entry => entry.block)) {
    warn(kind, block.place, `${labelOf(block)} ${cause}`, own.map(nameOf))
  }
}

/** Themes often come as one file each, all for `:root`. Only the last would show. */
function warnOfReplaced(warn: Warn, entries: Entry[]): void {
  if (isOneSheet(entries)) return
  const latest = new Map<string, Entry>()
  const replacing = entries.filter(entry => {
    const key = JSON.stringify([nameOf(entry), entry.when])
    const earlier = latest.get(key)
    latest.set(key, entry)
    return earlier && earlier.block.sheet !== entry.block.sheet && earlier.variable.value !== entry.variable.value
  })
  for (const [file, own] of groupBy(replacing, entry => entry.variable.place.file)) {
    warn('replaced', { file }, 'These replace the values of another file', own.map(nameOf))
  }
}

/** A theme's declaration that loses in a browser loses here, but its author hardly meant it to. */
function findOverridden(entries: Entry[]): Entry[] {
  const winners = new Map<string, string>()
  const seen = new Set(entries.filter(isAlways).map(entry => entry.variable))
  return entries.toReversed().filter(entry => {
    const { name, value } = entry.variable
    if (isAlways(entry) && !winners.has(name)) winners.set(name, value)
    const isFirst = !seen.has(entry.variable)
    seen.add(entry.variable)
    return isFirst && (winners.get(name) ?? value) !== value
  })
}

/** All tokens are declared on one element, where the files may spread them over several. */
function warnOfMoved({ warn, axes }: Draft, entries: Entry[]): void {
  const attributes = new Set(
    [...axes].flatMap(([name, axis]) => (axis.attributes?.length ? axis.attributes : `data-${name}`)),
  )
  const names = new Set(entries.map(nameOf))
  const deepest = new Map<string, number>()
  for (const { selector, variable } of entries) {
    if (!selector.isDisplaced && levelOf(selector)) deepest.set(variable.name, levelOf(selector))
  }
  const report = (cause: string, test: (entry: Entry, level: number) => boolean | undefined) =>
    warnByRule(
      warn,
      'moved',
      entries.filter(entry => test(entry, levelOf(entry.selector))),
      cause,
    )
  report(
    'is not written for <html>, and was moved there',
    ({ selector }) => selector.isDisplaced || selector.subject === 'host',
  )
  report('looks for an attribute that no axis sets, and now always applies', ({ selector }) =>
    selector.present.some(attribute => !attributes.has(attribute)),
  )
  report('is for a page with no theme set, and was read as a theme', ({ selector }) => selector.absent.length > 0)
  report('moves to <html>, where these cannot see a variable that is set on <body> or below', ({ variable }, level) => {
    return level > 0 && variablesIn(variable.value).some(name => !names.has(name))
  })
  report(
    'uses variables that a rule for <body> or below sets again. These now see that value',
    ({ variable }, level) =>
      deepest.size > 0 && variablesIn(variable.value).some(name => (deepest.get(name) ?? 0) > level),
  )
  report('takes these from an outer element or layer, and now leaves them unset', ({ variable }, level) =>
    (level ? /^(inherit|unset|revert|revert-layer)$/i : /^revert-layer$/i).test(variable.value),
  )
}

/** A registration stays in the files. Without it a token loses its initial value, and is inherited. */
function warnOfRegistered(warn: Warn, { blocks, entries }: Imported): void {
  const names = new Set(entries.map(nameOf))
  for (const block of blocks) {
    const own = /^@property/i.test(block.label) ? namesIn(block).filter(name => names.has(name)) : []
    if (own.length)
      warn('condition', block.place, 'An @property rule is not imported, so these have no type or initial value', own)
  }
}

/**
 * A media query and the mark of its mode are one theme, which gets the values of both. A third theme gets none from
 * the query, though in the files it does unless the selector says otherwise.
 */
function findOnlyQueried({ entries, systemAxis }: Imported): Entry[] {
  if (!systemAxis?.byMark.size || !entries.some(entry => entry.block.media)) return []
  const { name: axis, values, byMark } = systemAxis
  const marked = new Set(byMark.values())
  const hasThird = values.length > 2
  const keyOf = ({ variable }: Entry, value = '') => JSON.stringify([variable.name, variable.value, value])
  const repeated = new Set(entries.filter(entry => !entry.block.media).map(entry => keyOf(entry, entry.when[axis])))
  return entries.filter(entry => {
    const { block, when, selector } = entry
    if (!block.media) return false
    if (hasThird && !selector.absent.length) return true
    return marked.has(when[axis]!) && !repeated.has(keyOf(entry, when[axis])) && !repeated.has(keyOf(entry))
  })
}

/** `light-dark()` follows `color-scheme`, which the manager sets from the theme whatever the files declare. */
function whySchemesDiffer(draft: Draft, { blocks, schemes, systemAxis }: Imported): string | undefined {
  const leftOut = blocks.find(block => block.scheme && block.selectors.some(one => one.foreign === 'state'))
  const moved = schemes.find(({ selector }) => selector.isDisplaced || selector.absent.length)?.block
  const other = leftOut ?? moved
  if (other) return `The color-scheme of ${labelOf(other)} does not apply as it is written`
  const axes = finishAxes(draft.axes)
  const choices = Object.entries(axes).map(([name, { values }]) => [name, values] as const)
  if (excess('combinations', countCombinations(choices))) return 'The manager sets color-scheme by the theme'
  const themes = combinationsOf(choices)
  for (const theme of themes) {
    const declared = schemes.findLast(({ when }) => both(when, theme))?.variable.value ?? 'light'
    const { system, values } = axes[systemAxis?.name ?? ''] ?? {}
    const isSystemDark = system && theme[systemAxis!.name] === (system['(prefers-color-scheme: dark)'] ?? values![0])
    const given = schemeOf(axes, theme)
    if ((declared === 'both' ? (isSystemDark ? 'dark' : 'light') : declared) !== given) {
      return `With ${describeCondition(theme)}, the manager sets color-scheme: ${given}, and the files do not`
    }
  }
  const hasDark = themes.some(theme => schemeOf(axes, theme) === 'dark')
  return hasDark ? undefined : 'No theme has color-scheme: dark, so only the light colours show'
}

/** A variable that may differ takes with it those that use it. */
function warnOfDependents({ warn, warnings }: Draft, entries: Entry[]): void {
  const kinds = ['condition', 'moved', 'system'] as const
  if (!warnings.some(warning => kinds.some(kind => kind === warning.kind))) return
  const uses = entries.flatMap(entry => variablesIn(entry.variable.value).map(used => ({ used, name: nameOf(entry) })))
  const usesOf = groupBy(uses, ({ used }) => used)
  for (const kind of kinds) {
    const own = warnings.filter(warning => warning.kind === kind)
    const reached = new Set(own.flatMap(warning => warning.names))
    const named = reached.size
    for (const used of reached) for (const { name } of usesOf.get(used) ?? []) reached.add(name)
    const cause = 'These may differ too, since they use variables that another warning names'
    if (reached.size > named) warn(kind, { file: own[0]!.place.file }, cause, [...reached].slice(named))
  }
}

/** Warns of every other way in which the import may differ from what a browser makes of the files. */
export function warnOfDifferences(draft: Draft, imported: Imported): void {
  const { warn } = draft
  const { entries } = imported
  warnOfReplaced(warn, entries)
  warnByRule(warn, 'overridden', findOverridden(entries).reverse(), 'loses to a rule for every theme, as in a browser')
  warnOfMoved(draft, entries)
  warnOfRegistered(warn, imported)
  warnByRule(
    warn,
    'system',
    findOnlyQueried(imported),
    'sets these whenever the system asks for it. They now follow the theme',
  )
  const twoTone = entries.filter(entry => usesLightDark(entry.variable.value))
  const cause = twoTone.length && whySchemesDiffer(draft, imported)
  if (cause) warn('system', twoTone[0]!.variable.place, `${cause}. These use light-dark()`, twoTone.map(nameOf))
  warnOfDependents(draft, entries)
}
