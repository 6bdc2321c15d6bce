import { engine } from './engine.js'
import type { Equals, Source } from './nodes.js'
import { hold } from './scheduler.js'
import { isolate } from './scope.js'

/**
 * The value to keep when `next` is written over `previous`: that, if the two are equal; else the one
 * that the source began the batch with, if those are. Observers compare by identity, and so see no change.
 */
export function reconcile<T>(source: Source, previous: T, next: T, equals: Equals<T>): T {
  return isolate(() => {
    if (equals(previous, next)) return previous
    return engine.settle ? engine.settle(source, previous, next, equals) : next
  })
}

/**
 * Runs `fn` and notifies once, at the end.
 *
 * @remarks
 * Writes are readable at once, and nothing rolls back. A batch that ends on its starting value notifies nobody.
 */
export function batch<T>(fn: () => T): T {
  const outer = engine.settle
  let starts: Map<Source, unknown> | undefined
  engine.settle = <V>(source: Source, previous: V, next: V, equals: Equals<V>) => {
    starts ??= new Map()
    if (!starts.has(source)) starts.set(source, previous)
    else if (equals(starts.get(source) as V, next)) next = starts.get(source) as V
    return outer ? outer(source, previous, next, equals) : next
  }
  try {
    return hold(fn)
  } finally {
    engine.settle = outer
  }
}
