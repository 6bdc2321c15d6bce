import type { Absence } from './view.js'

/** What the server says of a row: all of it, some fields, or that it is gone. dating.ts makes and weighs these. */
export interface Word<T> {
  /** What becomes of the row that was known. */
  readonly apply: (known: T | undefined) => T | undefined
  /** Set for a patch. */
  readonly fields?: Partial<T>
  /** Whether the result owes nothing to the row that was known. */
  readonly final?: boolean
}

/** A change that the server has not confirmed. */
export interface Change<T, Id> {
  /** When it was made. */
  readonly date: number
  /** Set by the ledger. */
  sentAt?: number
  /** What a create shows until there is a confirmed row. */
  readonly draft: T | undefined
  /** Lays the change over a row. A delete gives undefined. If it throws, the change is dropped. */
  readonly apply: (row: T) => T | undefined
  readonly send: (serverId: Id) => void
  readonly reject: (error: unknown) => void
}

/** An open load of one row. */
export interface OpenLoad {
  readonly date: number
  /** Who wants it: a view that lacks the row, or the collection, which doubts it. Nothing aborts a `reload`. */
  readonly wantedBy: 'view' | 'doubt' | undefined
  readonly abort: () => void
}

/** All that is known of one row. An entry is never changed: the ledger replaces it. */
export interface Entry<T, Id> {
  /** Every id that finds the row. Lists use the first. */
  readonly ids: readonly Id[]
  readonly serverId: Id
  /** As the server has confirmed it. */
  readonly row: T | undefined
  /** Those that an open request may have missed, the oldest first. */
  readonly words: readonly (Word<T> & { readonly date: number })[]
  /** In the order of sending. Only the first can be on its way. */
  readonly changes: readonly Change<T, Id>[]
  /** The oldest first. */
  readonly loads: readonly OpenLoad[]
  readonly pushedAt: number
  readonly removedAt: number
  /**
   * Why the row is not there, whenever it is not. Undefined while the server has yet to say.
   * For a row that is there, a failure is that of the load that was to tell whether it is right.
   */
  readonly absence: Absence | undefined
  /** Whether it has heard of a push or of a change's reply. */
  readonly changedHere: boolean
}

/** The entry of a row that nothing is happening to. */
export function restingEntry<T, Id>(id: Id, row: T | undefined): Entry<T, Id> {
  // Every field is in the literal, or V8 would take many times as long over each copy.
  return {
    ids: [id],
    serverId: id,
    row,
    words: [],
    changes: [],
    loads: [],
    pushedAt: 0,
    removedAt: 0,
    absence: undefined,
    changedHere: false,
  }
}

/** The row under an entry's changes: the confirmed one, or else a draft that has not been removed. */
export function baseOf<T, Id>({ row, changes: [first], removedAt }: Entry<T, Id>): T | undefined {
  return row ?? (first && first.date > removedAt ? first.draft : undefined)
}

/** One entry for a draft and for what is known under the id that the server gave it. */
export function join<T, Id>(draft: Entry<T, Id>, known: Entry<T, Id>): Entry<T, Id> {
  const turnOf = (change: Change<T, Id>) => (change.sentAt ? 0 : change.date)
  return {
    ...known,
    ids: [...draft.ids, ...known.ids],
    changes: [...known.changes, ...draft.changes].sort((a, b) => turnOf(a) - turnOf(b)),
    removedAt: Math.max(draft.removedAt, known.removedAt),
  }
}
