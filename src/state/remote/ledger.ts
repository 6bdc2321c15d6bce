import type { Equals } from '../../graph/index.js'
import { deepEqual } from '../deep-equal.js'
import { applyPatch, toIdOf, type Key } from '../model/items.js'
import { createRows, type Rows } from '../model/rows.js'
import { shallowEqual } from '../shallow-equal.js'
import type { Entry, Note } from './entry.js'
import { createRequests, now, type Requests } from './requests.js'
import { GONE } from './view.js'

/** Holds the place of a row that is being deleted, so that it can return to it. */
export const PLACEHOLDER: unique symbol = /* @__PURE__ */ Symbol()

/**
 * The rows that the server has confirmed, and what readers see of them once pending changes are laid
 * on top. Call whatever writes inside `atOnce`.
 */
export interface Ledger<T, Id> extends Requests {
  idOf: (row: T) => Id
  /** By the server's id. */
  confirmed: Map<Id, T>
  entries: Map<Id, Entry<T, Id>>
  /** By the id that lists use. */
  shown: Rows<T | typeof PLACEHOLDER, Id>
  notes: Rows<Note<Id>, Id>
  /** When a row was last removed, if a request that is open may have missed it. */
  removedAt: Map<Id, number>
  /** The entry that is kept for an id, or a blank one. Ask again after a write, which may have forgotten it. */
  entryOf: (id: Id) => Entry<T, Id>
  /** The row under an entry's changes. */
  baseOf: (entry: Entry<T, Id>) => T | undefined
  /** Gives the row back, or throws if it is not the one that `id` finds. */
  expectId: (row: T, id: Id) => T
  /** A copy of the row with these fields. A temporary id among them does not replace the server's. */
  patch: (row: T, fields: Partial<T>) => T
  /** Keeps an entry and its notes if it is needed, and forgets them if not. */
  track: (entry: Entry<T, Id>) => void
  /** Brings readers up to date with an entry. */
  show: (entry: Entry<T, Id>) => void
  /** Takes the server's word on a row, unless there is a later one. */
  confirm: (entry: Entry<T, Id>, row: T | undefined, date: number, origin?: Origin) => void
  /** The same for many rows. Gives the listed ids of those that are there. */
  confirmAll: (rows: Iterable<T>, date: number, replace?: boolean, origin?: Origin) => Id[]
}

/** Left out for the reply to a fetch or a load. */
type Origin = 'push' | 'change'

export function createLedger<T, Id>(key: Key<T, Id>, items: Iterable<T>, equals: Equals<T>): Ledger<T, Id> {
  const idOf = toIdOf(key)
  /** Finds every id before anything is written, so a bad row leaves the ledger as it was. */
  const index = (rows: Iterable<T>) => new Map([...rows].map(row => [idOf(row), row]))

  const confirmed = index(items)
  const entries = new Map<Id, Entry<T, Id>>()
  const notes = createRows(new Map<Id, Note<Id>>())
  const shown = createRows<T | typeof PLACEHOLDER, Id>(new Map(confirmed))
  // The user's `equals` may look at a version alone, which a pending change leaves as it is.
  const looksSame = (a: unknown, b: unknown) => a === b || (deepEqual(a, b) && equals(a as T, b as T))

  // Dates only matter to a reply that is still to come, so they go when no request is open.
  const confirmedAt = new Map<Id, number>()
  const removedAt = new Map<Id, number>()
  /** The date of the latest list of every row. It speaks for each id that it leaves out, too. */
  let replacedAt = 0
  const requests = createRequests(() => {
    confirmedAt.clear()
    removedAt.clear()
  })

  function entryOf(id: Id): Entry<T, Id> {
    return entries.get(id) ?? { ids: [id], serverId: id, changes: [], watchers: 0, loadingSince: 0 }
  }

  const baseOf = (entry: Entry<T, Id>) => confirmed.get(entry.serverId) ?? entry.changes[0]?.draft

  function expectId(row: T, id: Id) {
    const own = idOf(row)
    if (entryOf(id).ids.includes(own)) return row
    throw Error(`Expected the id "${String(id)}" (${typeof id}), not "${String(own)}" (${typeof own})`)
  }

  function patch(row: T, fields: Partial<T>) {
    const merged = applyPatch(row, fields)
    const outdated =
      typeof key !== 'function' && merged[key] !== row[key] && entryOf(idOf(row)).ids.includes(idOf(merged))
    return outdated ? applyPatch(merged, { [key]: row[key] } as Partial<T>) : merged
  }

  function track(entry: Entry<T, Id>) {
    const { ids, absence } = entry
    const saving = entry.changes.length > 0
    const needed = saving || entry.watchers || entry.loadingSince || (ids.length > 1 && baseOf(entry))
    for (const id of ids) {
      if (needed) entries.set(id, entry)
      else entries.delete(id)
      notes.put(id, needed ? { listedId: ids[0]!, saving, absence } : undefined, shallowEqual)
    }
  }

  function show(entry: Entry<T, Id>) {
    const base = baseOf(entry)
    if (base || entry.changes.length) entry.absence = GONE
    track(entry)
    const row = entry.changes.reduce((below: T | undefined, change) => below && change.apply(below), base)
    shown.put(entry.ids[0]!, base && (row ?? PLACEHOLDER), looksSame)
  }

  function confirm(entry: Entry<T, Id>, row: T | undefined, date: number, origin?: Origin) {
    const id = entry.serverId
    if (date < replacedAt || date < (confirmedAt.get(id) ?? 0)) return
    const previous = confirmed.get(id)
    const [onItsWay] = entry.changes
    if (!row) confirmed.delete(id)
    else if (!previous || origin === 'change' || !equals(previous, row)) confirmed.set(id, row)
    if (requests.open.size) confirmedAt.set(id, date)
    // A reply that lacks a row we never had removes nothing: it may be from before the row's create.
    if (!row && (previous || origin)) {
      if (requests.open.size) removedAt.set(id, now())
      if (onItsWay) onItsWay.draft = undefined
    }
    if (onItsWay && origin === 'push') onItsWay.crossed = true
    entry.unsure = false
    // A load that began later may yet find the row. One that began earlier has nothing to add.
    const final = date >= entry.loadingSince
    if (final) entry.absence = GONE
    show(entry)
    if (final) entry.abort?.()
  }

  function confirmAll(list: Iterable<T>, date: number, replace?: boolean, origin?: Origin) {
    const rows = index(list)
    const listed = new Set<Id>()
    for (const [id, row] of rows) {
      const entry = entryOf(id)
      confirm(entry, row, date, origin)
      if (baseOf(entry)) listed.add(entry.ids[0]!)
    }
    if (replace && date > replacedAt) {
      for (const id of [...confirmed.keys(), ...entries.keys()]) {
        const entry = entryOf(id)
        if (!listed.has(entry.ids[0]!)) confirm(entry, undefined, date)
      }
      replacedAt = date
      // Drafts, and rows that are newer than the list, follow it.
      shown.reorder(new Set([...listed, ...shown.current.keys()]))
    }
    return [...listed]
  }

  return {
    ...requests,
    idOf,
    confirmed,
    entries,
    shown,
    notes,
    removedAt,
    entryOf,
    baseOf,
    expectId,
    patch,
    track,
    show,
    confirm,
    confirmAll,
  }
}
