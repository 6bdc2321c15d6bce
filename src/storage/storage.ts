/** Where preferences are kept: one string per axis. Any method may throw. */
export interface ThemeStorage {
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

export function webStorage(area: 'local' | 'session'): ThemeStorage {
  // Looked up on each use: even reading the property throws where storage is blocked.
  const name = `${area}Storage` as const
  return {
    get: key => window[name].getItem(key),
    set: (key, value) => window[name].setItem(key, value),
    remove: key => window[name].removeItem(key),
    script: `${name}.getItem(key)`,
  }
}

export interface SafeStorage {
  read(key: string): string | undefined
  /** Writing undefined removes the entry. */
  write(key: string, value: string | undefined): void
}

/**
 * Storage that never throws. A write that did not take is remembered, and stands in for the entry
 * until something else changes that.
 */
export function withMemory(storage: ThemeStorage | undefined): SafeStorage {
  const unsaved = new Map<string, [value: string | undefined, over: string | undefined]>()
  function get(key: string) {
    try {
      const stored = storage?.get(key)
      if (typeof stored === 'string') return stored
    } catch {
      // Blocked storage holds nothing.
    }
  }
  return {
    read(key) {
      const stored = get(key)
      const memory = unsaved.get(key)
      if (memory && memory[1] === stored) return memory[0]
      unsaved.delete(key)
      return stored
    },
    write(key, value) {
      try {
        if (value === undefined) storage?.remove(key)
        else storage?.set(key, value)
        // Web storage and cookies take a write at once. Any other value there is a later one, from another tab.
        if (storage?.script && get(key)) return void unsaved.delete(key)
      } catch {
        // Blocked or full: the memory below takes over.
      }
      unsaved.set(key, [value, get(key)])
    },
  }
}
