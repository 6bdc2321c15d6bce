import { attempt, type Equals } from '../../graph/index.js'
import { deepEqual } from '../deep-equal.js'
import { applyPatch, toIdOf, type Key } from '../model/items.js'
import { MissingEntityError } from '../model/missing.js'
import { createRows, type Rows } from '../model/rows.js'
import { shallowEqual } from '../shallow-equal.js'
import { hear, type Origin } from './dating.js'
import { baseOf, restingEntry, type Entry } from './entry.js'
import { createRequests, now, type Requests } from './requests.js'
import { GONE, type Absence } from './view.js'

/** Holds the place of a row that is being deleted, so that it can return to it. */
export const PLACEHOLDER: unique symbol = /* @__PURE__ */ Symbol()

/** What readers track of a row that has pending changes or a second id. */
interface Note<Id> {
  listedId: Id
  saving: boolean
}

/** The entries of a collection, and what readers see of them. Nothing else writes either. Write inside `atOnce`. */
export interface Ledger<T, Id> extends Requests {
  /** With pending changes laid on top, by the id that lists use. */
  shown: Rows<T | typeof PLACEHOLDER, Id>
  notes: Rows<Note<Id>, Id>
  /** Why a row is not shown. */
  absences: Rows<Absence, Id>
  idOf: (row: T) => Id
  /** Gives the row back, or throws if it is not the one that `id` finds. */
  expectId: (row: T, id: Id) => T
  /** A copy of the row with these fields. A temporary id among them does not replace the server's. */
  patch: (row: T, fields: Partial<T>, id: Id) => T
  entryOf: (id: Id) => Entry<T, Id>
  /** Every id that has a row or an entry. */
  allIds: () => Id[]
  /** The entry once it has the server's word on its row. It writes nothing. */
  hear: (entry: Entry<T, Id>, row: T | undefined, date: number, origin?: Origin) => Entry<T, Id>
  /** Replaces the entries of these ids, or none if `next` throws. Then it sends the changes whose turn has come. */
  write: (ids: readonly Id[], next: (entry: Entry<T, Id>) => Entry<T, Id>) => void
  /** Takes in rows from the server, and gives the listed ids of those that are there. */
  takeRows: (rows: Iterable<T>, date: number, replace?: boolean, origin?: Origin) => Id[]
  /** Keeps what is known of an id until the result is called. */
  watch: (id: Id) => () => void
  isWatched: (id: Id) => boolean
}

