import { createSource, notify, type Equals, type Readable } from '../../graph/index.js'
import { deepEqual } from '../deep-equal.js'
import type { Collection, CollectionOptions, IdOf, OtherKeys } from '../model/collection.js'
import { MissingEntityError } from '../model/missing.js'
import type { GivenQueryOptions } from '../model/query-options.js'
import { createQuery } from '../model/query.js'
import type { Rows } from '../model/rows.js'
import { entityView } from '../model/view.js'
import { createChanges, type Changes, type Send } from './changes.js'
import { baseOf } from './entry.js'
import { createLedger, PLACEHOLDER } from './ledger.js'
import { createLoads, type Load } from './loads.js'
import { atOnce, now } from './requests.js'
import { createRemoteView, explanations, forgetAt, type RemoteView } from './view.js'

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

/** Options of `createRemoteCollection`. */
export interface RemoteCollectionOptions<T, Id = IdOf<T>> extends CollectionOptions<T, Id> {
  /** Gets a row that an observed view requires. Undefined or null says that the server has no such row. */
  load: Load<T, Id>
  /** Decides whether a row from the server is a change. Defaults to `deepEqual`. */
  equals?: Equals<T>
}

type KeyedBy<T, Name extends keyof T, Id = NonNullable<T[Name]>> = RemoteCollectionOptions<T, Id> & { key: Name }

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
export function createRemoteCollection<T, Id = IdOf<T>>(
  options: RemoteCollectionOptions<T, Id>,
): RemoteCollection<T, Id>
export function createRemoteCollection<T>(options: RemoteCollectionOptions<T, string>): RemoteCollection<T, string>
export function createRemoteCollection<T>(options: RemoteCollectionOptions<T, number>): RemoteCollection<T, number>
// Again, since `ReturnType` and `Parameters` go by the last signature.
export function createRemoteCollection<T, Id = IdOf<T>>(
  options: RemoteCollectionOptions<T, Id>,
): RemoteCollection<T, Id>
export function createRemoteCollection<T, Id>({
  key = 'id' as keyof T,
  items = [],
  equals = deepEqual,
  load,
}: RemoteCollectionOptions<T, Id>): RemoteCollection<T, Id> {
  if (!load) throw TypeError('A remote collection needs a load function')
  const ledger = createLedger(key, items, equals)
  const { shown, notes, entryOf, hear, write, takeRows } = ledger
  const loads = createLoads(ledger, load)
  let lastCleared = 0
  const clearedAt = createSource(
    () => lastCleared,
    () => 0,
  )

  function get(id: Id) {
    forgetAt(clearedAt)
    const row = shown.get(id) ?? shown.get(notes.get(id)?.listedId ?? id)
    return row === PLACEHOLDER ? undefined : row
  }

  function require(id: Id) {
    loads.watch(id)
    const row = get(id)
    if (row) return row
    const error = new MissingEntityError(id)
    explanations.set(error, () => {
      forgetAt(clearedAt)
      return loads.explain(id)
    })
    throw error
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
        const { row, unsure } = entryOf(id)
        if (!row) return false
        const next = typeof change === 'function' ? change(row) : ledger.patch(row, change, id)
        write([id], entry => hear(entry, ledger.expectId(next, id), now(), 'push'))
        if (unsure) loads.recheck(id)
        return true
      }),
    remove: id =>
      atOnce(() => {
        const present = !!baseOf(entryOf(id))
        write([id], entry => hear(entry, undefined, now(), 'push'))
        return present
      }),
    replaceAll: rows => atOnce(() => void takeRows(rows, now(), true, 'push')),
    fetch: (send, options) =>
      new Promise((resolve, reject) => {
        const date = now()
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
          return hear({ ...entry, changes: [] }, undefined, now())
        })
        lastCleared = now()
        notify(clearedAt)
        ledger.cancelAll()
      }),
    [entityView]: id => createRemoteView(() => require(id), Object.is),
  }
}
