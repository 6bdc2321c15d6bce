import { engine } from './engine.js'
import type { Dependent, Link, Source } from './nodes.js'
import { enqueue, finish, report } from './scheduler.js'

/** Marks all that derives from `source`, depth first, and queues whichever of them has listeners. */
function invalidate(source: Source) {
  /** The next sibling at each level that was left for a deeper one. */
  let later: Link[] | undefined
  if (source.listeners && !source.queued) enqueue(source)
  let link = source.dependents
  while (link) {
    const { next } = link
    const stale = (link.observer as Dependent).markStale()
    if (stale?.listeners && !stale.queued) enqueue(stale)
    if (next && stale?.dependents) {
      later ??= []
      later.push(next)
    }
    link = stale?.dependents ?? next ?? later?.pop()
  }
}

/** Announces a write, and delivers it unless a caller further up is going to. */
export function notify(source: Source): void {
  engine.clock++
  if (engine.busy) return invalidate(source)
  engine.busy = true
  try {
    // With nothing derived from it, the source is the whole of the first round, and needs no queue.
    if (source.dependents) invalidate(source)
    else source.deliver()
  } catch (error) {
    report(error)
  }
  finish()
}
