import { isSame, reconcile, toReadable, Variable, write, type Equals, type Readable } from '../graph/index.js'
import { journal } from './journal.js'
import { serverWrites } from './server-writes.js'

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

function set<T>(this: Variable<T>, next: T) {
  if (this.equals !== undefined) next = reconcile(this, this.value, next, this.equals)
  if (isSame(this.value, next)) return
  serverWrites?.noteWrite()
  journal?.store(this)
  write(this, next)
}

function update<T>(this: Variable<T>, change: (previous: T) => T) {
  ;(set<T>).call(this, change(this.value))
}

/** Creates a writable value. `initial` is also its server snapshot. */
export function createStore<T>(initial: T, { equals, start }: StoreOptions<T> = {}): Store<T> {
  const variable = new Variable(initial)
  // Spreading the Readable would take many times as long as all the rest.
  const { getSnapshot, getServerSnapshot, subscribe } = toReadable(variable)
  const store: Store<T> = {
    getSnapshot,
    getServerSnapshot,
    subscribe,
    set: (set<T>).bind(variable),
    update: (update<T>).bind(variable),
  }
  variable.equals = equals
  variable.onStart = start?.bind(undefined, store)
  return store
}
