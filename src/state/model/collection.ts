import { hold, isolate, toReadable, type Equals, type Readable } from '../../graph/index.js'
import { fault } from '../fault.js'
import { journal } from '../journal.js'
import { sameInDepth } from '../same-in-depth.js'
import { sameItems } from '../same-in-order.js'
import { serverWrites } from '../server-writes.js'
import { shallowEqual } from '../shallow-equal.js'
import { applyPatch, toIdOf } from './items.js'
import { MissingEntityError } from './missing.js'
import type { GivenQueryOptions } from './query-options.js'
import type { Queries } from './query-signatures.js'
import { createQuery } from './query.js'
import { createRows } from './rows.js'
import type { entityView } from './view.js'

/** The type of an item's `id`, or what ids usually are if it has none. */
export type IdOf<T> = T extends { id: infer Id } ? Id : string | number

/** Items by id. Apart from `require`, no method throws for an id that is missing. */
export interface Collection<T, Id = IdOf<T>> {
  /** The item, if it is there. Tracks that id only, present or not. */
  get: (id: Id) => T | undefined
  /** Whether the item is there. Tracks that id only. */
  has: (id: Id) => boolean
  /** The item. If it is not there, this throws a `MissingEntityError`. */
  require: (id: Id) => T
  /** The ids in insertion order. Changes only when membership or order does. */
  ids: Readable<readonly Id[]>
  /** Adds items, or replaces those with the same ids in their places. Of two items with one id, the last wins. */
  upsert: (itemOrItems: T | readonly T[]) => void
  /**
   * Merges a patch, or replaces the item by what the function returns. False if the id is gone.
   *
   * @remarks
   * Changing the id is an error. A patch keeps an instance's class, but cannot copy `#private` fields: for such a
   * class, pass a function.
   */
  update: (id: Id, change: Partial<T> | ((item: T) => T)) => boolean
  /** Removes the item. False if the id is gone. */
  remove: (id: Id) => boolean
  /** Takes a fresh list, and its order. Items that are equal keep their identity and notify nobody. */
  replaceAll: (items: Iterable<T>) => void
  /** A Readable of the ids of some items, in some order. `QueryOptions` has the rules. */
  query: Queries<T, Id>['query']
  /** Only a remote collection has views of its own. */
  readonly [entityView]?: never
}

/** Options of `createCollection`. */
export interface CollectionOptions<T, Id = IdOf<T>> {
  /** Gives an item's id: a function, or the name of a property. Defaults to `'id'`. */
  key?: ((item: T) => Id) | keyof T
  /** The first items, and the server snapshot. */
  items?: Iterable<T>
  /**
   * Decides whether a new item is a change.
   *
   * @remarks
   * Without it, `upsert` and `update` compare shallowly. `replaceAll` compares deeply, and another order of keys or
   * entries is a change. It cannot tell a nested value that was changed in place and then copied from an identical
   * refetch: if you do that, pass `shallowEqual`.
   */
  equals?: Equals<T>
}

/** The names of the properties that hold a `Value`, where that is not the type of the item's `id`. */
export type OtherKeys<T, Value> = keyof {
  [
    Name in keyof T as NonNullable<T[Name]> extends IdOf<T> ? never : NonNullable<T[Name]> extends Value ? Name : never
  ]: 0
} &
  keyof T

/** Options whose `key` is the name of a property. */
type KeyedBy<T, Name extends keyof T> = CollectionOptions<T, T[Name]> & { key: Name }

/**
 * Creates a collection in which each item can be observed on its own.
 *
 * @remarks
 * Updating an item wakes only its own observers, whatever the size of the collection.
 *
 * @example
 * Sorted, smallest and largest. A query keeps ids in order as items change, and `derive` picks from it.
 *
 * ```ts
 * import { createCollection, derive } from 'themebind'
 *
 * const bids = createCollection({ items: [30, 4, 100].map(amount => ({ id: `bid ${amount}`, amount })) })
 * const sorted = bids.query({ sortBy: bid => bid.amount })
 * const smallest = derive(() => sorted.getSnapshot().at(0))
 * const largest = derive(() => sorted.getSnapshot().at(-1))
 *
 * sorted.getSnapshot() // → ['bid 4', 'bid 30', 'bid 100']
 * bids.update('bid 4', { amount: 500 })
 * smallest.getSnapshot() // → 'bid 30'
 * largest.getSnapshot() // → 'bid 4'
 * ```
 */
export function createCollection<T, Name extends keyof T>(options: KeyedBy<T, Name>): Collection<T, T[Name]>
// Once `T` is written out, TypeScript infers nothing else. The signatures with `T` alone tell the id's type from the key.
export function createCollection<T>(
  options: KeyedBy<T, OtherKeys<T, string>>,
): Collection<T, NonNullable<T[OtherKeys<T, string>]>>
export function createCollection<T>(
  options: KeyedBy<T, OtherKeys<T, number>>,
): Collection<T, NonNullable<T[OtherKeys<T, number>]>>
export function createCollection<T, Id = IdOf<T>>(options?: CollectionOptions<T, Id>): Collection<T, Id>
export function createCollection<T>(options: CollectionOptions<T, string>): Collection<T, string>
export function createCollection<T>(options: CollectionOptions<T, number>): Collection<T, number>
// Again, since `ReturnType` and `Parameters` go by the last signature.
export function createCollection<T, Id = IdOf<T>>(options?: CollectionOptions<T, Id>): Collection<T, Id>
export function createCollection<T, Id>({ key, items = [], equals }: CollectionOptions<T, Id> = {}): Collection<T, Id> {
  const idOf = toIdOf(key)
  /** Finds every id before anything is written, so a bad item leaves the collection as it was. */
  const index = (list: T[]) => isolate(() => new Map(list.map(item => [idOf(item), item])))
  /** `key` and `equals` are the collection's: what they read is no dependency of the effect that writes. */
  function write(work: () => void) {
    serverWrites?.noteWrite()
    journal?.rows(rows)
    hold(() => isolate(work))
  }

  const rows = createRows(index([...items]))
  const { get, put, current } = rows
  // The caller of `upsert` or `update` may have changed a nested value in place, which only identity shows.
  const sameEdit = equals ?? shallowEqual
  const sameReply = equals ?? sameInDepth

  return {
    get,
    has: id => get(id) !== undefined,
    require(id) {
      const item = get(id)
      if (item === undefined) throw new MissingEntityError(id)
      return item
    },
    ids: toReadable(rows.ids),
    upsert(given) {
      const byId = index(Array.isArray(given) ? [...(given as T[])] : [given as T])
      write(() => byId.forEach((item, id) => put(id, item, sameEdit)))
    },
    update: (id, change) =>
      hold(() => {
        const row = current.get(id)
        if (!row) return false
        const item = typeof change === 'function' ? change(row.item) : applyPatch(row.item, change)
        write(() => {
          if (!Object.is(idOf(item), id)) throw fault('rekey', `An update cannot change the id "${String(id)}"`)
          put(id, item, sameEdit)
        })
        return true
      }),
    remove(id) {
      const present = current.has(id)
      write(() => put(id, undefined, sameEdit))
      return present
    },
    replaceAll(list) {
      const byId = index([...list])
      write(() => {
        for (const id of current.keys()) if (!byId.has(id)) put(id, undefined, sameReply)
        byId.forEach((item, id) => put(id, item, sameReply))
        if (!sameItems([...current.keys()], [...byId.keys()])) rows.reorder(byId.keys())
      })
    },
    query: (options?: object) => createQuery(rows, options as GivenQueryOptions<T>),
  }
}
