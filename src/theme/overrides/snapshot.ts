import type { Snapshot } from '../snapshot.js'
import { holds } from '../tokens/conditions.js'
import type { Table, TokenParts } from '../tokens/table.js'
import type { TokenTree, TokenValue } from '../tokens/types.js'
import { createWeakCache, hash } from '../tokens/weak-cache.js'
import { createFinder } from './reach.js'
import { isKept } from './stylesheet.js'
import { choose, type Levels, type OpenProperty } from './values.js'

/** Returns a function that works overrides into a snapshot. Equal results are one object, for as long as anyone holds it. */
export function createOverrider(
  { table, resolveIn }: TokenParts,
  open: readonly OpenProperty[],
  keep: readonly string[],
): (snapshot: Snapshot, levels: Levels) => Snapshot {
  // It is weak, and its keys are small: a server meets no end of tenants.
  const cache = createWeakCache<Snapshot>()
  const namedIn = createFinder(open)
  const keys = new WeakMap<Snapshot, string>()

  /** The values that replace the tokens' own, by custom property, which two paths may share. */
  function valuesFor({ resolved, colorScheme = 'light' }: Snapshot, levels: Levels) {
    const values = new Map<string, TokenValue>()
    for (const property of namedIn(levels)) {
      const value = choose(property, levels, colorScheme)
      const own =
        value !== undefined && table.get(property.path)!.variants.findLast(({ when }) => holds(when, resolved))
      if (own && !isKept(own, keep)) values.set(property.name, value)
    }
    return values
  }

  function tableWith(values: Map<string, TokenValue>): Table {
    const changed = new Map(table)
    for (const token of table.values()) {
      const value = values.get(token.name)
      if (value !== undefined) changed.set(token.path, { ...token, variants: [{ when: {}, value }] })
    }
    return changed
  }

  return (snapshot, levels) => {
    const values = valuesFor(snapshot, levels)
    if (!values.size) return snapshot
    // Spreading it would resolve its tokens.
    const { preference, resolved, system, colorScheme, pending } = snapshot
    const fields = { preference, resolved, system, colorScheme, pending }
    const key = JSON.stringify([fields, ...values])
    let tokens: TokenTree | undefined
    const created = Object.freeze({
      ...fields,
      get tokens() {
        return (tokens ??= resolveIn(tableWith(values), resolved))
      },
    })
    keys.set(created, key)
    const known = cache(hash(key), () => created)
    return keys.get(known) === key ? known : created
  }
}
