import { createOutsideSource, hold, isolate, toReadable } from '../graph/index.js'
import {
  announceWrite,
  chooseStorage,
  inBrowser,
  watchStorage,
  withMemory,
  type SafeStorage,
  type ThemeStorage,
} from '../storage/index.js'
import { guardInPlace } from './in-place.js'
import { journal } from './journal.js'
import { serverWrites } from './server-writes.js'
import { stringify } from './stringify.js'
import type { Store } from './store.js'

/** A Store whose value is kept in storage. */
export interface PersistedStore<T> extends Store<T> {
  /** Removes the entry, so that the store has its initial value again. So does `set(undefined)`. */
  reset: () => void
}

/** Options of `createPersistedStore`. */
export interface PersistedStoreOptions<T> {
  /**
   * Validates and migrates what `JSON.parse` made of the entry.
   *
   * @remarks
   * If either throws, the store has its initial value. The entry is left in place until the next write, since a newer
   * version of the app may have written it in another tab.
   */
  parse: (json: unknown) => T
  /**
   * The inverse of `parse`: what to store for a value, such as some of its fields, or a Map's entries.
   *
   * @remarks
   * The store holds the value that was set, and not what this kept of it, until the entry changes elsewhere. `reset` and
   * `set(undefined)` do not call it.
   */
  toJson?: (value: NoInfer<T>) => unknown
  /** Where the entry is kept. Defaults to `'local'`. */
  storage?: 'local' | 'session' | ThemeStorage
  /** With false, the entry is read once, when the store is first read, and no other writer is followed. Writes still go to it. */
  sync?: boolean
  /**
   * Hears of each write that storage refuses or drops, and once of each entry that does not parse.
   *
   * @remarks
   * `text` is that entry, or what was not written, which for a removal is undefined. It is called in a microtask, so never
   * during a render, and may write to stores. A write that it makes before it returns is not reported.
   */
  onError?: (error: unknown, details: { during: 'read' | 'write'; text: string | undefined }) => void
}

// Stores share the memory that stands in for a refused write, so they stay in step without storage too.
const areas: { local?: ThemeStorage; session?: ThemeStorage } = {}
const memories = /* @__PURE__ */ new WeakMap<ThemeStorage, SafeStorage>()

/** Whether an `onError` is running. It is one for all stores, or two that write to each other would never end. */
let reporting = false

/**
 * Creates a store that is kept as JSON under `key`, in step across tabs. `initial` is its server snapshot.
 *
 * @remarks
 * - Every read and `update` looks at the entry, so there is no moment before it is restored. Restoring is no change: to
 *   act on the stored value too, use `bindAndFire` rather than `bind`.
 * - Every `set` writes, even of the same value, and no read does.
 * - Tabs, and stores of one key and storage, stay in step, removals too. The last write replaces the whole value.
 * - Where storage is blocked or full, the value holds in memory, until something else changes the entry.
 * - A cycle, a BigInt, a Map or a Set throws before anything changes. A Date is stored as text: revive it in `parse`. In
 *   development, a value that JSON turns into null or `{}`, such as `Infinity` or a RegExp, prints a warning.
 * - An `update` that changes the value in place and returns nothing throws, and the change is undone. One that changes
 *   nothing and returns undefined removes the entry.
 * - Where there is no `window`, the store touches no storage.
 */
export function createPersistedStore<T>(
  key: string,
  initial: T,
  { parse, toJson, storage: option = 'local', sync = true, onError }: PersistedStoreOptions<T>,
): PersistedStore<T> {
  if (!parse) throw TypeError(`The store "${key}" needs a parse function`)
  const storage = typeof option === 'string' ? (areas[option] ??= chooseStorage(option)) : chooseStorage(option)
  const memory = memories.get(storage) ?? withMemory(storage)
  memories.set(storage, memory)

  /** The value keeps its identity for as long as the entry has this `text`, which is null before the first look. */
  const held: { text: string | undefined | null; value: T } = { text: null, value: initial }

  function report(error: unknown, during: 'read' | 'write', text: string | undefined) {
    if (!onError) return
    queueMicrotask(() => {
      reporting = true
      try {
        onError(error, { during, text })
      } finally {
        reporting = false
      }
    })
  }

  function current() {
    if (inBrowser() && (sync || held.text === null)) isolate(catchUp)
    return held.value
  }

  function catchUp() {
    const text = memory.read(key)
    if (text === held.text) return
    held.text = text
    held.value = initial
    try {
      if (text !== undefined) held.value = parse(JSON.parse(text))
    } catch (error) {
      report(error, 'read', text)
    }
  }

  function save(next: T | undefined) {
    const removing = next === undefined
    const text = removing ? undefined : stringify(key, next, toJson)
    serverWrites?.noteWrite()
    journal?.persisted(held, key)
    held.text = text
    held.value = removing ? initial : next
    const refusal = inBrowser() && memory.write(key, text)
    if (refusal && !reporting) report(refusal[0] ?? Error(`Storage dropped "${key}"`), 'write', text)
  }

  function set(next?: T) {
    hold(() => {
      isolate(() => save(next))
      announceWrite([key])
    })
  }

  function update(change: (previous: T) => T) {
    const previous = current()
    const undo = guardInPlace(previous)
    const next = change(previous)
    if (next === undefined && undo()) throw TypeError(`The update of "${key}" changed it in place. Return a new value`)
    set(next)
  }

  const source = createOutsideSource(
    current,
    () => initial,
    changed => watchStorage(inBrowser() ? storage : undefined, [key], changed),
  )
  return { ...toReadable(source), set, update, reset: () => set() }
}
