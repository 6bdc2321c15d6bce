// How replies out of order come to one row
//
// Whatever the server says of a row is a word, with a date. A fetch or a load dates from when it began,
// and the rest from when it arrived. A word that comes late is applied all the same, and then each later
// word is applied again on top of it. So an entry keeps its words for as long as an older request is open.

import type { Equals } from '../../graph/index.js'
import { applyPatch } from '../model/items.js'
import type { Entry, Word } from './entry.js'
import { GONE } from './view.js'

/** Joins a whole row from the server with the confirmed one. */
export type Merge<T> = (known: T, incoming: T) => T

/** Left out for the reply to a fetch or a load. */
export type Origin = 'push' | 'change'

/** The word that this is the row, or that there is none. */
export function whole<T>(row?: T, merge?: Merge<T>): Word<T> {
  return row && merge ? { apply: known => (known ? merge(known, row) : row) } : { apply: () => row, final: true }
}

/**
 * The word that a row has these fields. It never changes a row's id, since a patch may hold the temporary one.
 * `checkId` gets a row that would have had another.
 */
export function patched<T>(given: Partial<T>, idOf: (row: T) => unknown, checkId: (row: T) => void): Word<T> {
  const fields = { ...given }
  let below: T | undefined
  let result: T | undefined
  function lay(row: T) {
    const keepsId = (other: T) => Object.is(idOf(other), idOf(row))
    const next = applyPatch(row, fields)
    if (keepsId(next)) return next
    checkId(next)
    for (const name in fields)
      if (!keepsId(applyPatch(row, { [name]: fields[name] } as Partial<T>))) delete fields[name]
    return applyPatch(row, fields)
  }
  return {
    fields,
    apply(row) {
      // Instances compare by identity, so the same row has to give the same result.
      if (row !== below) result = row && lay(row)
      below = row
      return result
    },
  }
}

/** Whether nothing of the earlier word shows through the later. */
function covers<T>({ final, fields }: Word<T>, earlier: Word<T>) {
  return final || (fields && earlier.fields && Object.keys(earlier.fields).every(name => name in fields))
}

/** What a row becomes by each of these words in turn. */
export function replay<T>(row: T | undefined, words: readonly Word<T>[]): T | undefined {
  return words.reduce((known, word) => word.apply(known), row)
}

/** The entry once it has heard a word. A row that `equals` the confirmed one leaves that in place. */
export function hear<T, Id>(
  entry: Entry<T, Id>,
  word: Word<T>,
  date: number,
  equals: Equals<T>,
  origin?: Origin,
): Entry<T, Id> {
  const known = entry.row
  const later = entry.words.filter(other => other.date > date)
  if (later.some(other => other.final)) return entry
  const row = replay(known, [word, ...later])
  // A row that has been patched since was there after all.
  if (!row && later.length) return entry
  return {
    ...entry,
    row: known && row && origin !== 'change' && equals(known, row) ? known : row,
    words: [...entry.words.filter(other => other.date < date && !covers(word, other)), { date, ...word }, ...later],
    pushedAt: origin === 'push' ? date : entry.pushedAt,
    // A reply that lacks a row we never had removes nothing: it may be from before the row's create.
    removedAt: !row && word.final && (known || origin) ? date : entry.removedAt,
    changedHere: entry.changedHere || !!origin,
    // A load that began later may yet find the row.
    absence: word.fields || entry.loads.some(load => load.date > date) ? entry.absence : GONE,
  }
}
