import { findPage } from '../audit/pairs.js'
import { isColor } from '../audit/colors.js'
import { freeName } from '../draft.js'
import type { Warn } from '../warnings.js'
import { opposite, schemeIn, schemeNamed, type Scheme } from '../words.js'
import type { CssAxis } from './axes.js'
import { namesIn, rootVariables, type Block } from './blocks.js'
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
export function findFirstValue(axis: CssAxis, blocks: Block[], rootScheme: Scheme | undefined, warn: Warn): string {
  const { values, serves } = axis
  const named = (scheme: Scheme) => values.find(value => schemeNamed(value) === scheme)
  const isOwn = (mark: Mark) => axis.byMark.has(keyOf(mark))
  const base = rootVariables(blocks)
  const served = serves && (named(serves) ?? values.find(value => schemeIn(value) === serves))
  if (served) return served

  const own = ownBlocks(axis, blocks).filter(({ block }) => block.variables.length)
  const differs = new Set(
    own
      .filter(({ block }) => block.variables.some(({ name, value }) => base.get(name) !== value))
      .map(({ value }) => value),
  )
  const [light, dark] = [named('light'), named('dark')]
  // A `.dark` that repeats the root is still the other mode.
  const repeatsRoot = (value: string) => !differs.has(value) && (value !== dark || (!!light && differs.has(light)))
  const same = own.find(({ block }) => block.selectors.some(isRoot)) ?? own.find(({ value }) => repeatsRoot(value))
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
      const first = values.find(value => /^(default|normal|medium|100%)$/.test(value)) ?? values[0]!
      const cause = `No rule says which ${axis.attributes![0]} comes first, so it starts on "${first}"`
      if (first !== 'default') warn('start', users[0]!.place, cause)
      return first
    }
  }
  if (light && dark) return rootScheme === 'dark' ? dark : light
  const scheme = dark ? 'dark' : light && 'light'
  if (scheme && rootScheme !== scheme && (dark || values.length === 1)) return opposite(scheme)
  return freeName('default', value => values.includes(value))
}
