// oxlint-disable typescript/unbound-method -- `hold` is given the method's `this`
import { engine } from './engine.js'
import type { Source } from './nodes.js'
import { enqueue, hold } from './scheduler.js'
import type { Variable } from './source.js'

function warn(source: Source) {
  engine.clock++
  // Outside a hold its turn is the first, so it needs no place in the queue.
  if (engine.busy === true && source.listeners !== undefined) enqueue(source)
  if (source.dependents !== undefined) engine.mark!(source)
}

/** Announces a write, and delivers it unless a caller further up is going to. Inside `hold`, call it before the write. */
export function notify(source: Source): void {
  warn(source)
  if (engine.busy === false) hold(source.deliver, source)
}

/** Gives a variable its value, and notifies. */
export function write<T>(variable: Variable<T>, value: T): void {
  warn(variable)
  variable.value = value
  if (engine.busy === false) hold(variable.deliver, variable)
}
