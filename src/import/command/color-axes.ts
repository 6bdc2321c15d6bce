import { replaceAliases } from '../../theme/tokens/css-text.js'
import type { ImportedAxes } from '../assemble/axes.js'
import type { Definition } from '../assemble/definition.js'
import { findPairs, type ContrastPair } from '../audit/pairs.js'
import { variablesIn } from '../css/text.js'
import { groupBy } from '../group-by.js'
import { leavesOf } from '../values/scope.js'
import { schemeNamed } from '../words.js'

/** The axes that can change the colours of some pairs. Measuring every font and radius as well could pass the limit. */
export function axesOfPairs({ axes, base, rules, page }: Definition, pairs?: ContrastPair[]): ImportedAxes {
  const values = [{ when: {}, tokens: base }, ...rules].flatMap(({ when, tokens }) =>
    leavesOf(tokens).map(([keys, value]) => ({ name: keys.join('-'), when, value: String(value) })),
  )
  const byName = groupBy(values, ({ name }) => name)
  const paths = new Map(leavesOf(base).map(([keys]) => [keys.join('.'), keys.join('-')]))
  const nameOf = (given: string) => paths.get(given) ?? given.replace(/^--/, '')
  const found = findPairs([...paths.keys()], page)
  const ends = (pairs ?? found.pairs).flatMap(pair => [pair.text, pair.background])
  const reached = new Set([found.page ?? '', ...ends].map(nameOf))
  const used = new Set<string>()
  for (const name of reached) {
    for (const { when, value } of byName.get(name) ?? []) {
      for (const axis of Object.keys(when)) used.add(axis)
      for (const other of variablesIn(value)) reached.add(other)
      replaceAliases(value, path => (reached.add(nameOf(path)), ''))
    }
  }
  return Object.fromEntries(
    Object.entries(axes).filter(([name, axis]) => used.has(name) || axis.colorSchemes || axis.values.some(schemeNamed)),
  )
}
