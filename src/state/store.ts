import { BaseSource, isolate, notify, read, settle, subscribe, type Equals, type Readable } from '../graph/index.js'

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

class Variable<T> extends BaseSource<T> {
  value: T

  constructor(
    private readonly initial: T,
    private readonly equals: Equals<T> | undefined,
    start: (() => unknown) | undefined,
  ) {
    super()
    this.value = initial
    this.onStart = start
  }

  peek() {
    return this.value
  }

  peekServer() {
    return this.initial
  }

  set(next: T) {
    const kept = this.equals ? choose(this, next, this.equals) : next
    if (Object.is(this.value, kept)) return
    this.value = kept
    notify(this)
  }
}

function choose<T>(variable: Variable<T>, next: T, equals: Equals<T>): T {
  const { value } = variable
  return isolate(() => (equals(value, next) ? value : settle(variable, value, next, equals)))
}

/** Creates a writable value. `initial` is also its server snapshot. */
export function createStore<T>(initial: T, options?: StoreOptions<T>): Store<T> {
  const start = options?.start
  const variable = new Variable(initial, options?.equals, start && (() => start(store)))
  // Spreading a Readable into this would take many times as long as all the rest.
  const store: Store<T> = {
    getSnapshot: () => read(variable),
    getServerSnapshot: () => initial,
    subscribe: listener => subscribe(variable, listener),
    set: value => variable.set(value),
    update: change => variable.set(change(variable.value)),
  }
  return store
}
