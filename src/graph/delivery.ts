import { engine } from './engine.js'
import type { Listener, Source } from './nodes.js'
import { isSame } from './same.js'
import { report } from './scheduler.js'

/** Calls each listener that has not had the present value. */
export function deliver(source: Source): void {
  // Listeners added from here on have a higher serial, and wait for the next change.
  const { serial } = engine
  for (let link = source.listeners; link !== undefined && link.serial <= serial; link = engine.upcoming) {
    engine.upcoming = link.next
    try {
      const value = source.peek()
      // Peeking a derived value runs outside code, which may have detached the link.
      const listener = link.observer as Listener | undefined
      if (listener !== undefined && !isSame(link.seen, value)) {
        link.seen = value
        listener()
      }
    } catch (error) {
      report(error)
    }
  }
  engine.upcoming = undefined
}
