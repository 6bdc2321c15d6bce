import { hash } from '../hash.js'
import type { Snapshot } from '../snapshot.js'
import { createResolver } from '../tokens/aliases.js'
import { holds } from '../tokens/conditions.js'
import { pick, type Table, type Token, type TokenParts } from '../tokens/table.js'
import type { Condition, TokenTree, TokenValue } from '../tokens/types.js'
import { createWeakCache } from '../tokens/weak-cache.js'
import { createFinder } from './reach.js'
import { isKept } from './stylesheet.js'
import { accept, choose, type Levels, type OpenProperty } from './values.js'

const ALIAS_BEFORE_ALPHA = /\{([^{}]*)\}(?=[\da-f]{2}\b)/gi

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

  function tableWith(values: Map<string, TokenValue>, resolved: Condition): Table {
    const changed = new Map(table)
    const set = (token: Token, value: TokenValue) =>
      changed.set(token.path, { ...token, variants: [{ when: {}, value }] })
    for (const token of table.values()) if (values.has(token.name)) set(token, values.get(token.name)!)

    // In `{brand}80` an override stands as hex, as it does in the stylesheet.
    const resolve = createResolver(changed, resolved)
    const overridden = new Set(values.values())
    for (const token of changed.values()) {
      const value = String(pick(token, resolved))
      const spliced = value.replace(ALIAS_BEFORE_ALPHA, (alias, path: string) => {
        const color = changed.has(path) && resolve(changed.get(path)!)
        return (color && overridden.has(color) && (accept('hex', color) as string)) || alias
      })
      if (spliced !== value) set(token, spliced)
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
        return (tokens ??= resolveIn(tableWith(values, resolved), resolved))
      },
    })
    keys.set(created, key)
    const known = cache(hash(key), () => created)
    return keys.get(known) === key ? known : created
  }
}
