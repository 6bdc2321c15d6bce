import { attempt, type Equals } from '../../graph/index.js'
import { journal } from '../journal.js'
import { sameInDepth } from '../same-in-depth.js'
import { toIdOf, type Key } from '../model/items.js'
import { MissingEntityError } from '../model/missing.js'
import { createRows, type Rows } from '../model/rows.js'
import { serverWrites } from '../server-writes.js'
import { sameInOrder } from '../same-in-order.js'
import { remember } from './changed-here.js'
import { hear, patched, whole, type Merge, type Origin } from './dating.js'
import { baseOf, restingEntry, type Entry, type Word } from './entry.js'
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
  /** Why a row is not shown, or why the one that is shown may be wrong. */
  absences: Rows<Absence, Id>
  idOf: (row: T) => Id
  /** Gives the row back, or throws if it is not the one that `id` finds. */
  expectId: (row: T, id: Id) => T
  /** The word that this is the row, which `merge` joins with the known one, or that there is none. */
  rowWord: (row?: T) => Word<T>
  patchWord: (id: Id, fields: Partial<T>) => Word<T>
  entryOf: (id: Id) => Entry<T, Id>
  /** Every id that has a row or an entry. */
  allIds: () => Id[]
  /** The entry once it has the server's word on its row. It writes nothing. */
  hear: (entry: Entry<T, Id>, word: Word<T>, date: number, origin?: Origin) => Entry<T, Id>
  /** Replaces the entries of these ids, or none if `next` throws. Then it sends the changes whose turn has come. */
  write: (ids: readonly Id[], next: (entry: Entry<T, Id>) => Entry<T, Id>) => void
  /** Takes in rows from the server, and gives the listed ids of those that are there. */
  takeRows: (rows: Iterable<T>, date: number, replace?: boolean, origin?: Origin) => Id[]
  /** Keeps what is known of an id until the result is called. A view's load ends with the last watcher. */
  watch: (id: Id) => () => void
  isWatched: (id: Id) => boolean
  /** The server's ids of the rows that were edited, pushed or removed here. See `remember`. */
  changedHere: Set<string>
}

