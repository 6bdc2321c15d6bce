import { engine } from './engine.js'
import type { Dependent, Source } from './nodes.js'
import { enqueue, finish } from './scheduler.js'

/** Marks all that derives from `source`, and queues whichever of them has listeners. */
function invalidate(source: Source) {
  const { marked } = engine
  for (let current: Source | undefined = source; current !== undefined; current = marked.pop()) {
    if (current.listeners?.next.observer !== undefined) enqueue(current)
    // Backwards, so that the first to have been attached is the first to come off the stack.
    for (let link = current.dependents?.previous; link?.observer !== undefined; link = link.previous) {
      const stale = (link.observer as Dependent).markStale()
      if (stale !== undefined) marked.push(stale)
    }
  }
}

/** Announces a write, and delivers it unless a caller further up is going to. */
export function notify(source: Source): void {
  engine.clock++
  if (engine.busy === true) return invalidate(source)
  engine.busy = true
  // With nothing derived from it, the source is the whole of the first round, and needs no queue.
  if (source.dependents !== undefined) invalidate(source)
  else source.deliver()
  finish()
}
