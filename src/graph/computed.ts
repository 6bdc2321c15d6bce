import { reconcile } from './batch.js'
import { deliver } from './delivery.js'
import { engine } from './engine.js'
import { advise } from './fault.js'
import type { Dependent, Equals, Job, Link, Place, Source } from './nodes.js'
import { Failure, type Outcome } from './outcome.js'
import { doubtOutside } from './outside.js'
import { hold } from './scheduler.js'
import { hasRoom } from './stack.js'
import { detachAll, dropUnread, dropUnreadAfterError, hasChanged, sawTheSame, track, type Tracker } from './tracking.js'

declare const process: { env: { NODE_ENV?: string } }

const cycleAdvice = () =>
  process.env.NODE_ENV !== 'production' &&
  'Move what the values in the cycle share into a store or another derived value.'

/** The share of the stack that a pull may take. A check counts for one, and a run for two more. */
const MAX_DEPTH = 1200
/** Ends a pull that gets no nearer, as when each run makes the next derived value. */
const MAX_STAGES = 1000

/** The outcome of a derived value that could not be brought up to date. */
const UNFINISHED = /* @__PURE__ */ new Failure(/* @__PURE__ */ RangeError('A chain of derived values is too deep'))

/** In `checkedAt`, where no time of the clock can stand. */
const NEVER = -1
const RUNNING = -2

/** The source behind a derived value. */
export class Computed<T> implements Source<Outcome<T>>, Tracker, Dependent {
  // It does not inherit these, since V8 takes much longer to construct a subclass. The fields that it has
  // in common with a Variable, an Effect or a link stand at the same positions, where one load serves all.
  nextJob: Job | undefined
  listeners: Link | undefined
  dependents: Link | undefined
  outside = false

  nextRead: Link | undefined
  cursor: Place = this
  observer: this | undefined
  readonly server: boolean

  readonly compute: () => T
  private readonly equals: Equals<T> | undefined
  outcome: Outcome<T> = UNFINISHED
  /** Set until a run has come to its end. */
  private mustRun = true
  /** While observed: the generation in which it was marked stale, or 0 when it is fresh. */
  private staleIn = 0
  /** The time at which the last check began. */
  private checkedAt = NEVER
  /** Cleared once the outcome may owe something to an earlier run, or to a read without a link. */
  private shareable = true
  /** The same computation over server snapshots, with a cache of its own; or the other way round. */
  private twin: Computed<T> | undefined

  constructor(compute: () => T, equals: Equals<T> | undefined, server: boolean) {
    this.compute = compute
    this.equals = equals
    this.server = server
  }

  read<V>(source: Source<V>): V {
    return track(this, source)
  }

  noteUntracked(): void {
    this.shareable = false
  }

  peek(): Outcome<T> {
    if (this.isFresh()) return this.outcome
    if (this.checkedAt === RUNNING) return new Failure(advise('A derived value reads itself in a cycle', cycleAdvice))
    // oxlint-disable-next-line typescript/unbound-method -- `hold` is given the method's `this`
    return engine.depth === 0 ? hold(this.pull, this) : this.refresh()
  }

  peekServer(): Outcome<T> {
    this.twin ??= new Computed(this.compute, this.equals, true)
    this.twin.twin = this
    return this.twin.peek()
  }

  /** The peek that follows attaches the links, one by one, as it checks them. */
  start(): void {
    this.observer = this
    this.staleIn = engine.generation
  }

  stop(): void {
    this.observer = undefined
    if (engine.unobserved) return void engine.unobserved.push(this)
    const waiting = [this as Computed<unknown>]
    engine.unobserved = waiting
    try {
      for (const each of waiting) if (!each.observer) detachAll(each)
    } finally {
      engine.unobserved = undefined
    }
  }

  deliver(): void {
    deliver(this)
  }

  markStale(): this | undefined {
    if (this.staleIn === engine.generation) return
    this.staleIn = engine.generation
    return this
  }

  isFresh(): boolean {
    if (this.observer !== undefined)
      return this.staleIn === 0 && this.checkedAt >= (this.outside === true ? engine.outsideAt : 0)
    // Nobody watches the outside state, so each outermost read has to ask it.
    if (this.outside === true && engine.depth === 0) doubtOutside()
    return this.checkedAt === engine.clock
  }

  /** The outermost refresh. */
  private pull(): Outcome<T> {
    try {
      const outcome = this.refresh()
      return engine.postponed === undefined ? outcome : this.pullInStages()
    } finally {
      engine.postponed = undefined
    }
  }

  /** Refreshes the value that was too deep from here, where the stack is short, and then those that waited for it. */
  private pullInStages(): Outcome<T> {
    const waiting = [this as Computed<unknown>]
    for (let stage = 0; stage < MAX_STAGES && waiting.length; stage++) {
      const current = (engine.postponed as Computed<unknown> | undefined) ?? waiting.pop()!
      engine.postponed = undefined
      current.refresh()
      if (engine.postponed) waiting.push(current)
    }
    return waiting.length ? UNFINISHED : this.outcome
  }

  private refresh(): Outcome<T> {
    const { clock, depth } = engine
    if (depth > MAX_DEPTH) {
      engine.postponed ??= this
      return UNFINISHED
    }
    this.staleIn = 0
    this.checkedAt = RUNNING
    engine.depth = depth + 1
    let finished = false
    try {
      if ((this.mustRun === true || hasChanged(this)) && engine.postponed === undefined) this.run()
      finished = engine.postponed === undefined
    } finally {
      engine.depth = depth
      this.checkedAt = clock
      if (finished === false) {
        this.staleIn = this.checkedAt = NEVER
        // Some of its sources may still be marked.
        engine.generation++
      }
    }
    return finished ? this.outcome : UNFINISHED
  }

  private run() {
    const { compute, equals, outcome: previous } = this
    const { reader } = engine
    if (previous !== UNFINISHED) this.shareable = false
    engine.reader = this.cursor = this
    engine.depth += 2
    this.mustRun = true
    let next: Outcome<T>
    try {
      next = compute()
      if (equals !== undefined && !(previous instanceof Failure)) next = reconcile(this, previous, next, equals)
      dropUnread(this)
    } catch (error) {
      if (!hasRoom()) throw error
      dropUnreadAfterError(this)
      next = new Failure(error)
    } finally {
      engine.reader = reader
    }
    // Such a result rests on an unfinished source, even if the function caught that error.
    if (engine.postponed !== undefined) return
    this.outcome = this.twin !== undefined && this.repeats(this.twin) ? this.twin.outcome : next
    this.mustRun = false
  }

  /** Whether the twin has done the same work. One identity for both snapshots spares React a render, and a fallback, after hydration. */
  private repeats(twin: Computed<T>) {
    return this.shareable && twin.shareable && !twin.mustRun && sawTheSame(this, twin)
  }
}

/** A source that caches what `compute` returns or throws. Without `equals`, results compare by identity. */
export function createComputed<T>(compute: () => T, equals?: Equals<T>): Source<Outcome<T>> {
  return new Computed(compute, equals, false)
}
