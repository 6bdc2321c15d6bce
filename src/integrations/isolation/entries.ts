import { isolate } from '../../graph/index.js'
import type { SafeStorage } from '../../storage/index.js'

/** The entries that were written since the scope began, as they were before, oldest first. */
let saved: { storage: SafeStorage; key: string; text: string | undefined }[] = []

export function saveEntry(storage: SafeStorage, key: string): void {
  if (saved.some(entry => entry.storage === storage && entry.key === key)) return
  saved.push({ storage, key, text: isolate(() => storage.read(key)) })
}

export function savedKeys(): string[] {
  return saved.map(({ key }) => key)
}

/** Lets the entries of these keys stay as they are now. */
export function keepEntries(keys: readonly string[]): void {
  saved = saved.filter(({ key }) => !keys.includes(key))
}

/** It tells nobody. Two managers may have written one entry, so the oldest text is put back last. */
export function putBackEntries(): void {
  for (const { storage, key, text } of [...saved].reverse()) if (storage.read(key) !== text) storage.write(key, text)
}
