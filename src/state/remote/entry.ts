import type { Absence } from './view.js'

/** A change that the server has not confirmed. */
export interface Change<T, Id> {
  /** Lays the change over a row. A delete gives undefined. */
  apply: (row: T) => T | undefined
  /** What a create shows until there is a confirmed row. */
  draft?: T | undefined
  /** When it was made, or 0 once it has been sent. */
  waitingSince: number
  /** Whether the row was pushed while this change was on its way. */
  crossed?: boolean
  send: (serverId: Id) => void
  reject: (error: unknown) => void
}

/** What is known of a row besides its content. It is kept only while something needs it. */
export interface Entry<T, Id> {
  /** Every id that finds the row. Lists use the first. */
  ids: Id[]
  serverId: Id
  /** In the order of sending. Only the first can be on its way. */
  changes: Change<T, Id>[]
  /** How many observed values require the row. */
  watchers: number
  /** When the latest load began, or 0 once it has ended. */
  loadingSince: number
  /** Aborts the load that a view began. */
  abort?: () => void
  /** Why the row is not there, whenever it is not. Undefined while the server has yet to say. */
  absence?: Absence | undefined
  /** Set from an edit that crossed a push until the whole row is known again. */
  unsure?: boolean
}

/** The part of an entry that readers track, under each of its ids. */
export interface Note<Id> {
  listedId: Id
  saving: boolean
  absence: Absence | undefined
}
