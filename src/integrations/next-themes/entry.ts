/** The drop-in's entry in localStorage. It never throws. */
export interface Entry {
  read(key: string): string | null | undefined
  /** Writing undefined removes the entry. */
  write(key: string, text: string | undefined): void
}

/** The first-paint script has this too. */
export function readStored(key: string): string | null | undefined {
  try {
    return localStorage.getItem(key)
  } catch {
    // Blocked storage holds nothing.
  }
}

/** What `withMemory` does for any storage, at a fraction of its weight: a write stands in for the entry until that changes. */
export function createEntry(): Entry {
  const written = new Map<string, [text: string | undefined, over: string | null | undefined]>()
  return {
    read(key) {
      const stored = readStored(key)
      const last = written.get(key)
      if (last && last[1] === stored) return last[0]
      written.delete(key)
      return stored
    },
    write(key, text) {
      try {
        if (text === undefined) localStorage.removeItem(key)
        else localStorage.setItem(key, text)
      } catch {
        // Blocked or full: the memory takes over.
      }
      written.set(key, [text, readStored(key)])
    },
  }
}
