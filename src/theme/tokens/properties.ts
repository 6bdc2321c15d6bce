import { holds } from './conditions.js'
import { replaceAliases, splitAtSplice, type Splice } from './css-text.js'
import { checkValue, type Table, type Variant } from './table.js'

/** The variants of each custom property as CSS text, by its name. The last that applies wins. */
export type Properties = Map<string, Variant<string>[]>

/**
 * Aliases become `var()`. One that is spliced into a word gives a variant for each variant of its
 * target, unless `lift` rewrites the value. That may add tokens to the table.
 */
export function toProperties(table: Table, lift?: (splice: Splice) => string | undefined): Properties {
  function expand(path: string, { when, value }: Variant): Variant<string>[] {
    // A rule that asks for an undefined value never applies.
    if (!Object.values(when).every(Boolean)) return []
    const splice = splitAtSplice(String(value))
    if (!splice) {
      // Harmless parts may have joined into something that is not, such as the start of a comment.
      const checked = String(checkValue(path, value))
      return [{ when, value: replaceAliases(checked, alias => `var(${table.get(alias)!.name})`) }]
    }
    const lifted = lift?.(splice)
    if (lifted) return expand(path, { when, value: lifted })
    const [before, alias, after] = splice
    const { variants } = table.get(alias)!
    // Those before the last that is sure to apply can never win.
    return variants.slice(variants.findLastIndex(inner => holds(inner.when, when))).flatMap(inner => {
      const both = { ...when, ...inner.when }
      return holds(when, both) ? expand(path, { when: both, value: before + inner.value + after }) : []
    })
  }
  return new Map(
    Array.from(table.values(), ({ path, name, variants }) => [
      name,
      variants.flatMap(variant => expand(path, variant)),
    ]),
  )
}

/** The custom properties that the values read. */
export function referencesOf(variants: Variant<string>[]): string[] {
  return variants.flatMap(({ value }) => value.match(/--(?:\\[\da-f]+ |\\.|[\w\x80-\uffff-])+/g) ?? [])
}

/** The axes that change these properties: through their own rules, or through those of what they read. */
export function findAxes(properties: Properties, names: string[]): Set<string> {
  const axes = new Set<string>()
  const reached = new Set(names)
  for (const name of reached) {
    const variants = properties.get(name) ?? []
    for (const { when } of variants) for (const axis of Object.keys(when)) axes.add(axis)
    for (const read of referencesOf(variants)) reached.add(read)
  }
  return axes
}
