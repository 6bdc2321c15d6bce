import type { ThemeStorage } from './storage.js'
import { warnings } from './warnings.js'

export interface SafeStorage {
  read(key: string): string | undefined
  /** Writing undefined removes the entry. If storage did not take it, the result holds what that threw, if anything. */
  write(key: string, value: string | undefined): [error?: unknown] | undefined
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
  function get(key: string) {
    try {
      const stored: unknown = storage?.get(key)
      if (typeof stored === 'string') return stored
      warnings?.ifAsync(get, stored, key)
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
      let refusal: [unknown] | undefined
      try {
        if (value === undefined) storage?.remove(key)
        else storage?.set(key, value)
        if (confirmed) return
      } catch (error) {
        refusal = [error]
      }
      const stored = get(key)
      if (stored === value) return refusal
      unsaved.set(key, [value, stored])
      return refusal ?? []
    },
  }
  return safe
}
