// A page may have a thousand scopes and as many tokens, so the work for a scope starts from the few that it names.

import { entriesOf, PARTS } from './check.js'
import type { Levels, OpenProperty } from './values.js'

/** Lists the items under each of their keys. */
export function indexBy<T, Key>(items: Iterable<T>, keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const index = new Map<Key, T[]>()
  for (const item of items) for (const key of keysOf(item)) (index.get(key) ?? index.set(key, []).get(key)!).push(item)
  return index
}

/** The first items, and all that `next` leads to from them. */
export function reachedFrom<T>(first: Iterable<T>, next: (item: T) => Iterable<T> | undefined): Set<T> {
  const reached = new Set(first)
  for (const item of reached) for (const other of next(item) ?? []) reached.add(other)
  return reached
}

/** Returns a function that gives the open properties whose paths some levels name, in the order of `open`. */
export function createFinder(open: readonly OpenProperty[]): (levels: Levels) => OpenProperty[] {
  let places: Map<string, number[]> | undefined
  return levels => {
    const found = new Set<number>()
    for (const level of levels)
      for (const part of PARTS)
        for (const [path] of entriesOf(level?.[part]))
          for (const at of (places ??= indexBy(open.keys(), at => [open[at]!.path])).get(path) ?? []) found.add(at)
    return [...found].sort((a, b) => a - b).map(at => open[at]!)
  }
}
