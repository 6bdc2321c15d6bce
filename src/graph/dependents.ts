import { engine } from './engine.js'
import { attach, createLink, detach } from './links.js'
import type { Dependent, Link, Source } from './nodes.js'
import { enqueue } from './scheduler.js'

/** Marks all that derives from `source`, depth first, and queues whichever of them has listeners. */
function mark(source: Source) {
  /** The links to come back to. */
  const passed: Link[] = []
  let link = source.dependents
  try {
    while (link !== undefined) {
      const stale = (link.observer as Dependent).markStale()
      if (stale?.listeners !== undefined) enqueue(stale)
      const below = stale?.dependents
      if (below !== undefined && link.next !== undefined) passed.push(link.next)
      link = below ?? link.next ?? passed.pop()
    }
  } catch (error) {
    engine.generation++
    throw error
  }
}

export function attachDependent(link: Link, dependent: Dependent): void {
  engine.mark = mark
  attach(link, dependent)
}

/** Passes the leader's warnings on to the observers of `follower`, until the result is called. Use it in a `start`. */
export function relay(leader: Source, follower: Source): () => void {
  const link = createLink(leader)
  attachDependent(link, { markStale: () => follower })
  return () => detach(link)
}
