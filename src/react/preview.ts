import { inline, isReadingServer, withSubstitutes, type Readable } from '../graph/index.js'
import { derive } from '../state/derive.js'
import type { Collection } from '../state/model/collection.js'
import { toCriteria } from '../state/model/query-options.js'
import type { Prefetch } from '../state/remote/prefetch.js'
import { sameInDepth } from '../state/same-in-depth.js'
import type { Preview } from './preview-context.js'

export type AnyPrefetch = Prefetch<object, unknown>

type Queryable = Pick<Collection<object, unknown>, 'get' | 'query'>

/** A query's result, worked out through `get`, which sees the rows that a query's own records do not have yet. */
function listIds(prefetches: readonly AnyPrefetch[], { get, query }: Queryable, options: object) {
  const { test, order } = toCriteria(options)
  const arriving = prefetches.flatMap(({ into, listedIds }) => (into.get === get ? listedIds() : []))
  return [...new Set([...query().getSnapshot(), ...arriving])]
    .flatMap((id, rank) => {
      const row = get(id)
      const match = row !== undefined && test(row)
      return match ? [{ id, rank, key: match[0] }] : []
    })
    .sort(order)
    .map(({ id }) => id)
}

/** Reads `early` on a server and for as long as `isEarly`, and then `own`. A handover that changes nothing renders nothing. */
function handOver<T>(early: Readable<T>, own: Readable<T>, isEarly: () => boolean): Readable<T> {
  let last: { from: () => T; value: T; shown: T } | undefined
  function read(from: () => T) {
    const value = from()
    if (!last || last.value !== value) {
      last = { from, value, shown: last && last.from !== from && sameInDepth(last.shown, value) ? last.shown : value }
    }
    return last.shown
  }
  return {
    subscribe: own.subscribe,
    getSnapshot: () => read(isEarly() ? early.getSnapshot : own.getSnapshot),
    getServerSnapshot: () => read(early.getServerSnapshot),
  }
}

/** Has hooks see the rows of these prefetches, the outermost first. No other reader does, so nothing shared is touched. */
export function createPreview(prefetches: readonly AnyPrefetch[]): Preview {
  const readables = new WeakMap<object, Readable<unknown>>()

  function create(own: Readable<unknown>, collection?: object, options?: object) {
    const early = derive(() => {
      // A boundary may hydrate long after the commit, and must still see what the server rendered.
      const open = prefetches.filter(({ committed }) => !committed || isReadingServer())
      return withSubstitutes(
        () => (options ? listIds(open, collection as Queryable, options) : inline(own.getSnapshot)),
        (source, value) => open.reduce((below, { preview }) => preview(source, below), value),
      )
    })
    return handOver(early, own, () => prefetches.some(({ committed }) => !committed))
  }

  return <T>(own: Readable<T>, collection?: object, options?: object) => {
    if (!readables.has(own)) readables.set(own, create(own, collection, options))
    return readables.get(own) as Readable<T>
  }
}
