import type { Condition } from '../../theme/tokens/types.js'
import { findSchemeAxis, systemOf } from '../assemble/axes.js'
import { both } from '../combinations.js'
import { axisName, freeName, type AxisDraft, type Draft } from '../draft.js'
import { groupBy } from '../group-by.js'
import { checkLimit } from '../limits.js'
import { schemeIn, schemeNamed, type Scheme } from '../words.js'
import { contentOf, type Block } from './blocks.js'
import type { Chosen } from './chosen.js'
import { prefixOf, type Family } from './families.js'
import { createPageMeter, findFirstValue, ownBlocks, warnOfDark } from './first-value.js'
import { isLive, isRoot, keyOf, type Mark, type Selector } from './selectors.js'
import { mergeSynonyms } from './synonyms.js'
import { usesLightDark } from './text.js'

export interface CssAxis extends AxisDraft {
  name: string
  /** The value that each mark stands for. */
  byMark: Map<string, string>
  schemes: Map<string, Scheme>
  prefix: string
}

/** The values that marks stand for, without the prefix that their classes share. */
function nameValues(marks: Mark[]): { prefix: string; values: string[] } {
  const texts = marks.map(mark => mark.text)
  if (marks[0]?.attribute !== 'class') return { prefix: '', values: texts }
  // A library's name before the mode, as in `.acme-dark` or in `.ui-theme-light` and `.ui-theme-dark`, adds nothing.
  const [stem, otherStem] = new Set(texts.map(text => /^(.+[-_])(light|dark)$/.exec(text)?.[1] ?? ''))
  if (stem && otherStem === undefined && !/^theme-./.test(stem) && (texts.length === 1 || /.[-_]theme/.test(stem))) {
    return { prefix: stem === 'theme-' ? 'theme' : '', values: texts.map(text => text.slice(stem.length)) }
  }
  const [first = '', ...prefixes] = marks.map(prefixOf)
  const prefix = prefixes.every(other => other === first) && (prefixes.length > 0 || first === 'theme') ? first : ''
  const short = texts.map(text => schemeNamed(text) ?? text.slice(prefix ? prefix.length + 1 : 0))
  return { prefix, values: new Set(short).size === marks.length ? short : texts }
}

/** The mode that an attribute is only ever combined with, as `data-dark-theme` is with `[data-mode=dark]`. */
function findServed({ attributes: [attribute] }: Family, blocks: Block[]): Scheme | undefined {
  const modes = blocks
    .flatMap(block => block.selectors)
    .filter(selector => isLive(selector) && selector.marks.some(mark => mark.attribute === attribute))
    .map(({ marks }) => marks.map(mark => mark.attribute !== attribute && schemeNamed(mark.text)).find(Boolean))
  const [mode, other] = [...new Set(modes.map(found => found || 'none'))]
  return attribute === 'class' || other || mode === 'none' ? undefined : (mode as Scheme)
}

function createAxis(family: Family, blocks: Block[]): CssAxis {
  const { attributes, marks } = family
  const { prefix, values } = nameValues(marks)
  // Whatever Tailwind's `dark:` looks for is dark.
  const [variant] = blocks.flatMap(block => (block.isDarkVariant ? block.selectors.flatMap(one => one.marks) : []))
  const dark = marks.findIndex(mark => variant && keyOf(mark) === keyOf(variant))
  if (dark >= 0 && !values.some(value => schemeNamed(value) === 'dark')) values[dark] = 'dark'
  const axis: CssAxis = {
    name: '',
    prefix,
    attributes,
    values,
    serves: findServed(family, blocks),
    byMark: new Map(marks.map((mark, at) => [keyOf(mark), values[at]!])),
    domValues: new Map(marks.map((mark, at) => [values[at]!, mark.text])),
    schemes: new Map(),
  }
  for (const { value, block } of ownBlocks(axis, blocks)) {
    if (block.scheme && block.scheme !== 'both') axis.schemes.set(value, block.scheme)
    if (block.isForDark) followSystem(axis, 'dark', value)
    axis.pinned ||= block.isDefault
  }
  if (axis.system) axis.pinned = false
  // `[data-dark=true]` has the scheme in the name of its attribute.
  const isOn = values.find(value => /^(true|on|yes|1)$/.test(value))
  if (isOn && schemeNamed(attributes[0]!.slice('data-'.length)) === 'dark') followSystem(axis, 'dark', isOn)
  return axis
}

