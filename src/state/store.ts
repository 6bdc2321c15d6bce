import { notify, read, reconcile, subscribe, Variable, type Equals, type Readable } from '../graph/index.js'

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
export function createStore<T>(initial: T, { equals, start }: StoreOptions<T> = {}): Store<T> {
  const variable = new Variable(initial)

  function set(next: T) {
    if (equals) next = reconcile(variable, variable.value, next, equals)
    if (Object.is(variable.value, next)) return
    variable.value = next
    notify(variable)
  }

  // Spreading a Readable into this would take many times as long as all the rest.
  const store: Store<T> = {
    getSnapshot: () => read(variable),
    getServerSnapshot: () => variable.initial,
    subscribe: listener => subscribe(variable, listener),
    set,
    update: change => set(change(variable.value)),
  }
  variable.onStart = start && (() => start(store))
  return store
}
