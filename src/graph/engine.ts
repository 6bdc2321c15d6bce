// How the graph works
//
// A source holds a value. A link records that somebody read it, and what they saw. A write pushes
// only a warning: it marks the derived values below it as stale, and queues every source on the way
// that has listeners. Values are pulled: a stale derived value compares each source with what its
// link saw, in reading order, and runs again at the first that differs. The queue is delivered in
// rounds when the outermost `hold` ends, and a listener is called if the value differs from what
// its own link saw. An effect is a listener of each source that it read.
//
// Invariants
//
// 1. Change is decided by comparing values, never by counting writes. So a write that is undone is
//    silent, and a needless warning costs only a check.
// 2. A link is attached exactly while its reader is observed. Sources do not hold an unobserved
//    derived value, so it gets no warnings, and checks its links whenever `clock` has moved.
// 3. A detached link refers to no other reader's link, and holds an object that it saw only as a
//    trace. Whatever is kept after it has ended keeps nothing else alive.
// 4. While any reader runs, `busy` is set: no listener is called in the middle of a computation.
//    So there is one delivery at a time, and it runs under no reader.
// 5. A reader attaches its new links before it detaches its old ones, so a source that is still
//    needed never stops and starts again.
// 6. Marking and detaching are loops. Pulling recurses, but only to a fixed depth (computed.ts).
// 7. Only a reader's own function runs under it. All other outside code goes through `isolate`.
// 8. Any call may throw, since the stack may run out there. So the warning goes before the write, a
//    field says that a step was taken only once it has been, and what restores the engine calls nothing.
//
// The hot paths compare with `undefined`, `true` and `false`, which V8 does much faster than it tests for truth.
// The build joins this folder into one module (scripts/join-graph.ts).

import type { Equals, Job, Link, Reader, Source } from './nodes.js'

/** Hears of each subscription that opens or ends. Only `themebind/testing` sets one. */
export interface Monitor {
  add(subscription: object): void
  delete(subscription: object): void
}

/** All the ambient state there is. Nothing outside this folder sees it. */
interface Engine {
  /** The derived value or effect that is running. */
  reader?: Reader | undefined
  /** Goes up with every write. */
  clock: number
  /** The time at which state that lives elsewhere may last have changed. */
  outsideAt: number
  /** The serial of the link that was attached last. */
  serial: number

  /** Whether a caller further up will deliver what is queued. */
  busy: boolean
  /** The queue, as a list: its ends, and how many jobs it holds. */
  firstJob: Job | undefined
  lastJob: Job | undefined
  jobs: number
  /** Marks the dependents of a source. The first to be attached brings it, so a program of plain stores does not bundle it. */
  mark?: (source: Source) => void
  /** The link that the delivery under way visits next. */
  upcoming?: Link | undefined
  /** What the outermost write throws once everyone has been served. */
  errors: unknown[]
  /** Goes up when an error may have cut marking or delivery short. What was marked before is then marked again. */
  generation: number
  /** Set during a batch: see `reconcile`. */
  settle?: (<T>(source: Source, previous: T, next: T, equals: Equals<T>) => T) | undefined

  /** How much of the stack the derived values that are being pulled take up. */
  depth: number
  /** The derived value that was too deep to pull from where it was needed. */
  postponed?: Source | undefined
  /** Derived values that have lost their last observer, and have yet to detach their own links. */
  unobserved?: Source[] | undefined

  monitor?: Monitor | undefined
}

// The fields of the hot paths are in the literal, or V8 would keep them in a second allocation.
export const engine: Engine = {
  reader: undefined,
  upcoming: undefined,
  postponed: undefined,
  clock: 0,
  outsideAt: 0,
  serial: 0,
  busy: false,
  firstJob: undefined,
  lastJob: undefined,
  jobs: 0,
  errors: [],
  generation: 1,
  depth: 0,
}
