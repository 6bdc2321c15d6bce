import { derive } from '../derive.js'
import type { Readable } from '../../graph/readable.js'
import { read, runIn, scope } from '../../graph/scope.js'
import { shallowEqual } from '../shallow-equal.js'
import type { Source } from '../../graph/source.js'
import { naturalOrder } from './order.js'
import type { Row, Rows } from './rows.js'

/** Options of a collection's `query`. Readables that these functions read are tracked. */
export interface QueryOptions<T, Key = T> {
  /** Which items to list. Defaults to all. */
  where?: (item: T) => unknown
  /** What to sort by. Ties, and a query that does not sort, keep insertion order. */
  sortBy?: (item: T) => Key
  /** Compares two `sortBy` values, or two items if there is no `sortBy`. Defaults to natural order. */
  compare?: (a: Key, b: Key) => number
}

interface Match<T, Id, Key> {
  id: Id
  row: Row<T>
  key: Key
  /** Its place in the result. */
  index: number
}

export function createQuery<T, Id, Key>(
  rows: Rows<T, Id>,
  { where, sortBy, compare }: QueryOptions<T, Key>,
): Readable<readonly Id[]> {
  type Entry = Match<T, Id, Key>
  const compareKeys = compare ?? (sortBy && naturalOrder)
  const inOrder = (a: Entry, b: Entry) => compareKeys?.(a.key, b.key) || a.row.rank - b.row.rank
  const keyOf = sortBy ?? ((item: T) => item as unknown as Key)

  const matches = new Map<Id, Entry>()
  let sorted: Entry[] = []
  let result: readonly Id[] = []
  /** The ids that changed since the last run. They are collected only while the query is observed. */
  const dirty = new Set<Id | undefined>()
  /** The version that `matches` and `dirty` account for. Any other version calls for a scan. */
  let known = -1
  /** What the user's functions read, and what they saw. A change there concerns every item. */
  const inputs = new Map<Source, unknown>()

  const changes = rows.watch(id => {
    dirty.add(id)
    known++
  })

  /** Tests the changed items again, and says whether the result may differ. */
  function retest(ids: Iterable<Id | undefined>) {
    const kept: Entry[] = []
    let differs = false
    for (const id of ids as Iterable<Id>) {
      const row = rows.current.get(id)
      const match = matches.get(id)
      const passes = row && (!where || where(row.item))
      if (passes && match?.row === row) {
        match.key = keyOf(row.item)
        kept.push(match)
      } else {
        differs = matches.delete(id) || !!passes || id === undefined || differs
        if (passes) {
          const added = { id, row, key: keyOf(row.item), index: 0 }
          matches.set(id, added)
          sorted.push(added)
        }
      }
    }
    const misplaced = (at: number) => at > 0 && at < sorted.length && inOrder(sorted[at - 1]!, sorted[at]!) > 0
    return differs || kept.some(({ index }) => misplaced(index) || misplaced(index + 1))
  }

  /** Without `changed`, it starts over. */
  function update(changed: (Id | undefined)[] | undefined) {
    if (!changed) {
      matches.clear()
      inputs.clear()
      sorted = []
    }
    if (retest(changed ?? rows.current.keys()) || !changed) {
      // All but the changed entries are in order already, which the engine's sort is quick to find.
      sorted = sorted.filter(entry => matches.get(entry.id) === entry).sort(inOrder)
      sorted.forEach((entry, index) => (entry.index = index))
      const ids = sorted.map(entry => entry.id)
      if (!shallowEqual(result, ids)) result = ids
    }
  }

  function onServer() {
    const entries = [...rows.initial]
      .filter(([, item]) => !where || where(item))
      .map(([id, item], rank) => ({ id, row: { item, rank }, key: keyOf(item), index: 0 }))
    const ids = entries.sort(inOrder).map(entry => entry.id)
    // Starting from this array spares a render after hydration.
    if (known === -1) result = ids
    return ids
  }

  return derive(
    () => {
      const outer = scope!
      if (outer.server) return onServer()
      const version = read(changes)
      const scan = known !== version || [...inputs].some(([source, seen]) => !Object.is(read(source), seen))
      const record = <V>(source: Source<V>) => {
        const value = outer.read(source)
        inputs.set(source, value)
        return value
      }
      // If a user's function throws, the entries are half updated, and the next run must scan.
      known = -Infinity
      const changed = scan ? undefined : [...dirty]
      dirty.clear()
      runIn({ read: record }, () => update(changed))
      known = version
      return result
    },
    { equals: shallowEqual },
  )
}
