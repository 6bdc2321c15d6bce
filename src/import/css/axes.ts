import type { Condition } from '../../theme/tokens/types.js'
import { both } from '../combinations.js'
import { axisName, freeName, type AxisDraft, type Draft } from '../draft.js'
import { checkLimit } from '../limits.js'
import { schemeNamed, type Scheme } from '../words.js'
import type { Block } from './blocks.js'
import { isRoot, keyOf, prefixOf, rootVariables, type Family } from './families.js'
import type { Selector } from './selectors.js'
import { mergeSynonyms } from './synonyms.js'

interface CssAxis extends AxisDraft {
  name: string
  /** The value that each mark stands for. */
  byMark: Map<string, string>
  schemes: Map<string, Scheme>
  prefix: string
}

const opposite = (scheme: Scheme): Scheme => (scheme === 'dark' ? 'light' : 'dark')
const contentOf = ({ variables }: Block) => JSON.stringify(variables.map(({ name, value }) => [name, value]))

/** The blocks that one value of an axis has to itself. */
function ownBlocks(axis: CssAxis, blocks: Block[]): { value: string; block: Block }[] {
  return blocks.flatMap(block =>
    block.selectors.flatMap(({ marks }) => {
      const value = marks.length === 1 && !block.media ? axis.byMark.get(keyOf(marks[0]!)) : undefined
      return value === undefined ? [] : [{ value, block }]
    }),
  )
}

function createAxis({ attributes, marks }: Family, blocks: Block[]): CssAxis {
  const [first = '', ...prefixes] = marks.map(prefixOf)
  const isShared = prefixes.every(other => other === first) && (prefixes.length > 0 || first === 'theme')
  const prefix = isShared ? first : ''
  const short = marks.map(
    ({ text }) => (attributes[0] === 'class' && schemeNamed(text)) || text.slice(prefix ? prefix.length + 1 : 0),
  )
  const values = new Set(short).size === marks.length ? short : marks.map(mark => mark.text)
  const axis: CssAxis = {
    name: '',
    prefix,
    attributes,
    values,
    byMark: new Map(marks.map((mark, at) => [keyOf(mark), values[at]!])),
    domValues: new Map(marks.map((mark, at) => [values[at]!, mark.text])),
    schemes: new Map(),
  }
  for (const { value, block } of ownBlocks(axis, blocks)) if (block.scheme) axis.schemes.set(value, block.scheme)
  return axis
}

/** Finds what each `prefers-color-scheme` block stands for: the theme that it repeats, else the one of its name. */
function linkSystem(axes: CssAxis[], blocks: Block[]): CssAxis | undefined {
  const queried = blocks.filter(block => block.media && block.selectors.length)
  if (!queried.length) return undefined
  const twinOf = (axis: CssAxis, scheme?: Scheme) => {
    const contents = queried
      .filter(block => block.variables.length && (!scheme || block.media === scheme))
      .map(contentOf)
    return ownBlocks(axis, blocks).find(({ block }) => contents.includes(contentOf(block)))?.value
  }
  let axis = axes.find(other => other.values.some(schemeNamed)) ?? axes.find(other => twinOf(other))
  if (!axis) axes.unshift((axis = createAxis({ attributes: [], marks: [] }, blocks)))
  axis.system = {}
  for (const scheme of new Set(queried.map(block => block.media!))) {
    const value = twinOf(axis, scheme) ?? axis.values.find(other => schemeNamed(other) === scheme) ?? scheme
    if (!axis.values.includes(value)) axis.values.push(value)
    if (!axis.schemes.has(value)) axis.schemes.set(value, scheme)
    axis.system[scheme] = value
  }
  return axis
}

/** The value that a root with no mark shows. It is a new one unless the files say that it is one of theirs. */
function findFirstValue(axis: CssAxis, blocks: Block[], rootScheme: Scheme | undefined): string {
  const base = rootVariables(blocks)
  const own = ownBlocks(axis, blocks).filter(({ block }) => block.variables.length)
  const differs = new Set(
    own
      .filter(({ block }) => block.variables.some(({ name, value }) => base.get(name) !== value))
      .map(({ value }) => value),
  )
  const [light, dark] = ['light', 'dark'].map(scheme => axis.values.find(value => schemeNamed(value) === scheme))
  // A `.dark` that repeats the root is still the other mode.
  const repeatsRoot = (value: string) => !differs.has(value) && (value !== dark || (!!light && differs.has(light)))
  const same = own.find(({ block }) => block.selectors.some(isRoot)) ?? own.find(({ value }) => repeatsRoot(value))
  if (same) return same.value

  const overrides = own.some(({ block }) => block.variables.some(({ name }) => base.has(name)))
  const isNegated = blocks.some(block =>
    block.selectors.some(one => one.without.some(mark => axis.byMark.has(keyOf(mark)))),
  )
  const isComplete = !overrides && !isNegated && own.length && (axis.values.length > 1 || !base.size)
  if (isComplete && (light || !dark || axis.values.length === 1)) return light ?? axis.values[0]!
  if (light && dark) return rootScheme === 'dark' ? dark : light
  const scheme = dark ? 'dark' : light && 'light'
  if (scheme && rootScheme !== scheme && (dark || axis.values.length === 1)) return opposite(scheme)
  return freeName('default', value => axis.values.includes(value))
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
export function addCssAxes(draft: Draft, given: Block[]) {
  const { blocks, families } = mergeSynonyms(given, draft)
  const axes = families.map(family => createAxis(family, blocks))
  const systemAxis = linkSystem(axes, blocks)
  const rootScheme = blocks.findLast(block => block.scheme && !block.media && block.selectors.some(isRoot))?.scheme
  if (!axes.length && rootScheme) draft.addAxis('theme', { values: [rootScheme] })

  for (const axis of axes) axis.values = [...new Set([findFirstValue(axis, blocks, rootScheme), ...axis.values])]
  // The root's colour scheme goes to one axis only, or the others would overrule the mode.
  const mode = systemAxis ?? axes.find(axis => axis.values.some(schemeNamed)) ?? axes[0]
  if (mode && rootScheme && !mode.schemes.has(mode.values[0]!)) mode.schemes.set(mode.values[0]!, rootScheme)
  addClasses(axes)
  nameAxes(axes)
  for (const axis of axes) axis.name = draft.addAxis(axis.name, axis)
  const axisOf = new Map(axes.flatMap(axis => Array.from(axis.byMark.keys(), key => [key, axis])))

  function conditionsOf({ marks, without }: Selector, { media, place }: Block): Condition[] {
    const choices = marks.map(mark => {
      const { name, byMark } = axisOf.get(keyOf(mark))!
      return [{ [name]: byMark.get(keyOf(mark))! }]
    })
    if (media) choices.push([{ [systemAxis!.name]: systemAxis!.system![media]! }])
    for (const mark of without) {
      const { name, values, byMark } = axisOf.get(keyOf(mark))!
      choices.push(values.filter(value => value !== byMark.get(keyOf(mark))).map(value => ({ [name]: value })))
    }
    return choices.reduce<Condition[]>(
      (so, options) => {
        checkLimit('combinations', so.length, place)
        return so.flatMap(when => options.map(option => both(when, option))).filter(when => when !== undefined)
      },
      [{}],
    )
  }
  return { blocks, conditionsOf }
}
