import type { ThemeStorage } from './storage.js'

export interface SafeStorage {
  read(key: string): string | undefined
  /** Writing undefined removes the entry. */
  write(key: string, value: string | undefined): void
}

/** Hears of each entry that is about to be written. Only the helpers that isolate tests and stories set one. */
let journal: ((storage: SafeStorage, key: string) => void) | undefined

export function setEntryJournal(next: typeof journal): void {
  journal = next
}

let confirmed = false

/**
 * For a storage that has seen its write take. Reading it back could meet another tab's write, and take ours for
 * dropped. It is no return value, since users call `set` themselves, and wrap it.
 */
export function confirmWrite(): void {
  confirmed = true
}

/**
 * Storage that never throws. A write that was refused or dropped is remembered, and stands in for
 * the entry until something else changes that.
 */
export function withMemory(storage: ThemeStorage | undefined): SafeStorage {
  const unsaved = new Map<string, [value: string | undefined, over: string | undefined]>()
  let warned = false
  function get(key: string) {
    try {
      const stored: unknown = storage?.get(key)
      if (typeof stored === 'string') return stored
      if ((stored as Partial<Promise<unknown>> | undefined)?.then && !warned) {
        warned = true
        console.error(`The storage's "get" is async, so "${key}" is ignored`)
      }
    } catch {
      // Blocked storage holds nothing.
    }
  }
  const safe: SafeStorage = {
    read(key) {
      const stored = get(key)
      const memory = unsaved.get(key)
      if (memory && memory[1] === stored) return memory[0]
      unsaved.delete(key)
      return stored
    },
    write(key, value) {
      journal?.(safe, key)
      unsaved.delete(key)
      confirmed = false
      try {
        if (value === undefined) storage?.remove(key)
        else storage?.set(key, value)
        if (confirmed) return
      } catch {
        // Blocked or full: the memory takes over.
      }
      const stored = get(key)
      if (stored !== value) unsaved.set(key, [value, stored])
    },
  }
  return safe
}
