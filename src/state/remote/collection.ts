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
 * Rows that live on a server. Reads see pending changes.
 *
 * @remarks
 * It has a collection's members, but its type is not assignable to `Collection`.
 *
 * **Pushes.** `upsert`, `update`, `remove` and `replaceAll` write the confirmed rows, under any pending changes, and
 * send nothing. A patch given to `update` is laid over any older reply that arrives later, even the row's first load or
 * its create. That reply's other fields count. `update` is false if the row is not there yet, and the patch is dropped
 * if no open request brings it. An `update` with a function needs the row.
 *
 * **Changes.** `create`, `edit` and `delete` show at once.
 *
 * - Changes to one row are sent in order, and other rows do not wait. A failure drops only its own change.
 * - A change to a row that is gone is not sent, and rejects with `MissingEntityError`.
 * - A `Response` that is not `ok` is a failure that names its status, and is the error's `cause`. One that is `ok`
 *   counts as empty, so `send` may be a bare `fetch` for an edit or a delete.
 * - A promise tells only of its request. What an observer throws meanwhile is an unhandled rejection.
 *
 * **Replies out of order.** The later wins: row by row, and for a patch field by field. A `fetch` or a load dates from
 * when it began, and a push or a change's reply from when it arrived. An `update` with a function dates the whole row.
 * With `merge`, an older row goes under the newer one. There are three exceptions:
 *
 * - A change's reply brings back no row that was removed.
 * - A create's reply leaves a row that arrived first as it is.
 * - If a row is pushed while an edit to it is on its way, either may be the newer. The reply counts for the edit's
 *   fields and the push for the rest, and the row loads again.
 *
 * When the collection loads a row again of its own accord and that fails, the row stays. Its views are `failed`, with
 * the row as their `data`, until `retry()` or the next whole row.
 */
export interface RemoteCollection<T, Id = IdOf<T>> extends Omit<Collection<T, Id>, typeof entityView>, Changes<T, Id> {
  /**
   * Takes in the rows that `send` gives, and gives the ids of those not removed since.
   *
   * @remarks
   * - `replace` says that the reply is every row, so the collection takes its order and drops the others.
   * - A list is taken in whole or not at all, even if `equals` or `merge` throws.
   * - The ids include a row whose delete is on its way, so that it has a place to return to.
   *
   * @example
   * A list with a status. A slow reply cannot undo an edit or a later fetch, and a failure keeps the rows that are
   * there.
   *
   * ```ts
   * import { createStore } from 'themebind'
   * import { createRemoteCollection } from 'themebind/remote'
   *
   * type Todo = { id: number; title: string }
   *
   * async function get<T>(url: string, signal?: AbortSignal) {
   *   const response = await fetch(url, { signal })
   *   if (response.status === 404) return undefined as T
   *   if (!response.ok) throw Error(`The server answered ${response.status}`)
   *   return (await response.json()) as T
   * }
   *
   * const todos = createRemoteCollection<Todo>({ load: (id, signal) => get(`/todos/${id}`, signal) })
   * const status = createStore<'loading' | 'ready' | 'failed'>('loading')
   * let latest = 0
   *
   * async function refresh(url: string) {
   *   const request = ++latest
   *   status.set('loading')
   *   try {
   *     await todos.fetch(() => get<Todo[]>(url), { replace: true })
   *     if (request === latest) status.set('ready')
   *   } catch {
   *     if (request === latest) status.set('failed')
   *   }
   * }
   *
   * const list = 'data:application/json,[{"id":1,"title":"Water the ferns"}]'
   * await refresh(list)
   *
   * const slow = refresh(list)
   * await todos.edit(1, { title: 'Repot the ferns' }, async () => {}) // your PATCH goes here
   * await slow
   * todos.get(1) // → { id: 1, title: 'Repot the ferns' }
   *
   * await refresh('data:,not JSON')
   * status.getSnapshot() // → 'failed'
   * todos.ids.getSnapshot() // → [1]
   * ```
   */
  fetch: (send: Send<[], Iterable<T>>, options?: { replace?: boolean }) => Promise<Id[]>
  /** Loads one row again. If that rejects, a row that is there stays ready. Without `load`, it always rejects. */
  reload: (id: Id) => Promise<void>
  /** Whether the row has a change that the server has yet to answer. Tracks that id. */
  isSaving: (id: Id) => boolean
  /**
   * Forgets every row, and the last good data of every view that read one. Call it at sign-out.
   *
   * @remarks
   * - Observed views are `missing` and load nothing, until a fetch, a push or `reload` brings their row.
   * - Open changes reject with `MissingEntityError`, waiting ones are not sent, and an open `fetch` gives `[]`.
   * - Nothing else evicts a row that the server still has.
   */
  clear: () => void
  readonly [entityView]: (id: Id) => Readable<RemoteView<T>>
}

interface Options<T, Id> extends CollectionOptions<T, Id> {
  /** Gets one row, or undefined or null if the server has none. Without it, an absent row is `missing`. */
  load?: Load<T, Id>
  /**
   * Joins a whole row from the server with the confirmed one, for lists that send fewer fields than a detail page.
   *
   * @remarks
   * Without it, a row from the server replaces the one that is known. A view loads only a row that is absent, so a
   * detail page calls `reload(id)` for the rest. To drop a field, `update` with a function, which skips `merge`.
   *
   * @example
   * ```ts
   * import { createRemoteCollection } from 'themebind/remote'
   *
   * type Post = { id: number; title: string; body?: string }
   *
   * const posts = createRemoteCollection<Post>({ merge: (known, incoming) => ({ ...known, ...incoming }) })
   * posts.upsert({ id: 1, title: 'Ferns', body: 'They like shade.' })
   * await posts.fetch(() => [{ id: 1, title: 'On ferns' }])
   * posts.get(1) // → { id: 1, title: 'On ferns', body: 'They like shade.' }
   * ```
   */
  merge?: Merge<T>
  /** Decides whether a row from the server is a change. By default it compares deeply, order included. */
  equals?: Equals<T>
}

/** Options of `createRemoteCollection`, for a collection that loads. */
export interface RemoteCollectionOptions<T, Id = IdOf<T>> extends Options<T, Id> {
  /** Gets one row, or undefined or null if the server has none. `createRemoteCollection` says when it is called. */
  load: Load<T, Id>
}

/** Options whose `key` is the name of a property. */
type KeyedBy<T, Name extends keyof T, Id = NonNullable<T[Name]>> = Options<T, Id> & { key: Name }

/**
 * Creates a collection whose rows load on demand, and whose changes show before the server confirms them.
 *
 * @remarks
 * Its options are those of `RemoteCollectionOptions`, and all are optional. Without `load`, an absent row is `missing`.
 * With it:
 *
 * - An observed remote view loads the absent row that it requires, once however many views ask. `get`, `has`, queries,
 *   actions and plain view models load nothing.
 * - That load is aborted, through its `signal`, when nothing that is observed requires the row, or a later reply or
 *   push replaces the row.
 * - A row that goes while it is observed is `stale` at once, and is not loaded. That covers a removal, a list that
 *   replaces it, a delete that is on its way and a create that failed.
 * - A failed or absent id is forgotten once it is unobserved and its loads have ended, so the next view asks again.
 *
 * Without `Prefetched`, a server renders `items`, and any other row as `loading`. The `items` of one user belong in a
 * collection that a `createStoreContext` factory makes for each request.
 *
 * If `key` is a function that gives another type than `id` has, write both types out: `createRemoteCollection<Issue,
 * string>(…)`.
 */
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
