/** Something that waits in the queue for its turn to call listeners. */
export interface Job {
  nextJob: Job | undefined
  deliver(): void
}

/** The node behind every Readable. It knows who observes it; its subclass knows its value. */
export interface Source<T = unknown> extends Job {
  /** The current value, untracked. */
  peek(): T
  peekServer(): T
  /** Runs for the first observer. */
  start(): void
  /** Runs when the last observer has left. */
  stop(): void
  /** The first of the links that are called during delivery. */
  listeners: Link | undefined
  /** The first of the links that are marked as soon as a write happens. */
  dependents: Link | undefined
  /** Whether the value rests on state that lives elsewhere, and so can change before we are told. */
  outside: boolean
}

export type Listener = () => void

/** What is computed from a source, and has to know at once that it may be out of date. */
export interface Dependent {
  /** Returns the source whose own observers must be told next, unless they have been. */
  markStale(): Source | undefined
}

export type Observer = Listener | Dependent

/** A place in the list of what one reader has read: the reader itself, or a link. */
export interface Place {
  /** The link of the read that came next. */
  nextRead: Link | undefined
}

/** One reading of a source. Attached, it is in one of the source's two lists. */
export interface Link extends Place {
  source: Source
  /** Set while the link is attached. */
  observer: Observer | undefined
  /** The value that the observer last had, or its trace. */
  seen: unknown
  /** Says when it was attached. */
  serial: number
  /** Its neighbours in the source's list. The `previous` of the first link is the last. */
  previous: Link | undefined
  next: Link | undefined
}

/** Whatever is told of the reads that happen while it runs. */
export interface Reader {
  read<T>(source: Source<T>): T
  /** Reads give server snapshots. */
  server?: boolean | undefined
  /** Takes charge of an effect created here. */
  owner?: Owner | undefined
  /** Whether it has read a source that is `outside`. */
  outside?: boolean
  /** Hears of a read inside `untrack`. */
  noteUntracked?(): void
}

/** An effect, as the effects inside it see it. */
export interface Owner {
  cleanups: Set<() => void> | undefined
  runIfChanged(): void
}

/** Whether two values count as the same, so that going from one to the other is no change. */
export type Equals<T> = (a: T, b: T) => boolean
