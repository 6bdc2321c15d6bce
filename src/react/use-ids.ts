import { useContext, useMemo, type DependencyList } from 'react'
import type { Collection } from '../state/model/collection.js'
import type {
  AnyQueryOptions,
  GivenQueryOptions,
  NamedQueryOptions,
  QueryOptions,
} from '../state/model/query-options.js'
import { sameItems } from '../state/same-in-order.js'
import { showInDevTools } from './debug-value.js'
import { PreviewContext } from './preview-context.js'
import { useStore } from './use-store.js'

declare const process: { env: { NODE_ENV?: string } }

/** A local or a remote collection. */
type Queryable<T, Id> = Pick<Collection<T, Id>, 'get' | 'query'>

/**
 * The ids of a query that belongs to this component. `deps` lists the props and state that its
 * functions use. `descending` and the name of a `sortBy` property need not be listed.
 */
export function useIds<T, Id, Name extends keyof T>(
  collection: Queryable<T, Id>,
  options: NamedQueryOptions<NoInfer<T>, Name>,
  deps?: DependencyList,
): readonly Id[]
export function useIds<T, Id, Key = T>(
  collection: Queryable<T, Id>,
  options?: QueryOptions<NoInfer<T>, Key>,
  deps?: DependencyList,
): readonly Id[]
export function useIds<T, Id>(
  collection: Queryable<T, Id>,
  options: AnyQueryOptions<NoInfer<T>>,
  deps?: DependencyList,
): readonly Id[]
export function useIds<T, Id>(
  collection: Queryable<T, Id>,
  given: object = {},
  deps: DependencyList = [],
): readonly Id[] {
  const options = given as GivenQueryOptions<T>
  const sorting = typeof options.sortBy === 'function' || options.sortBy
  const query = useMemo(
    () => collection.query(options as AnyQueryOptions<T>),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- the caller lists the rest
    [collection, sorting, !!options.descending, ...deps],
  )
  const ids = useStore(useContext(PreviewContext)(query, collection, options), undefined, sameItems)
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(ids)
  } catch {}
  return ids
}
