import type { SafeStorage } from './memory.js'

/** Hears of each entry that is about to be written. Only the helpers that isolate tests and stories set one. */
export let entryJournal: ((storage: SafeStorage, key: string) => void) | undefined

export function setEntryJournal(next: typeof entryJournal): void {
  entryJournal = next
}
