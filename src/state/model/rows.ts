import { settle, type Equals } from '../../graph/batch.js'
import { read } from '../../graph/scope.js'
import { shallowEqual } from '../shallow-equal.js'
import { attachDependent, createLink, createSource, detach, invalidate, tick, type Source } from '../../graph/source.js'

export interface Row<T> {
  item: T
  /** Orders rows as they were inserted. */
  rank: number
}

/** The items of a collection, and who observes which. Writes queue their deliveries: call them inside `hold`. */
export interface Rows<T, Id> {
  initial: ReadonlyMap<Id, T>
  current: ReadonlyMap<Id, Row<T>>
  ids: Source<readonly Id[]>
  /** A source that counts every change. While observed, it names the row, or undefined for a new order. */
  watch: (changed: (id: Id | undefined) => void) => Source<number>
  /** Reads one item, as a dependency on that id alone. */
  get: (id: Id) => T | undefined
  /** Writing undefined removes the row. */
  put: (id: Id, item: T | undefined) => void
  /** Takes all the ids, in their new order. */
  reorder: (ids: Iterable<Id>) => void
}

export function createRows<T, Id>(initial: ReadonlyMap<Id, T>, equals: Equals<T>): Rows<T, Id> {
  const current = new Map<Id, Row<T>>()
  /** A source for each id that is observed now. No other id costs anything. */
  const cells = new Map<Id, Source<T | undefined>>()
  const watchers = new Map<Source, (id: Id | undefined) => void>()
  const initialIds = [...initial.keys()]
  let idList: readonly Id[] = initialIds
  let idsOutdated = false
  let changes = 0
  let nextRank = 0
  for (const [id, item] of initial) current.set(id, { item, rank: nextRank++ })

  const ids: Source<readonly Id[]> = createSource(
    () => {
      if (idsOutdated) {
        const next = [...current.keys()]
        if (!shallowEqual(idList, next)) idList = settle ? settle(ids, idList, next, shallowEqual) : next
        idsOutdated = false
      }
      return idList
    },
    () => initialIds,
  )

  function createCell(id: Id) {
    const cell: Source<T | undefined> = createSource(
      () => current.get(id)?.item,
      () => initial.get(id),
      () => {
        const first = cells.get(id)
        if (!first) {
          cells.set(id, cell)
          return () => cells.delete(id)
        }
        // Two readers made a cell each before either was observed. This one follows the other.
        const link = createLink(first)
        attachDependent(link, { markStale: () => invalidate(cell) })
        return () => detach(link)
      },
    )
    return cell
  }

  function announce(id: Id | undefined, membership: boolean) {
    changes++
    tick()
    for (const [source, changed] of watchers) {
      changed(id)
      invalidate(source)
    }
    if (membership) {
      idsOutdated = true
      invalidate(ids)
    }
  }

  const same = (a: T | undefined, b: T | undefined) => (a === undefined || b === undefined ? a === b : equals(a, b))

  return {
    initial,
    current,
    ids,
    watch(changed) {
      const source: Source<number> = createSource(
        () => changes,
        () => 0,
        () => {
          watchers.set(source, changed)
          return () => watchers.delete(source)
        },
      )
      return source
    },
    get: id => read(cells.get(id) ?? createCell(id)),
    put(id, item) {
      const row = current.get(id)
      if (same(row?.item, item)) return
      const cell = cells.get(id)
      if (cell && settle) item = settle(cell, row?.item, item, same)
      if (item === undefined) current.delete(id)
      else if (row) row.item = item
      else current.set(id, { item, rank: nextRank++ })
      if (cell) invalidate(cell)
      announce(id, !row || item === undefined)
    },
    reorder(order) {
      nextRank = 0
      for (const id of order) {
        const row = current.get(id)!
        row.rank = nextRank++
        current.delete(id)
        current.set(id, row)
      }
      announce(undefined, true)
    },
  }
}
