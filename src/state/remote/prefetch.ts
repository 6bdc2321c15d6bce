import { isReadingServer, untrack, type Source } from '../../graph/index.js'
import { Cell } from '../model/rows.js'
import { insides, type Insides, type RemoteCollection } from './collection.js'
import { replay } from './dating.js'
import type { Entry } from './entry.js'
import { atOnce, now } from './requests.js'
import { GONE } from './view.js'

/** Rows that a page's server fetched, on their way into a collection. Only `commit` writes anything. */
export interface Prefetch<T, Id> {
  readonly into: RemoteCollection<T, Id>
  /** By the server's id. */
  readonly rows: ReadonlyMap<Id, T>
  /** Whether the rows have been written, so that a reader in a browser has no more use for `preview`. */
  committed: boolean
  /** Whether it has an id that the earlier one lacks, or that the commit would add to the collection. */
  bringsNewIds: (earlier: Prefetch<T, Id>) => boolean
  /** The ids of the rows, as lists have them. */
  listedIds: () => Id[]
  /** What a source that holds `value` will hold after the commit. For a server snapshot it looks at no live state. */
  preview: (source: Source, value: unknown) => unknown
  /** Writes the rows. Until the result is called, those that were removed here are known to be gone. */
  commit: () => () => void
}

/** For each collection, when each row object and list counted. A router replays old props on Back. */
const counted = /* @__PURE__ */ new WeakMap<object, WeakMap<object, number>>()

/** Lets every row count again, for a collection that is as if it had never had them. */
export function forgetCounted(ledger: object): void {
  counted.delete(ledger)
}

export function createPrefetch<T extends object, Id>(
  into: RemoteCollection<T, Id>,
  list: readonly T[],
  replaceWhere?: (row: T) => unknown,
): Prefetch<T, Id> {
  const found = (into as { [insides]?: Insides<T, Id> } | undefined)?.[insides]
  if (!found) throw TypeError('The `into` of Prefetched must come from createRemoteCollection')
  if (!Array.isArray(list as unknown)) throw TypeError('The `rows` of Prefetched must be an array')
  const [ledger, loads] = found
  const { entryOf, rowWord, hear } = ledger
  const rows = new Map(list.map(row => [ledger.idOf(row), row]))

  /** Infinity for what has yet to count. */
  const countedAt = (item: object) => counted.get(ledger)?.get(item) ?? Infinity
  const isFresh = (item: object) => countedAt(item) === Infinity
  const isChangedHere = (entry: Entry<T, Id>) => ledger.changedHere.has(String(entry.serverId))
  const wasRemovedHere = (id: Id) => rows.has(id) && !entryOf(id).row && isChangedHere(entryOf(id))
  const isReplaced = (row: T | undefined) => row && replaceWhere?.(row)

  let listDate: number | undefined
  /** Old rows in a new list, as from a `filter` of replayed props, say nothing of the rows that came after them. */
  function drops(known: T) {
    listDate ??= list.length ? list.reduce((latest, row) => Math.max(latest, countedAt(row)), 0) : Infinity
    return isFresh(list) && countedAt(known) <= listDate && isReplaced(known)
  }

  /** The entry once it has heard what the rows say of it, whether or not they may overrule it. */
  function heard(entry: Entry<T, Id>, date: number): Entry<T, Id> {
    if (entry.changes.length) return entry
    const row = rows.get(entry.serverId)
    if (row && isFresh(row)) {
      // Patches may be waiting for the row's first load.
      const patches = entry.row ? [] : entry.words.filter(word => word.fields)
      return hear(entry, rowWord(replay(row, patches)), date)
    }
    if (row || !entry.row || !drops(entry.row)) return entry
    // The list may be from before the row's create, whose reply must still count.
    return { ...hear(entry, rowWord(), date), removedAt: entry.removedAt }
  }

  /** The entry's row after the commit. */
  const outcomeOf = (entry: Entry<T, Id>) => (isChangedHere(entry) ? entry : heard(entry, Infinity)).row

  function previewOnServer(id: Id, initial: T | undefined) {
    const row = rows.get(id)
    if (row) return rowWord(row).apply(initial)
    return isReplaced(initial) ? undefined : initial
  }

  function preview(source: Source, value: unknown) {
    if (!(source instanceof Cell)) return value
    const id = source.id as Id
    const isRow = source.rows === ledger.shown
    if (isReadingServer()) return isRow ? previewOnServer(id, value as T) : value
    if (!isRow && source.rows !== ledger.absences) return value

    const entry = entryOf(id)
    const row = outcomeOf(entry)
    if (isRow) return row === entry.row ? value : row
    const isSettled = row !== entry.row && (row || ledger.isWatched(id))
    return isSettled || wasRemovedHere(id) ? GONE : value
  }

  function write() {
    const date = now()
    const taken = new Map<Id, Entry<T, Id>>()
    const doubted = new Set<Id>()
    for (const id of new Set([...rows.keys(), ...(replaceWhere ? ledger.allIds() : [])])) {
      const entry = entryOf(id)
      const next = heard(entry, date)
      if (next === entry) continue
      if (!isChangedHere(entry)) taken.set(entry.serverId, next)
      // A failure renders, and a render may bring the same rows as new objects. So only `retry` asks again.
      else if (next.row !== entry.row && entry.absence?.status !== 'failed') doubted.add(entry.serverId)
    }
    ledger.write([...taken.keys()], entry => taken.get(entry.serverId)!)
    prefetch.committed = true

    if (!counted.has(ledger)) counted.set(ledger, new WeakMap())
    for (const item of [list, ...list]) if (isFresh(item)) counted.get(ledger)!.set(item, date)
    for (const id of doubted) loads.recheck(id)
  }

  function holdRemoved() {
    const removed = [...rows.keys()].filter(wasRemovedHere)
    const releases = removed.map(ledger.watch)
    ledger.write(removed, entry => ({ ...entry, absence: entry.absence ?? GONE }))
    return () => atOnce(() => releases.forEach(release => release()))
  }

  const prefetch: Prefetch<T, Id> = {
    into,
    rows,
    committed: false,
    bringsNewIds: earlier =>
      [...rows.keys()].some(id => !earlier.rows.has(id) || (!entryOf(id).row && outcomeOf(entryOf(id)))),
    listedIds: () => [...rows.keys()].map(id => (isReadingServer() ? id : entryOf(id).ids[0]!)),
    // `merge`, `equals` and `replaceWhere` may read too, and must not come back here.
    preview: (source, value) => untrack(() => preview(source, value)),
    commit() {
      // Apart, so that an observer of the rows that throws leaves nothing held.
      atOnce(write)
      return atOnce(holdRemoved)
    },
  }
  return prefetch
}