export function createLedger<T, Id>(
  key: Key<T, Id>,
  items: Iterable<T>,
  equals: Equals<T>,
  merge?: Merge<T>,
): Ledger<T, Id> {
  const idOf = toIdOf(key)
  const shown = createRows<T | typeof PLACEHOLDER, Id>(new Map([...items].map(row => [idOf(row), row])))
  const notes = createRows(new Map<Id, Note<Id>>())
  const absences = createRows(new Map<Id, Absence>())
  /** Only for the rows that something is happening to. Any other row is shown as it was confirmed. */
  const entries = new Map<Id, Entry<T, Id>>()
  const watchers = new Map<Id, number>()
  /** The ids whose words an open fetch or create needs, in the order in which they were written. */
  const dated = new Set<Id>()
  const changedHere = new Set<string>()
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
  const checkedMerge: Merge<T> | undefined = merge && ((known, row) => expectId(merge(known, row), idOf(row)))
  const rowWord = (row?: T) => whole(row, checkedMerge)
  const refresh = (id: Id) => write([id], entry => entry)
  // The user's `equals` may look at a version alone, which a pending change leaves as it is.
  const looksSame = (a: unknown, b: unknown) =>
    a === b || (sameInDepth(a, b) && attempt(() => !!equals(a as T, b as T)) === true)

  function expectId(row: T, id: Id) {
    const own = idOf(row)
    if (entryOf(id).ids.includes(own)) return row
    throw Error(`Expected the id "${String(id)}" (${typeof id}), not "${String(own)}" (${typeof own})`)
  }

  /** Shows an entry, and keeps as much of it as is needed. It never throws. */
  function store(given: Entry<T, Id>) {
    const { ids, serverId, loads } = given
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
    const oldest = requests.oldest()
    const words = given.words.filter(
      ({ date }) => date > oldest || [...loads, ...changes].some(open => date > open.date),
    )
    // A draft or a delete on its way is the whole story.
    const absence = given.changes.length && !(row && given.row) ? GONE : (given.absence ?? (base && GONE))
    const entry = { ...given, words, changes, absence }
    const active = saving || loads.length || (ids.length > 1 && base) || ids.some(id => watchers.has(id))

    for (const id of ids) {
      if (active) entries.set(id, entry)
      else entries.delete(id)
      dated.delete(id)
      shown.put(id, id === ids[0] ? base && (row ?? PLACEHOLDER) : undefined, looksSame)
      notes.put(id, active && (saving || ids.length > 1) ? { listedId: ids[0]!, saving } : undefined, sameInOrder)
      absences.put(id, active && !(row && absence === GONE) ? absence : undefined, Object.is)
    }
    if (words.some(word => word.date > oldest)) {
      dated.add(serverId)
      if (!active) entries.set(serverId, { ...entry, ids: [serverId], absence: undefined })
    }
    if (given.changedHere && (base || given.removedAt)) remember(changedHere, serverId, shown.current.size)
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
    for (const { date, wantedBy, abort } of entry.loads) {
      if (wantedBy && entry.words.some(word => word.final && word.date > date)) abort()
    }
  }

  /** Works out what to do for each id before it does any of it. */
  function commit(ids: readonly Id[], plan: (id: Id) => () => void) {
    serverWrites?.noteWrite()
    journal?.remote(ledger)
    for (const step of ids.map(plan)) step()
    ids.forEach(proceed)
  }

  const storing = (entry: Entry<T, Id>) => () => store(entry)

  function write(ids: readonly Id[], next: (entry: Entry<T, Id>) => Entry<T, Id>) {
    commit(ids, id => storing(next(entryOf(id))))
  }

  function takeRows(list: Iterable<T>, date: number, replace?: boolean, origin?: Origin) {
    const rows = new Map<Id, T | undefined>()
    const serverIdOf = (id: Id) => entries.get(id)?.serverId ?? id
    for (const row of list) rows.set(serverIdOf(idOf(row)), row)
    const given = [...rows.keys()]
    const outdated = date < replacedAt
    const replacing = replace && !outdated
    if (replacing) for (const id of allIds().map(serverIdOf)) rows.set(id, rows.get(id))
    const isUnopposed = !outdated && date <= requests.oldest()

    commit([...rows.keys()], id => {
      const row = rows.get(id)
      const entry = entryOf(id)
      const known = entry.row
      if (!row || !isUnopposed || entries.has(id)) {
        return storing(outdated && !known ? entry : hear(entry, rowWord(row), date, equals, (row ?? known) && origin))
      }
      // Nothing is happening to most rows of a list, and they are spared the cost of an entry.
      const next = rowWord(row).apply(known)!
      const isNews = !known || !equals(known, next)
      return () => {
        if (isNews) shown.put(id, next, looksSame)
        if (origin) remember(changedHere, id, shown.current.size)
      }
    })
    const listed = given.map(id => entries.get(id)?.ids[0] ?? id).filter(id => shown.current.has(id))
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
      if (!entries.has(id)) return
      refresh(id)
      // StrictMode, and a view that takes over from another, come back before this runs.
      for (const { wantedBy, abort } of entryOf(id).loads) {
        if (wantedBy === 'view') queueMicrotask(() => isWatched(id) || abort())
      }
    }
  }

  const ledger: Ledger<T, Id> = {
    ...requests,
    activity: [...requests.activity, entries, dated],
    shown,
    notes,
    absences,
    idOf,
    expectId,
    rowWord,
    patchWord: (id, fields) => patched(fields, idOf, row => expectId(row, id)),
    entryOf,
    allIds,
    hear: (entry, word, date, origin) => hear(entry, word, date, equals, origin),
    write,
    takeRows,
    watch,
    isWatched,
    changedHere,
  }
  return ledger
}
