import { settle, type Equals } from './batch.js'
import { fault } from './fault.js'
import { Failure, toFallible, type Outcome } from './outcome.js'
import { expireUnwatched } from './polling.js'
import type { Readable } from './readable.js'
import { generation, hold } from './scheduler.js'
import { clock, createSource, invalidate, type Source } from './source.js'
import { Tracker } from './tracker.js'

/** Options of `derive`. */
export interface DeriveOptions<T> {
  /** Decides whether a new result is a change. Defaults to `Object.is`. */
  equals?: Equals<T>
  /** Turns an error of `compute` into a value. */
  fallback?: (error: unknown) => T
}

/** How many derived values are being brought up to date, one inside the other. */
let depth = 0

/**
 * A write only marks its observed dependents as stale. A read then compares each source with what
 * was seen of it, and recomputes if one differs. So no value is made from half an update.
 */
function createComputed<T>(compute: () => T, equals: Equals<T>, server?: boolean): Source<Outcome<T>> {
  let outcome: Outcome<T> = new Failure(undefined)
  let running = false
  /** While observed: the generation in which it was marked stale, or 0 when it is fresh. */
  let staleIn = 0
  /** While unobserved: the time of the last check, or -1 before the first run. */
  let checkedAt = -1
  /** The same computation over server snapshots, with a cache of its own. */
  let twin: Source<Outcome<T>> | undefined

  const tracker = new Tracker(() => {
    if (staleIn === generation) return
    staleIn = generation
    invalidate(source)
  }, server)

  function refresh() {
    const first = checkedAt < 0
    staleIn = 0
    checkedAt = clock
    running = true
    depth++
    try {
      if (first || tracker.changed()) {
        const next = tracker.run(compute)
        if (outcome instanceof Failure) outcome = next
        else if (!equals(outcome, next)) outcome = settle ? settle(source, outcome, next, equals) : next
      }
    } catch (error) {
      outcome = new Failure(error)
    } finally {
      running = false
      depth--
    }
  }

  const source = createSource<Outcome<T>>(
    () => {
      if (running) return new Failure(fault('cycle', 'A derived value reads itself in a cycle'))
      if (!depth) expireUnwatched()
      if (tracker.live ? staleIn : checkedAt !== clock) {
        if (depth) refresh()
        else hold(refresh)
      }
      return outcome
    },
    () => (twin ??= createComputed(compute, equals, true)).peek(),
    () => {
      // The peek that follows attaches the sources, one by one, as it checks them.
      tracker.live = true
      staleIn = generation
      return () => tracker.release()
    },
  )
  return source
}

/**
 * A value computed from other Readables: lazy, cached and glitch-free. An error is thrown again on
 * every read until a source changes.
 */
export function derive<T>(compute: () => T, { equals = Object.is, fallback }: DeriveOptions<T> = {}): Readable<T> {
  const guarded =
    fallback &&
    (() => {
      try {
        return compute()
      } catch (error) {
        return fallback(error)
      }
    })
  return toFallible(createComputed(guarded ?? compute, equals))
}
