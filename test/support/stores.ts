import { createStore } from 'themebind'

/** A store that says whether it is observed, and how often it was started. */
export function watchedStore<T>(initial: T) {
  const state = { observed: false, starts: 0 }
  const store = createStore(initial, {
    start() {
      state.observed = true
      state.starts++
      return () => void (state.observed = false)
    },
  })
  return [store, state] as const
}

/** A store of another library: a class whose methods need their `this`. */
export class ForeignStore<T> {
  listeners = new Set<() => void>()
  constructor(public value: T) {}
  getSnapshot() {
    return this.value
  }
  subscribe(listener: () => void) {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }
  set(value: T) {
    this.value = value
    for (const listener of this.listeners) listener()
  }
}

export function fail(message: string): never {
  throw Error(message)
}

export function thrownBy(work: () => unknown) {
  try {
    work()
  } catch (error) {
    return error as AggregateError
  }
  throw Error('Nothing was thrown')
}
