import { hold } from './scheduler.js'
import type { Source } from './source.js'

export type Equals<T> = (a: T, b: T) => boolean

/**
 * Set during a batch. Given a write, it returns the value to keep: the one that the source began
 * the batch with, if the two are equal. Observers compare by identity, so they then see no change.
 */
export let settle: (<T>(source: Source, previous: T, next: T, equals: Equals<T>) => T) | undefined

/** Runs `fn` and notifies once, at the end. Writes are readable at once, and nothing rolls back. */
export function batch<T>(fn: () => T): T {
  const outer = settle
  let starts: Map<Source, unknown> | undefined
  settle = <V>(source: Source, previous: V, next: V, equals: Equals<V>) => {
    if (equals === Object.is) return next
    starts ??= new Map()
    if (!starts.has(source)) starts.set(source, previous)
    else if (equals(starts.get(source) as V, next)) next = starts.get(source) as V
    return outer ? outer(source, previous, next, equals) : next
  }
  try {
    return hold(fn)
  } finally {
    settle = outer
  }
}
