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
import { serverWrites } from './server-writes.js'
import type { Store } from './store.js'

/** A Store whose value is kept in storage. */
export interface PersistedStore<T> extends Store<T> {
  /** Removes the entry, so that the store has its initial value again. */
  reset: () => void
}

/** Options of `createPersistedStore`. */
export interface PersistedStoreOptions<T> {
  /** Validates and migrates what was stored. If it throws, the store has its initial value. */
  parse: (json: unknown) => T
  /** Where the entry is kept. Defaults to `'local'`. */
  storage?: 'local' | 'session' | ThemeStorage
}

// Stores share the memory that stands in for a refused write, so they stay in step without storage too.
const areas: { local?: ThemeStorage; session?: ThemeStorage } = {}
const memories = /* @__PURE__ */ new WeakMap<ThemeStorage, SafeStorage>()

/** `JSON.stringify`, except that it throws for what it would lose without a word. */
function toJson(key: string, value: unknown): string | undefined {
  return JSON.stringify(value, (_name, part: unknown) => {
    if (part instanceof Map || part instanceof Set || typeof value === 'function')
      throw TypeError(`Cannot store a ${(part as object).constructor.name} in "${key}"`)
    return part
  })
}

/** Creates a store that is kept as JSON under `key`, in step across tabs. `initial` is its server snapshot. */
export function createPersistedStore<T>(
  key: string,
  initial: T,
  { parse, storage: option = 'local' }: PersistedStoreOptions<T>,
): PersistedStore<T> {
  if (!parse) throw TypeError(`The store "${key}" needs a parse function`)
  const storage = typeof option === 'string' ? (areas[option] ??= chooseStorage(option)) : chooseStorage(option)
  const shared = memories.get(storage) ?? withMemory(storage)
  memories.set(storage, shared)
  const own = withMemory(undefined)
  /** A server touches no storage. */
  const memory = () => (inBrowser() ? shared : own)

  /** The entry that `value` stands for. The value keeps its identity for as long as the entry is the same. */
  let text: string | undefined
  let value = initial

  function current() {
    isolate(catchUp)
    return value
  }

  function catchUp() {
    const stored = memory().read(key)
    if (stored === text) return
    text = stored
    value = initial
    try {
      if (stored !== undefined) value = parse(JSON.parse(stored))
    } catch {
      // The entry stays: it may be from a newer version of the app, open in another tab.
    }
  }

  function set(next?: T) {
    text = toJson(key, next)
    value = text === undefined ? initial : next!
    serverWrites?.noteWrite()
    hold(() => {
      isolate(() => memory().write(key, text))
      announceWrite([key])
    })
  }

  const source = createOutsideSource(
    current,
    () => initial,
    changed => watchStorage(inBrowser() ? storage : undefined, [key], changed),
  )
  return { ...toReadable(source), set, update: change => set(change(current())), reset: () => set() }
}
