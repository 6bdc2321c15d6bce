import { unlessMissing } from './missing.js'
import { naturalOrder } from './order.js'
import type { Sortable } from './sorted-ids.js'

/**
 * Options of `useIds` and of a collection's `query`.
 *
 * @remarks
 * These functions may read stores and other collections, and the list follows them. A row whose `where` or `sortBy`
 * requires something that is gone leaves the list, and returns with it. So put a join there, and not in `compare`,
 * whose error would be that of the whole list.
 *
 * The default order is that of `<`. Blanks (null, undefined, NaN, an invalid Date) go last in both directions, and ties
 * stay as inserted. It knows no locale, so server and browser agree. For text that people read, pass `new
 * Intl.Collator(locale).compare`.
 *
 * While it is observed, a query tests only the rows that a change concerns. A change that moves nothing takes constant
 * time. One that does finds its place by bisection, and copies the list once for each batch. A store that over a
 * quarter of a long list's rows read, such as a search text, counts for all rows: it takes one record, and its change
 * tests every row.
 */
export interface QueryOptions<T, Key = T> {
  /** Which items to list. Defaults to all. */
  where?: (item: T) => unknown
  /** What to sort by. An array compares element by element. Ties, and a query that does not sort, keep insertion order. */
  sortBy?: (item: T) => Key
  /** Compares two `sortBy` values, blanks included, or two items if there is no `sortBy`. */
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
  /** The name of a property, a function, or undefined for no sorting. */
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
