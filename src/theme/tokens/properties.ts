import { holds } from './conditions.js'
import { replaceAliases, splitAtSplice } from './css-text.js'
import { checkValue, type Table, type Variant } from './table.js'

/** The variants of each custom property as CSS text, by its name. The last that applies wins. */
export type Properties = Map<string, Variant<string>[]>

/** Aliases become `var()`. One that is spliced into a word gives a variant for each variant of its target. */
export function toProperties(table: Table): Properties {
  function expand(path: string, { when, value }: Variant): Variant<string>[] {
    // A rule that asks for an undefined value never applies.
    if (!Object.values(when).every(Boolean)) return []
    const splice = splitAtSplice(String(value))
    if (!splice) {
      // Harmless parts may have joined into something that is not, such as the start of a comment.
      const checked = String(checkValue(path, value))
      return [{ when, value: replaceAliases(checked, alias => `var(${table.get(alias)!.name})`) }]
    }
    const [before, alias, after] = splice
    const { variants } = table.get(alias)!
    // Those before the last that is sure to apply can never win.
    return variants.slice(variants.findLastIndex(inner => holds(inner.when, when))).flatMap(inner => {
      const both = { ...when, ...inner.when }
      return holds(when, both) ? expand(path, { when: both, value: before + inner.value + after }) : []
    })
  }
  return new Map(
    [...table.values()].map(({ path, name, variants }) => [name, variants.flatMap(variant => expand(path, variant))]),
  )
}

/** The custom properties that a value reads. */
export function referencesOf(value: string): string[] {
  return value.match(/--(?:\\[\da-f]+ |\\.|[\w\x80-\uffff-])+/g) ?? []
}

/** For each property, the axes that change it: through its own rules, or through those of what it reads. */
export function findAxes(properties: Properties): Map<string, Set<string>> {
  const readers = new Map<string, string[]>()
  const axesOf = new Map<string, Set<string>>()
  for (const [name, variants] of properties) {
    axesOf.set(name, new Set())
    for (const read of variants.flatMap(({ value }) => referencesOf(value)))
      if (!readers.get(read)?.push(name)) readers.set(read, [name])
  }
  for (const [origin, variants] of properties) {
    for (const axis of variants.flatMap(({ when }) => Object.keys(when))) {
      const reached = [origin]
      for (const name of reached) {
        const axes = axesOf.get(name)!
        if (!axes.has(axis)) for (const reader of readers.get(name) ?? []) reached.push(reader)
        axes.add(axis)
      }
    }
  }
  return axesOf
}
