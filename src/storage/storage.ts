/** Where preferences and persisted stores are kept: one string per key. Any method may throw. */
export interface ThemeStorage {
  /** Gives the entry at once, not a promise of it. */
  get(key: string): string | null | undefined
  set(key: string, value: string): void
  remove(key: string): void
  /** Calls `listener` when something else changes an entry, and returns a function that stops it. */
  subscribe?(listener: () => void): () => void
  /**
   * An expression that reads the entry named `key`, for the first-paint script.
   * @internal
   */
  script?: string
}

/** `localStorage` or `sessionStorage` as an object. Spread it to replace a method: first paint still reads it. */
export function webStorage(area: 'local' | 'session'): ThemeStorage {
  if (area !== 'local' && area !== 'session') throw Error(`Unknown storage "${String(area)}". Valid: local, session`)
  // Looked up on each use: even reading the property throws where storage is blocked.
  const name = `${area}Storage` as const
  return {
    get: key => window[name].getItem(key),
    set: (key, value) => window[name].setItem(key, value),
    remove: key => window[name].removeItem(key),
    script: `${name}.getItem(key)`,
  }
}

/** The storage that an option stands for. */
export function chooseStorage(storage: 'local' | 'session' | ThemeStorage): ThemeStorage {
  if (typeof storage !== 'object') return webStorage(storage)
  for (const method of ['get', 'set', 'remove'] as const)
    if (!storage?.[method]) throw Error(`The storage has no "${method}" method`)
  return storage
}
