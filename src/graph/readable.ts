import type { Source } from './nodes.js'
import { read } from './scope.js'
import { subscribe, type Subscription } from './subscription.js'

/** A value that can be read and observed. Its methods work detached. */
export interface Readable<T> {
  /** The current value: the same reference until it changes. Tracked inside `derive` and `effect`. */
  getSnapshot: () => T
  /** The value for server rendering and hydration. Writes never change it. */
  getServerSnapshot: () => T
  /** Calls `listener` after each change. */
  subscribe: (listener: () => void) => Subscription
}

/** Any store that `useSyncExternalStore` would take, from this library or not. */
export interface Subscribable<T> {
  getSnapshot(): T
  getServerSnapshot?(): T
  subscribe(listener: () => void): () => void
}

// A Readable's methods work detached. They are bound to the source, since V8 makes and collects bound
// functions much faster than closures.

function getSnapshot<T>(this: Source<T>): T {
  return read(this)
}

export function toReadable<T>(source: Source<T>): Readable<T> {
  return {
    getSnapshot: (getSnapshot<T>).bind(source),
    getServerSnapshot: source.peekServer.bind(source),
    subscribe: subscribe.bind(source),
  }
}
