import { settle, type Equals } from './batch.js'
import { fault } from './fault.js'
import { Failure, type Outcome } from './outcome.js'
import { expireUnwatched } from './polling.js'
import { busy, generation, hold } from './scheduler.js'
import {
  attachDependent,
  clock,
  createLink,
  deliver,
  invalidate,
  type Dependent,
  type Link,
  type Source,
} from './source.js'
import { Tracker } from './tracker.js'

/** How many derived values are being brought up to date, one inside the other. */
let depth = 0

/**
 * The source behind a derived value. A write only marks its observed dependents as stale. A read
 * then compares each source with what was seen of it, and recomputes if one differs. So no value
 * is made from half an update.
 */
export class Computed<T> extends Tracker implements Source<Outcome<T>>, Dependent {
  queued = false
  after: undefined
  observers = 0
  stop: unknown
  deliver = deliver
  listeners: Link = createLink(this)
  dependents: Link | undefined

  private readonly compute: () => T
  private readonly equals: Equals<T>
  private outcome: Outcome<T> = new Failure(undefined)
  private running = false
  /** While observed: the generation in which it was marked stale, or 0 when it is fresh. */
  private staleIn = 0
  /** While unobserved: the time of the last check, or -1 before the first run. */
  private checkedAt = -1
  /** The same computation over server snapshots, with a cache of its own. */
  private twin: Computed<T> | undefined

  constructor(compute: () => T, equals: Equals<T>, server = false) {
    super()
    this.server = server
    this.compute = compute
    this.equals = equals
  }

  peek(): Outcome<T> {
    if (this.running) return new Failure(fault('cycle', 'A derived value reads itself in a cycle'))
    if (!depth) expireUnwatched()
    if (this.live ? this.staleIn : this.checkedAt !== clock) {
      if (busy) this.refresh()
      else hold(() => this.refresh())
    }
    return this.outcome
  }

  peekServer(): Outcome<T> {
    return (this.twin ??= new Computed(this.compute, this.equals, true)).peek()
  }

  /** The peek that follows attaches the sources, one by one, as it checks them. */
  start(): () => void {
    this.live = true
    this.staleIn = generation
    return () => this.release()
  }

  markStale(): void {
    if (this.staleIn === generation) return
    this.staleIn = generation
    invalidate(this)
  }

  protected connect(link: Link): void {
    attachDependent(link, this)
  }

  private refresh() {
    const first = this.checkedAt < 0
    this.staleIn = 0
    this.checkedAt = clock
    this.running = true
    depth++
    try {
      if (first || this.changed()) {
        const next = this.run(this.compute)
        const previous = this.outcome
        const equals = this.equals
        if (equals === Object.is || previous instanceof Failure) this.outcome = next
        else if (!equals(previous, next)) this.outcome = settle ? settle(this, previous, next, equals) : next
      }
    } catch (error) {
      this.outcome = new Failure(error)
    } finally {
      this.running = false
      depth--
    }
  }
}
