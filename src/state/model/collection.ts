import type { Equals } from '../../graph/batch.js'
import { fault } from '../fault.js'
import { toReadable, type Readable } from '../../graph/readable.js'
import { hold } from '../../graph/scheduler.js'
import { shallowEqual } from '../shallow-equal.js'
import { MissingEntityError } from './missing.js'
import { createQuery, type QueryOptions } from './query.js'
import { createRows } from './rows.js'

/** The type of an item's `id`, or what ids usually are if it has none. */
export type IdOf<T> = T extends { id: infer Id } ? Id : string | number

/** Items by id. Apart from `require`, no method throws for an id that is missing. */
export interface Collection<T, Id = IdOf<T>> {
  /** The item, if it is there. Tracks that id only, present or not. */
  get: (id: Id) => T | undefined
  has: (id: Id) => boolean
  /** The item, or a `MissingEntityError`. */
  require: (id: Id) => T
  /** The ids in insertion order. Changes only when membership or order does. */
  ids: Readable<readonly Id[]>
  /** Adds items, or replaces those with the same ids in their places. */
  upsert: (itemOrItems: T | readonly T[]) => void
  /** Merges a patch, or replaces the item by what the function returns. False if the id is gone. */
  update: (id: Id, change: Partial<T> | ((item: T) => T)) => boolean
  /** False if the id is gone. */
  remove: (id: Id) => boolean
  /** Takes a fresh list. Items that are equal keep their identity and notify nobody. */
  replaceAll: (items: Iterable<T>) => void
  /** The ids of some items, in some order. While observed, it tests only the items that change. */
  query: <Key = T>(options?: QueryOptions<T, Key>) => Readable<readonly Id[]>
}

/** Options of `createCollection`. */
export interface CollectionOptions<T, Id = IdOf<T>> {
  /** Gives an item's id: a function, or the name of a property. Defaults to `'id'`. */
  key?: ((item: T) => Id) | keyof T
  /** The first items, and the server snapshot. */
  items?: Iterable<T>
  /** Decides whether a new item is a change. Defaults to `shallowEqual`. */
  equals?: Equals<T>
}

/** Creates a collection in which each item can be observed on its own. */
export function createCollection<T, Name extends keyof T>(
  options: CollectionOptions<T, T[Name]> & { key: Name },
): Collection<T, T[Name]>
export function createCollection<T, Id = IdOf<T>>(options?: CollectionOptions<T, Id>): Collection<T, Id>
export function createCollection<T, Id>({
  key = 'id' as keyof T,
  items = [],
  equals = shallowEqual,
}: CollectionOptions<T, Id> = {}): Collection<T, Id> {
  function idOf(item: T): Id {
    const id = (typeof key === 'function' ? key(item) : item?.[key]) as Id
    if (id === undefined || id === null) throw fault('id', 'An item of a collection has no id')
    return id
  }

  /** Finds every id before anything is written, so a bad item leaves the collection as it was. */
  const index = (list: Iterable<T>) => new Map(Array.from(list, item => [idOf(item), item]))

  const rows = createRows(index(items), equals)
  const { get, put, current } = rows
  const putAll = (byId: Map<Id, T>) => byId.forEach((item, id) => put(id, item))

  return {
    get,
    has: id => get(id) !== undefined,
    require(id) {
      const item = get(id)
      if (item === undefined) throw new MissingEntityError(id)
      return item
    },
    ids: toReadable(rows.ids),
    upsert: given => hold(() => putAll(index(Array.isArray(given) ? (given as T[]) : [given as T]))),
    update: (id, change) =>
      hold(() => {
        const row = current.get(id)
        if (!row) return false
        const item = typeof change === 'function' ? change(row.item) : { ...row.item, ...change }
        if (!Object.is(idOf(item), id)) throw fault('rekey', `An update cannot change the id "${String(id)}"`)
        put(id, item)
        return true
      }),
    remove: id =>
      hold(() => {
        const present = current.has(id)
        put(id, undefined)
        return present
      }),
    replaceAll: list =>
      hold(() => {
        const byId = index(list)
        for (const id of current.keys()) if (!byId.has(id)) put(id, undefined)
        putAll(byId)
        if (!shallowEqual([...current.keys()], [...byId.keys()])) rows.reorder(byId.keys())
      }),
    query: (options = {}) => createQuery(rows, options),
  }
}
