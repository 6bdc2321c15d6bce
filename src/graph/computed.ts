import { reconcile } from './batch.js'
import { engine } from './engine.js'
import { advise } from './fault.js'
import type { Dependent, Equals, Link, Source } from './nodes.js'
import { Failure, type Outcome } from './outcome.js'
import { doubtOutside } from './outside.js'
import { hold } from './scheduler.js'
import { BaseSource } from './source.js'
import { detachFrom, dropUnread, hasChanged, sawTheSame, track, type Tracker } from './tracking.js'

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

/** The source behind a derived value. */
class Computed<T> extends BaseSource<Outcome<T>> implements Tracker, Dependent {
  observer: this | undefined
  firstRead: Link | undefined
  cursor: Link | undefined

  private outcome: Outcome<T> = UNFINISHED
  private running = false
  /** Set until a run has come to its end. */
  private mustRun = true
  /** While observed: the generation in which it was marked stale, or 0 when it is fresh. */
  private staleIn = 0
  /** The time of the last check. */
  private checkedAt = -1
  /** Cleared once the outcome may owe something to an earlier run, or to a read without a link. */
  private shareable = true
  /** The same computation over server snapshots, with a cache of its own; or the other way round. */
  private twin: Computed<T> | undefined

  constructor(
    private readonly compute: () => T,
    private readonly equals: Equals<T> | undefined,
    readonly server = false,
  ) {
    super()
  }

  read<V>(source: Source<V>): V {
    return track(this, source)
  }

  noteUntracked(): void {
    this.shareable = false
  }

  peek(): Outcome<T> {
    if (this.running) return new Failure(advise('A derived value reads itself in a cycle', cycleAdvice))
    if (this.isFresh()) return this.outcome
    return engine.depth ? this.refresh() : this.pull()
  }

  peekServer(): Outcome<T> {
    if (!this.twin) {
      this.twin = new Computed(this.compute, this.equals, true)
      this.twin.twin = this
    }
    return this.twin.peek()
  }

  /** The peek that follows attaches the links, one by one, as it checks them. */
  override start(): void {
    this.observer = this
    this.staleIn = engine.generation
  }

  override stop(): void {
    this.observer = undefined
    if (engine.unobserved) return void engine.unobserved.push(this)
    const waiting: Computed<unknown>[] = [this as Computed<unknown>]
    engine.unobserved = waiting
    try {
      for (const each of waiting) if (!each.observer) detachFrom(each.firstRead)
    } finally {
      engine.unobserved = undefined
    }
  }

  markStale(): this | undefined {
    if (this.staleIn === engine.generation) return
    this.staleIn = engine.generation
    return this
  }

  private isFresh(): boolean {
    if (!this.observer) {
      // Nobody watches the outside state, so each outermost read has to ask it.
      if (this.outside && !engine.depth) doubtOutside()
      return this.checkedAt === engine.clock
    }
    return !this.staleIn && !(this.outside && this.checkedAt < engine.outsideAt)
  }

  /** The outermost refresh. */
  private pull(): Outcome<T> {
    if (!engine.busy) return hold(this.pull.bind(this))
    const outcome = this.refresh()
    return engine.postponed ? this.pullInStages() : outcome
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
    engine.postponed = undefined
    return waiting.length ? UNFINISHED : this.outcome
  }

  private refresh(): Outcome<T> {
    const { depth, reader } = engine
    if (depth > MAX_DEPTH) engine.postponed ??= this
    if (engine.postponed) return UNFINISHED
    this.staleIn = 0
    this.checkedAt = engine.clock
    this.running = true
    engine.depth++
    try {
      if ((this.mustRun || hasChanged(this)) && !engine.postponed) this.run()
    } catch (error) {
      if (!engine.postponed) {
        // If the stack is so full that the second line fails too, the old value must not stay.
        this.outcome = UNFINISHED
        this.outcome = new Failure(error)
      }
    } finally {
      this.running = false
      engine.depth = depth
      engine.reader = reader
    }
    if (!engine.postponed) return this.outcome
    // What it found rests on an unfinished source, even if its function caught that error.
    this.staleIn = this.checkedAt = -1
    return UNFINISHED
  }

  private run() {
    const { compute, equals, twin, outcome: previous } = this
    if (previous !== UNFINISHED) this.shareable = false
    engine.depth += 2
    engine.reader = this
    let next: Outcome<T>
    try {
      next = compute()
    } finally {
      this.mustRun = !!engine.postponed
      dropUnread(this)
    }
    if (this.mustRun) return
    if (previous instanceof Failure) {
      // One identity for both snapshots spares React a render, and a fallback, after hydration.
      if (this.shareable && twin?.shareable && !twin.mustRun && sawTheSame(this, twin)) next = twin.outcome
    } else if (equals) next = reconcile(this, previous, next, equals)
    this.outcome = next
  }
}

/** A source that caches what `compute` returns or throws. Without `equals`, results compare by identity. */
export function createComputed<T>(compute: () => T, equals?: Equals<T>): Source<Outcome<T>> {
  return new Computed(compute, equals)
}
