import { settle, type Equals } from '../graph/batch.js'
import { toReadable, type Readable } from '../graph/readable.js'
import { createSource, notify } from '../graph/source.js'

/** A Readable that can be written. */
export interface Store<T> extends Readable<T> {
  /** Replaces the value and notifies, unless it equals the current one. */
  set: (value: T) => void
  /** Sets the value that `change` makes from the current one. */
  update: (change: (previous: T) => T) => void
}

/** Options of `createStore`. */
export interface StoreOptions<T> {
  /** Decides whether a write is a change. Defaults to `Object.is`. */
  equals?: Equals<T>
  /** Runs when the first observer arrives. What it returns runs when the last one leaves. */
  start?: (store: Store<T>) => void | (() => void)
}

/** Creates a writable value. `initial` is also its server snapshot. */
export function createStore<T>(initial: T, { equals = Object.is, start }: StoreOptions<T> = {}): Store<T> {
  let value = initial
  const source = createSource(
    () => value,
    () => initial,
    () => start?.(store),
  )
  const set = (next: T) => {
    if (equals(value, next)) return
    value = settle ? settle(source, value, next, equals) : next
    notify(source)
  }
  const store: Store<T> = { ...toReadable(source), set, update: change => set(change(value)) }
  return store
}
