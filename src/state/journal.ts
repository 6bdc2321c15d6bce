import type { Variable } from '../graph/index.js'
import type { Rows } from './model/rows.js'
import type { Ledger } from './remote/ledger.js'

/** Hears of each thing of the user's that is about to be written. The library's own inner values are not among them. */
export interface Journal {
  store<T>(variable: Variable<T>): void
  /** `held` is what a persisted store has besides its entry. */
  persisted(held: object, key: string): void
  rows<T, Id>(rows: Rows<T, Id>): void
  remote<T, Id>(ledger: Ledger<T, Id>): void
}

/** Only the helpers that isolate tests and stories set one. */
export let journal: Journal | undefined

export function setJournal(next: Journal | undefined): void {
  journal = next
}