const findMode = (axes: CssAxis[]) => axes.find(axis => !axis.serves && axis.values.some(schemeNamed))

function followSystem(axis: CssAxis, scheme: Scheme, value: string = scheme): void {
  if (!axis.values.includes(value)) axis.values.push(value)
  if (!axis.schemes.has(value)) axis.schemes.set(value, scheme)
  axis.system = { ...axis.system, [scheme]: value }
}

/**
 * Finds what each `prefers-color-scheme` block stands for: the theme that it repeats, else the one of its name.
 * `light-dark()` under `color-scheme: light dark` asks for a dark theme just as such a block does.
 */
function linkSystem(axes: CssAxis[], blocks: Block[]): CssAxis | undefined {
  const queried = blocks.filter(block => block.media && block.selectors.some(selector => !selector.foreign))
  const needed = new Set(queried.filter(block => block.selectors.some(isLive)).map(block => block.media!))
  const allowsBoth = blocks.some(block => block.scheme === 'both' && block.selectors.some(one => !one.foreign))
  if (allowsBoth && blocks.some(block => block.variables.some(({ value }) => usesLightDark(value)))) needed.add('dark')
  const twinOf = (axis: CssAxis, scheme?: Scheme) => {
    const repeats = queried.filter(block => block.variables.length && (!scheme || block.media === scheme))
    const contents = new Set(repeats.map(contentOf))
    return contents.size
      ? ownBlocks(axis, blocks).find(({ block }) => contents.has(contentOf(block)))?.value
      : undefined
  }
  let axis = axes.find(other => other.system) ?? findMode(axes) ?? axes.find(other => twinOf(other))
  if (!axis && !needed.size) return undefined
  if (!axis) axes.unshift((axis = createAxis({ attributes: [], marks: [] }, blocks)))
  for (const scheme of new Set([...queried.map(block => block.media!), ...needed])) {
    const known =
      axis.system?.[scheme] ?? twinOf(axis, scheme) ?? axis.values.find(other => schemeNamed(other) === scheme)
    if (known || needed.has(scheme)) followSystem(axis, scheme, known)
  }
  return axis.system && axis
}

/** An attribute names its axis. Classes are `theme`, or `mode` if they are light and dark and `theme` is taken. */
function nameAxes(axes: CssAxis[]): void {
  const isMode = (axis: CssAxis) => axis.values.every(schemeNamed)
  const isByClass = (axis: CssAxis) => !axis.attributes![0]?.startsWith('data-')
  const rank = (axis: CssAxis) => (isByClass(axis) ? (isMode(axis) ? 3 : axis.prefix ? 1 : 2) : 0)
  for (const axis of axes.toSorted((a, b) => rank(a) - rank(b))) {
    const isTaken = (name: string) =>
      axes.some(
        other =>
          other !== axis &&
          (other.name.toLowerCase() === name.toLowerCase() || other.attributes!.includes(`data-${name}`)),
      )
    const wishes = isByClass(axis)
      ? [axis.prefix || 'theme', isMode(axis) ? 'mode' : (axis.values[1] ?? 'theme')]
      : [axis.attributes![0]!.slice('data-'.length)]
    const names = wishes.map(axisName)
    axis.name = names.find(name => !isTaken(name)) ?? freeName(names.at(-1)!, isTaken)
  }
}

