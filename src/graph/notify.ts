import { engine } from './engine.js'
import type { Source } from './nodes.js'
import { enqueue, finish } from './scheduler.js'

/** Announces a write, and delivers it unless a caller further up is going to. */
export function notify(source: Source): void {
  const { busy } = engine
  engine.clock++
  if (busy === true && source.listeners !== undefined) enqueue(source)
  if (source.dependents !== undefined) engine.mark!(source)
  if (busy === true) return
  engine.busy = true
  // Its turn is the first, so it needs no place in the queue.
  source.deliver()
  finish()
}
