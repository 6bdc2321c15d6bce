import { wcagLuminance } from 'culori'
import { findPage } from '../audit/pairs.js'
import { createSubstituter, isColor, toScreenColor } from '../audit/colors.js'
import { freeName } from '../draft.js'
import { groupBy } from '../group-by.js'
import type { Warn } from '../warnings.js'
import { opposite, schemeIn, schemeNamed, type Scheme } from '../words.js'
import type { CssAxis } from './axes.js'
import { labelOf, namesIn, rootVariables, type Block } from './blocks.js'
import { isLive, isRoot, keyOf, type Mark } from './selectors.js'

/** The blocks that one value of an axis has to itself. */
export function ownBlocks(axis: CssAxis, blocks: Block[]): { value: string; block: Block }[] {
  return blocks.flatMap(block =>
    block.selectors.filter(isLive).flatMap(({ marks }) => {
      const value = marks.length === 1 && !block.media ? axis.byMark.get(keyOf(marks[0]!)) : undefined
      return value === undefined ? [] : [{ value, block }]
    }),
  )
}

/** Returns a function that tells whether the page's background is light or dark: at the root, or under a rule. */
export function createPageMeter(blocks: Block[], painted: string | undefined) {
  const base = rootVariables(blocks)
  const page = painted ?? findPage([...base.keys()])
  return (rule?: Block): Scheme | undefined => {
    const valueOf = (name: string) => rule?.variables.findLast(one => one.name === name)?.value ?? base.get(name)
    const color = page && toScreenColor(createSubstituter(valueOf)(page), 'light')
    return color && color.alpha === 1 ? (wcagLuminance(color) < 0.18 ? 'dark' : 'light') : undefined
  }
}

/** A theme that is dark only by its looks may or may not be meant for dark systems. */
export function warnOfDark(axis: CssAxis, blocks: Block[], measure: (rule: Block) => Scheme | undefined, warn: Warn) {
  const others = ownBlocks(axis, blocks).filter(({ value }) => value !== axis.values[0] && !axis.pinned)
  const { block } = others.find(other => (other.block.scheme ?? measure(other.block)) === 'dark') ?? {}
  if (block) warn('start', block.place, `${labelOf(block)} is dark. For a dark system to start on it, pass --dark`)
}

/** An app that is always dark keeps its colours under `.dark` alone. The root has sizes, and perhaps a palette. */
function isOnlyTheme(own: Block[], blocks: Block[]): boolean {
  const others = blocks.filter(block => !own.includes(block) && block.selectors.some(isLive))
  const elsewhere = new Set(others.flatMap(namesIn))
  const colors = own.flatMap(block => block.variables).filter(({ value }) => isColor(value) || value.startsWith('var('))
  if (!colors.length || colors.some(({ name }) => elsewhere.has(name))) return false
  if (findPage(colors.map(({ name }) => name)) && !findPage([...elsewhere])) return true
  const hasOtherColors = others.some(block => block.scheme || block.variables.some(({ value }) => isColor(value)))
  return !hasOtherColors && !own.flatMap(namesIn).some(name => elsewhere.has(name))
}

/** The value that a root with no mark shows. It is a new one unless the files say that it is one of theirs. */
export function findFirstValue(
  axis: CssAxis,
  blocks: Block[],
  rootScheme: Scheme | undefined,
  shown: Scheme | undefined,
  warn: Warn,
): string {
  const { values, serves } = axis
  const named = (scheme: Scheme) => values.find(value => schemeNamed(value) === scheme)
  const isOwn = (mark: Mark) => axis.byMark.has(keyOf(mark))
  const base = rootVariables(blocks)
  const served = serves && (named(serves) ?? values.find(value => schemeIn(value) === serves))
  const stated = served ?? ownBlocks(axis, blocks).findLast(({ block }) => block.isDefault)?.value
  if (stated) return stated

  const own = ownBlocks(axis, blocks).filter(({ block }) => block.variables.length)
  const isShared = (block: Block) => block.selectors.some(isRoot)
  const byValue = groupBy(own, ({ value }) => value)
  /** How many variables a value sets in rules that it shares with the root, and how many it changes in its own. */
  function count(value: string) {
    const rules = byValue.get(value)!.map(({ block }) => block)
    const changes = rules.flatMap(block => (isShared(block) ? [] : block.variables))
    const shares = rules.filter(
      block =>
        isShared(block) &&
        block.selectors.every(one => one.marks.every(mark => !isOwn(mark) || axis.byMark.get(keyOf(mark)) === value)),
    )
    return {
      value,
      shared: shares.flatMap(namesIn).length,
      changed: changes.filter(one => base.get(one.name) !== one.value).length,
    }
  }
  const counts = [...byValue.keys()].map(count)
  const [light, dark] = [named('light'), named('dark')]
  // A `.dark` that repeats the root is still the other mode.
  const lightDiffers = counts.some(({ value, changed }) => value === light && changed)
  const same =
    counts.find(({ shared, changed }) => shared && !changed) ??
    counts.find(({ value, changed }) => !changed && (value !== dark || lightDiffers)) ??
    counts.find(({ shared, changed }) => values.length > 1 && shared > changed)
  if (same) return same.value

  const users = serves
    ? blocks.filter(block => block.selectors.some(one => one.marks.some(isOwn)))
    : own.map(({ block }) => block)
  const overrides = users.some(block => namesIn(block).some(name => base.has(name)))
  const isNegated = blocks.some(block => block.selectors.some(one => isLive(one) && one.without.some(isOwn)))
  if (users.length && !isNegated) {
    const isComplete = !overrides && (values.length > 1 || !base.size)
    if (values.length === 1 && (isComplete || ((light ?? dark) && isOnlyTheme(users, blocks)))) return values[0]!
    if (isComplete && light) return light
    if (isComplete && !dark) {
      const first =
        values.find(value => /^(default|normal|medium|100%)$/.test(value)) ??
        values.find(value => schemeIn(value) === 'light') ??
        values[0]!
      const cause = `No rule says which ${axis.attributes![0]} comes first, so it starts on "${first}"`
      if (first !== 'default') warn('start', users[0]!.place, cause)
      return first
    }
  }
  if (light && dark) return shown === 'dark' ? dark : light
  const scheme = dark ? 'dark' : light && 'light'
  if (scheme && rootScheme !== scheme && (dark || values.length === 1)) return opposite(scheme)
  return freeName('default', value => values.includes(value))
}