/** A value that no selector names needs a class of its own, or none. */
function addClasses(axes: CssAxis[]): void {
  const byClass = axes.filter(axis => axis.attributes!.includes('class'))
  const used = new Set(byClass.flatMap(axis => [...axis.domValues!.values()]))
  for (const { values, domValues, attributes } of byClass) {
    for (const value of values.filter(other => !domValues!.has(other))) {
      const isBlank = value === values[0] && !schemeNamed(value) && attributes!.length === 1
      const text = isBlank ? '' : freeName(value, other => used.has(other))
      domValues!.set(value, text)
      used.add(text)
    }
  }
}

/** Adds the axes that the selectors imply. `conditionsOf` then gives the themes that a selector applies in. */
export function addCssAxes(draft: Draft, given: Block[], chosen: Chosen, painted?: string) {
  const { blocks, families, unset } = mergeSynonyms(given, chosen, draft.warn)
  const axes = families.map(family => createAxis(family, blocks))
  const systemAxis = linkSystem(axes, blocks)
  const declared = blocks.findLast(block => block.scheme && !block.media && block.selectors.some(isRoot))?.scheme
  const rootScheme = declared === 'both' ? undefined : declared
  if (!axes.length && rootScheme) draft.addAxis('theme', { values: [rootScheme] })

  const measure = createPageMeter(blocks, painted)
  const shown = rootScheme ?? measure()
  for (const axis of axes) {
    axis.values = [...new Set([findFirstValue(axis, blocks, rootScheme, shown, draft.warn), ...axis.values])]
  }
  // A query for light alone says that a dark system shows something else, and the first value cannot be both.
  if (systemAxis?.system && systemAxis.system.light === systemAxis.values[0] && !systemAxis.system.dark) {
    followSystem(
      systemAxis,
      'dark',
      systemAxis.values.find(value => schemeNamed(value) === 'dark'),
    )
  }
  // The root's colour scheme goes to one axis only, or the others would overrule the mode.
  const lit = systemAxis ?? findSchemeAxis(axes)
  const { schemes, values: [first = ''] = [] } = lit ?? axes[0] ?? {}
  if (rootScheme && !schemes?.has(first)) schemes?.set(first, rootScheme)
  const mode = lit && (lit.system ?? systemOf(lit)) ? lit : undefined
  if (!mode && shown !== 'dark' && axes.length === 1) warnOfDark(axes[0]!, blocks, measure, draft.warn)
  addClasses(axes)
  nameAxes(axes)
  // A manager takes the colour scheme of the last axis that has one, so the mode follows the axes that serve it.
  const isEarly = (axis: CssAxis) => Number(!!axis.serves && axis.values.some(schemeIn))
  for (const axis of axes.sort((a, b) => isEarly(b) - isEarly(a))) axis.name = draft.addAxis(axis.name, axis)
  const axisOf = new Map(axes.flatMap(axis => Array.from(axis.byMark.keys(), key => [key, axis])))

  function conditionsOf(selector: Selector, { media, place }: Block): Condition[] {
    if (!isLive(selector)) return []
    const choices = selector.marks.map(mark => {
      const { name, byMark } = axisOf.get(keyOf(mark))!
      return [{ [name]: byMark.get(keyOf(mark))! }]
    })
    if (media) choices.push([{ [systemAxis!.name]: systemAxis!.system![media]! }])
    for (const [{ name, values, byMark }, marks] of groupBy(selector.without, mark => axisOf.get(keyOf(mark))!)) {
      const excluded = new Set(marks.map(mark => byMark.get(keyOf(mark))))
      choices.push(values.filter(value => !excluded.has(value)).map(value => ({ [name]: value })))
    }
    return choices.reduce<Condition[]>(
      (so, options) => {
        checkLimit('combinations', so.length * options.length, place)
        return so.flatMap(when => options.map(option => both(when, option))).filter(when => when !== undefined)
      },
      [{}],
    )
  }
  return { blocks, conditionsOf, systemAxis, mode, axisOf, unset }
}

export type CssAxes = ReturnType<typeof addCssAxes>
