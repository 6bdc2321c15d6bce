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
  /**
   * Runs when the first observer arrives. What it returns runs when the last one leaves.
   *
   * @remarks
   * - An observer counts whether it comes directly or through a derived value. Reading starts nothing.
   * - `subscribe` does not report what `start` writes at once, so read after subscribing, as hooks and bindings do.
   * - A binding to a store inside its own `start` is an observer too, so that store would never stop. The example of
   *   `fromExternal` shows how to follow a store only while others do.
   *
   * @example
   * A live document, whose connection opens with the first observer and closes with the last. Spreading a Readable
   * makes a subtype of it.
   *
   * ```ts
   * import { createStore, type Readable } from 'themebind'
   *
   * interface LiveDocument<T> extends Readable<T | undefined> {
   *   readonly path: string
   * }
   *
   * function liveDocument<T>(
   *   path: string,
   *   connect: (path: string, receive: (data: T) => void) => () => void,
   * ): LiveDocument<T> {
   *   const { set, update, ...readable } = createStore<T | undefined>(undefined, {
   *     start: store => connect(path, store.set),
   *   })
   *   return { ...readable, path }
   * }
   *
   * let connections = 0
   * const notes = liveDocument<string>('/notes', (_path, receive) => {
   *   connections++
   *   receive('First line')
   *   return () => connections--
   * })
   *
   * const observers = [notes.subscribe(() => {}), notes.subscribe(() => {})]
   * connections // → 1
   * notes.getSnapshot() // → 'First line'
   * for (const stop of observers) stop()
   * connections // → 0
   * ```
   */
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

/**
 * Creates a writable value. `initial` is also its server snapshot.
 *
 * @remarks
 * A module's store is shared by every request, so do not write on a server. The server snapshot is a store's initial
 * value, a collection's `items`, and whatever derives from those. On a server and in hydration:
 *
 * - A hook's result is the server snapshot, as is whatever its selector, `select`, `where` or `compute` reads.
 * - `getSnapshot()` or `get(id)` in a component's body, a Server Component or a route is live, so it shows other
 *   requests' writes.
 * - Another library's store that has no `getServerSnapshot` is live.
 *
 * In development, a server that both renders and writes warns once, and says where the first write was.
 */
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
