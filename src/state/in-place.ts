import { sameItems } from './same-in-order.js'

type Entry = [key: unknown, value: unknown]

function entriesOf(part: object): Entry[] {
  if (part instanceof Map || part instanceof Set) return [...part.entries()]
  return part instanceof Date ? [[0, +part]] : Object.entries(part)
}

function refill(part: object, entries: Entry[]) {
  if (part instanceof Map || part instanceof Set) part.clear()
  else if (Array.isArray(part)) part.length = 0
  else for (const key in part) delete part[key as never]
  for (const [key, value] of entries) {
    if (part instanceof Map) part.set(key, value)
    else if (part instanceof Set) part.add(value)
    else if (part instanceof Date) part.setTime(value as number)
    else (part as Record<string, unknown>)[key as string] = value
  }
}

/** Notes what a value holds, at any depth. The returned function undoes what was since changed in place, and says if anything was. */
export function guardInPlace(value: unknown): () => boolean {
  const saved = new Map<object, Entry[]>()
  const note = (part: unknown) =>
    part && typeof part === 'object' && !saved.has(part) && saved.set(part, entriesOf(part))
  note(value)
  for (const entries of saved.values()) entries.flat().forEach(note)
  return () => {
    const changed = [...saved].filter(([part, entries]) => !sameItems(entries.flat(), entriesOf(part).flat()))
    for (const [part, entries] of changed) refill(part, entries)
    return changed.length > 0
  }
}