export function createLedger<T, Id>(key: Key<T, Id>, items: Iterable<T>, equals: Equals<T>): Ledger<T, Id> {
  const idOf = toIdOf(key)
  const shown = createRows<T | typeof PLACEHOLDER, Id>(new Map([...items].map(row => [idOf(row), row])))
  const notes = createRows(new Map<Id, Note<Id>>())
  const absences = createRows(new Map<Id, Absence>())
  /** Only for the rows that something is happening to. Any other row is shown as it was confirmed. */
  const entries = new Map<Id, Entry<T, Id>>()
  const watchers = new Map<Id, number>()
  /** The ids whose dates an open fetch or create needs, in the order in which they were written. */
  const dated = new Set<Id>()
  /** The date of the latest list of every row. It speaks for each id that it leaves out, too. */
  let replacedAt = 0

  const requests = createRequests(() => {
    for (const id of dated) {
      refresh(id)
      if (dated.has(id)) break
    }
  })

  const entryOf = (id: Id) => entries.get(id) ?? restingEntry(id, shown.current.get(id)?.item as T | undefined)
  const allIds = () => [...shown.current.keys(), ...entries.keys()]
  const isWatched = (id: Id) => entryOf(id).ids.some(each => watchers.has(each))
  const refresh = (id: Id) => write([id], entry => entry)
  // The user's `equals` may look at a version alone, which a pending change leaves as it is.
  const looksSame = (a: unknown, b: unknown) =>
    a === b || (deepEqual(a, b) && attempt(() => !!equals(a as T, b as T)) === true)

  function expectId(row: T, id: Id) {
    const own = idOf(row)
    if (entryOf(id).ids.includes(own)) return row
    throw Error(`Expected the id "${String(id)}" (${typeof id}), not "${String(own)}" (${typeof own})`)
  }

  function patch(row: T, fields: Partial<T>, id: Id) {
    const merged = applyPatch(row, fields)
    const outdated = typeof key !== 'function' && merged[key] !== row[key] && entryOf(id).ids.includes(idOf(merged))
    return outdated ? applyPatch(merged, { [key]: row[key] } as Partial<T>) : merged
  }

  /** Shows an entry, and keeps as much of it as is needed. It never throws. */
  function store(given: Entry<T, Id>) {
    const { ids, serverId, loads, confirmedAt, removedAt } = given
    const base = baseOf(given)
    let row = base
    const changes = given.changes.filter(change => {
      try {
        if (!base && !given.changes[0]!.sentAt) throw new MissingEntityError(ids[0])
        row &&= change.apply(row)
        return true
      } catch (error) {
        change.reject(error)
      }
    })
    const saving = changes.length > 0
    const absence = base || given.changes.length ? GONE : given.absence
    const active = saving || loads.length || (ids.length > 1 && base) || ids.some(id => watchers.has(id))

    for (const id of ids) {
      if (active) entries.set(id, { ...given, changes, absence })
      else entries.delete(id)
      dated.delete(id)
      shown.put(id, id === ids[0] ? base && (row ?? PLACEHOLDER) : undefined, looksSame)
      notes.put(id, active && (saving || ids.length > 1) ? { listedId: ids[0]!, saving } : undefined, shallowEqual)
      absences.put(id, active && !row ? absence : undefined, Object.is)
    }
    if (confirmedAt > requests.oldest()) {
      dated.add(serverId)
      if (!active) entries.set(serverId, { ...restingEntry(serverId, base), confirmedAt, removedAt })
    }
  }

  /** Ends the loads that have nothing to add, and sends the next change if none is on its way. */
  function proceed(id: Id) {
    const entry = entries.get(id)
    if (!entry) return
    const [first] = entry.changes
    if (first && !first.sentAt) {
      first.sentAt = now()
      first.send(entry.serverId)
    }
    for (const load of entry.loads) if (load.date < entry.confirmedAt) load.abort?.()
  }

  function write(ids: readonly Id[], next: (entry: Entry<T, Id>) => Entry<T, Id>) {
    ids.map(id => next(entryOf(id))).forEach(store)
    ids.forEach(proceed)
  }

  function takeRows(list: Iterable<T>, date: number, replace?: boolean, origin?: Origin) {
    const rows = new Map<Id, T | undefined>([...list].map(row => [entryOf(idOf(row)).serverId, row]))
    const given = [...rows.keys()]
    const outdated = date < replacedAt
    const replacing = replace && !outdated
    if (replacing) for (const id of allIds()) rows.set(entryOf(id).serverId, rows.get(entryOf(id).serverId))
    write([...rows.keys()], entry => {
      const row = rows.get(entry.serverId)
      return outdated && !entry.row ? entry : hear(entry, row, date, equals, row && origin)
    })
    const listed = given.map(id => entryOf(id).ids[0]!).filter(id => shown.current.has(id))
    if (replacing) {
      replacedAt = date
      // Drafts, and rows that are newer than the list, follow it.
      shown.reorder(new Set([...listed, ...shown.current.keys()]))
    }
    return listed
  }

  function watch(id: Id) {
    watchers.set(id, (watchers.get(id) ?? 0) + 1)
    return () => {
      const left = watchers.get(id)! - 1
      if (left) return void watchers.set(id, left)
      watchers.delete(id)
      if (entries.has(id)) refresh(id)
    }
  }

  return {
    ...requests,
    shown,
    notes,
    absences,
    idOf,
    expectId,
    patch,
    entryOf,
    allIds,
    hear: (entry, row, date, origin) => hear(entry, row, date, equals, origin),
    write,
    takeRows,
    watch,
    isWatched,
  }
}
