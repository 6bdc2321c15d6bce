import {
  createComputed,
  createSource,
  Inputs,
  isObserved,
  isReadingServer,
  read,
  toFallible,
  type Readable,
} from '../../graph/index.js'
import { sameItems } from '../same-in-order.js'
import { Matches, type Part } from './matches.js'
import { toCriteria, type Criteria, type GivenQueryOptions } from './query-options.js'
import type { Rows } from './rows.js'
import { SortedIds } from './sorted-ids.js'

function listInitial<T, Id>(rows: Rows<T, Id>, { test, order }: Criteria<T>): readonly Id[] {
  const sorted = new SortedIds<Id>(order)
  let rank = 0
  for (const [id, item] of rows.initial) {
    const match = test(item)
    if (match) sorted.set(id, match[0], rank++)
  }
  sorted.commit()
  return sorted.ids
}

/**
 * A query is in one of three states:
 *
 * - watching: it is observed, and its matches hear of each write
 * - resting: it is not, and its matches hold for one edition of the rows. The next write lets go of
 *   them, and so of the old items in them
 * - blank: it has no matches, or an error has left them half updated, and its next run tests every row
 */
export function createQuery<T, Id>(rows: Rows<T, Id>, options: GivenQueryOptions<T> = {}): Readable<readonly Id[]> {
  const criteria = toCriteria(options)
  // For a source that many rows read, one record takes far less room, and testing every row little more time.
  const inputs = new Inputs<Part<Id>>(() => 32 + rows.current.size / 4)
  const resting = new WeakMap<object, Matches<T, Id>>()
  let watching: Matches<T, Id> | undefined
  let listed: readonly Id[] | undefined
  let result: readonly Id[] = []

  function watch(matches: Matches<T, Id> | undefined) {
    if (watching) rows.watchers.delete(watching)
    watching = matches
    if (watching) rows.watchers.add(watching)
  }

  /** It has no value. It starts and stops as the query is observed. */
  const presence = createSource(nothing, nothing, () => {
    watch(resting.get(rows.edition.peek()))
    return () => {
      if (watching) resting.set(watching.edition, watching)
      watch(undefined)
    }
  })

  function listCurrent() {
    const edition = rows.edition.peek()
    const known = watching ?? resting.get(edition)
    const matches = known?.intact ? known : new Matches(rows, criteria, inputs)
    if (!isObserved(presence)) resting.set(edition, matches)
    else if (matches !== watching) watch(matches)
    return matches.catchUp()
  }

  /** An equal list keeps its identity, from the server's to the client's too, which spares a render after hydration. */
  function reuse(ids: readonly Id[]) {
    if (ids !== listed && !sameItems(result, ids)) result = ids
    listed = ids
    return result
  }

  function compute() {
    if (isReadingServer()) return reuse(listInitial(rows, criteria))
    read(rows.edition)
    read(presence)
    read(inputs.source)
    return reuse(inputs.run(listCurrent))
  }

  return toFallible(createComputed(compute, sameItems))
}

function nothing() {}
