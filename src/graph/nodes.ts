/** Something that waits in the queue for its turn to call listeners. */
export interface Job {
  queued?: boolean
  deliver(): void
}

/** The node behind every Readable. It knows who observes it; its subclass knows its value. */
export interface Source<T = unknown> extends Job {
  /** The current value, untracked. */
  peek(): T
  peekServer(): T
  /** A derived value has these: while it is fresh, `outcome` is what `peek` would give. */
  isFresh?(): boolean
  outcome?: T
  /** Runs for the first observer. */
  start(): void
  /** Runs when the last observer has left. */
  stop(): void
  /** How many links are attached to it. */
  observers: number
  /** The head of the links that are called during delivery. */
  listeners: Link | undefined
  /** The head of the links that are marked as soon as a write happens. */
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

/** One reading of a source. Attached, it is in a circular list, whose head is a link without an observer. */
export interface Link {
  source: Source
  /** Set while the link is attached. */
  observer: Observer | undefined
  /** The value that the observer last had, or its trace. */
  seen: unknown
  /** Says when it was attached. */
  serial: number
  /** Its neighbours in the source's list, or else itself. */
  previous: Link
  next: Link
  /** What the same reader read after this. */
  nextRead: Link | undefined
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

export type Equals<T> = (a: T, b: T) => boolean
