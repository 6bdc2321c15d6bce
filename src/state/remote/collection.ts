import { createSource, notify, type Equals, type Readable } from '../../graph/index.js'
import { journal } from '../journal.js'
import { sameInDepth } from '../same-in-depth.js'
import type { Collection, CollectionOptions, IdOf, OtherKeys } from '../model/collection.js'
import { MissingEntityError } from '../model/missing.js'
import type { GivenQueryOptions } from '../model/query-options.js'
import { createQuery } from '../model/query.js'
import type { Rows } from '../model/rows.js'
import { entityView } from '../model/view.js'
import { createChanges, type Changes, type Send } from './changes.js'
import { whole, type Merge } from './dating.js'
import { baseOf } from './entry.js'
import { createLedger, PLACEHOLDER, type Ledger } from './ledger.js'
import { createLoads, type Load, type Loads } from './loads.js'
import { atOnce, now } from './requests.js'
import { AbsentRowError, createRemoteView, noteRead, watchViews, type RemoteView } from './view.js'

/** Under this key a collection offers `Prefetched` its insides. It is no part of the collection's type. */
export const insides = '~insides'

export type Insides<T, Id> = readonly [Ledger<T, Id>, Loads<Id>]

/**
 * Rows that live on a server. Reads see pending changes. `upsert`, `update`, `remove` and `replaceAll`
 * write the confirmed rows under them, as a socket's push would.
 */
export interface RemoteCollection<T, Id = IdOf<T>> extends Omit<Collection<T, Id>, typeof entityView>, Changes<T, Id> {
  /** Takes in a reply's rows, and gives the ids of those not removed since. `replace` says that they are every row. */
  fetch: (send: Send<[], Iterable<T>>, options?: { replace?: boolean }) => Promise<Id[]>
  /** Loads one row again. If that rejects, a row that is there stays ready. */
  reload: (id: Id) => Promise<void>
  /** Whether the row has a change that the server has yet to answer. Tracks that id. */
  isSaving: (id: Id) => boolean
  /** Forgets every row, open request and view's last good data. Call it at sign-out. */
  clear: () => void
  readonly [entityView]: (id: Id) => Readable<RemoteView<T>>
}

interface Options<T, Id> extends CollectionOptions<T, Id> {
  /** Gets a row that an observed view requires. Undefined or null says that the server has no such row. Without it, an absent row is `missing`. */
  load?: Load<T, Id>
  /** Joins a whole row from the server with the confirmed one, for lists that send fewer fields than a detail page. */
  merge?: Merge<T>
  /** Decides whether a row from the server is a change. By default it compares deeply, order included. */
  equals?: Equals<T>
}

/** Options of `createRemoteCollection`, for a collection that loads. */
export interface RemoteCollectionOptions<T, Id = IdOf<T>> extends Options<T, Id> {
  load: Load<T, Id>
}

type KeyedBy<T, Name extends keyof T, Id = NonNullable<T[Name]>> = Options<T, Id> & { key: Name }

/** Creates a collection whose rows load on demand, and whose changes show before the server confirms them. */
export function createRemoteCollection<T, Name extends keyof T>(
  options: KeyedBy<T, Name, T[Name]>,
): RemoteCollection<T, T[Name]>
// As for `createCollection`, the signatures with `T` alone serve a call that writes out `T`.
export function createRemoteCollection<T>(
  options: KeyedBy<T, OtherKeys<T, string>>,
): RemoteCollection<T, NonNullable<T[OtherKeys<T, string>]>>
export function createRemoteCollection<T>(
  options: KeyedBy<T, OtherKeys<T, number>>,
): RemoteCollection<T, NonNullable<T[OtherKeys<T, number>]>>
export function createRemoteCollection<T, Id = IdOf<T>>(options?: Options<T, Id>): RemoteCollection<T, Id>
export function createRemoteCollection<T>(options: Options<T, string>): RemoteCollection<T, string>
export function createRemoteCollection<T>(options: Options<T, number>): RemoteCollection<T, number>
// Again, since `ReturnType` and `Parameters` go by the last signature.
export function createRemoteCollection<T, Id = IdOf<T>>(options?: Options<T, Id>): RemoteCollection<T, Id>
export function createRemoteCollection<T, Id>({
  key = 'id' as keyof T,
  items = [],
  equals = sameInDepth,
  load,
  merge,
}: Options<T, Id> = {}): RemoteCollection<T, Id> {
  watchViews()
  const ledger = createLedger(key, items, equals, merge)
  const { shown, notes, entryOf, hear, write, takeRows } = ledger
  const loads = createLoads(ledger, load)
  let lastCleared = 0
  const clearedAt = createSource(
    () => lastCleared,
    () => 0,
  )

  function get(id: Id) {
    noteRead(clearedAt)
    const row = shown.get(id) ?? shown.get(notes.get(id)?.listedId ?? id)
    return row === PLACEHOLDER ? undefined : row
  }

  function require(id: Id) {
    loads.watch(id)
    const row = get(id)
    if (!row) throw new AbsentRowError(id, () => noteRead(clearedAt, () => loads.explain(id)))
    noteRead(clearedAt, () => ledger.absences.get(id))
    return row
  }

  // Only rows that pass `where` reach `sortBy` and `compare`, so none of them meets a placeholder.
  const query = (options: GivenQueryOptions<T> = {}) =>
    createQuery(shown as Rows<T, Id>, {
      ...options,
      where: row => row !== PLACEHOLDER && (!options.where || options.where(row)),
    })

  return {
    get,
    has: id => !!get(id),
    require,
    ids: query(),
    query: query as Collection<T, Id>['query'],
    upsert: given => atOnce(() => void takeRows([given].flat() as T[], now(), false, 'push')),
    update: (id, change) =>
      atOnce(() => {
        const { row, loads: open } = entryOf(id)
        const isPatch = typeof change !== 'function'
        if (!row && !isPatch) return false
        const word = isPatch ? ledger.patchWord(id, change) : whole(ledger.expectId(change(row!), id))
        write([id], entry => hear(entry, word, now(), 'push'))
        // A function's result outdates the load that was to settle a doubt, and yet does not settle it.
        if (!isPatch && open.some(({ wantedBy }) => wantedBy === 'doubt')) loads.recheck(id)
        return !!row
      }),
    remove: id =>
      atOnce(() => {
        const present = !!baseOf(entryOf(id))
        write([id], entry => hear(entry, whole(), now(), 'push'))
        return present
      }),
    replaceAll: rows => atOnce(() => void takeRows(rows, now(), true, 'push')),
    fetch: (send, options) =>
      new Promise((resolve, reject) => {
        const date = now()
        journal?.remote(ledger)
        ledger.ask(
          send,
          rows => resolve(takeRows(rows, date, options?.replace)),
          reject,
          () => resolve([]),
          date,
        )
      }),
    reload: loads.reload,
    ...createChanges(ledger, require, loads.recheck),
    isSaving: id => !!notes.get(id)?.saving,
    clear: () =>
      atOnce(() => {
        write(ledger.allIds(), entry => {
          for (const change of entry.changes) change.reject(new MissingEntityError(entry.ids[0]))
          return hear({ ...entry, changes: [], changedHere: false }, whole(), now())
        })
        ledger.changedHere.clear()
        lastCleared = now()
        notify(clearedAt)
        ledger.cancelAll()
      }),
    [entityView]: id => createRemoteView(() => require(id), Object.is),
    [insides as never]: [ledger, loads] satisfies Insides<T, Id>,
  }
}
