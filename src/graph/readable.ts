import type { Source } from './nodes.js'
import { read } from './scope.js'
import { subscribe, type Subscription } from './subscription.js'

/**
 * A value that can be read and observed. Its methods work detached.
 *
 * @remarks
 * Every Readable delivers its changes by the same rules:
 *
 * - Delivery is synchronous and, for each source, in the order of subscription. One function subscribed twice is two
 *   subscriptions.
 * - A listener that is removed during delivery is not called. One that is added waits for the next change.
 * - A write from a listener or a derived value is readable at once, and delivered after the current round. Every
 *   listener ends on the final value, and is not called again for a value that it has had its turn with.
 * - A listener that throws starves nobody. Delivery finishes, and then the write throws that error, or an
 *   `AggregateError`.
 * - A loop that has not settled after 1,000 rounds throws, as does one that multiplies its events. Listeners miss its
 *   last value, as the error says, and hear the next.
 * - Everything stays usable after any throw. After a stack overflow that the app catches, every store has its old value
 *   or its new one, and reads are right. An observer for which there was no room misses that change, and hears the
 *   next. A `start`, a cleanup or the end of a subscription may be lost likewise.
 *
 * The library's errors always name their cause. Outside production builds they also say what to do.
 *
 * One copy of the package cannot track the stores of another. Outside production builds, it says so when it tries.
 */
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
  /** The current value: the same reference until it changes. */
  getSnapshot(): T
  /** The value for server rendering and hydration. Without it, those read the live value. */
  getServerSnapshot?(): T
  /** Calls `listener` after each change, until the function that it returns is called. */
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
