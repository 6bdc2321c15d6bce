import { unlessMissing } from './missing.js'
import { naturalOrder } from './order.js'
import type { Sortable } from './sorted-ids.js'

/** Options of a collection's `query`. Readables that these functions read are tracked. */
export interface QueryOptions<T, Key = T> {
  /** Which items to list. Defaults to all. */
  where?: (item: T) => unknown
  /** What to sort by. An array compares element by element. Ties, and a query that does not sort, keep insertion order. */
  sortBy?: (item: T) => Key
  /** Compares two `sortBy` values, or two items if there is no `sortBy`. Defaults to natural order, with blanks last. */
  compare?: (a: Key, b: Key) => number
  /** Reverses the order, apart from ties. With nothing to sort by, it lists the newest first. */
  descending?: boolean | undefined
}

/** Options of a `query` that sorts by a property. */
export interface NamedQueryOptions<T, Name extends keyof T = keyof T> extends Omit<QueryOptions<T, T[Name]>, 'sortBy'> {
  /** The property to sort by. */
  sortBy: Name
}

/** Options whose `sortBy` is chosen at run time, as in a table with sortable columns. */
export interface AnyQueryOptions<T> extends Omit<QueryOptions<T, never>, 'sortBy'> {
  sortBy: keyof T | ((item: T) => unknown) | undefined
}

export type GivenQueryOptions<T> = Partial<AnyQueryOptions<T>>

/** What the options of a query come to. */
export interface Criteria<T> {
  /** The item's sort key, boxed. Undefined if the query leaves the item out. */
  test: (item: T) => [key: unknown] | undefined
  order: (a: Sortable, b: Sortable) => number
}

export function toCriteria<T>({ where, sortBy, compare, descending }: GivenQueryOptions<T>): Criteria<T> {
  const direction = descending ? -1 : 1

  function keyOf(item: T): unknown {
    if (typeof sortBy === 'function') return sortBy(item)
    if (sortBy !== undefined) return item[sortBy]
    return compare && item
  }

  function order(a: Sortable, b: Sortable) {
    if (compare) return compare(a.key as never, b.key as never) * direction || a.rank - b.rank
    if (sortBy === undefined) return (a.rank - b.rank) * direction
    return naturalOrder(a.key, b.key, direction) || a.rank - b.rank
  }

  return { order, test: item => unlessMissing(() => (!where || where(item) ? [keyOf(item)] : undefined)) }
}
