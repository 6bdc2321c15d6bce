import { checkForCopies } from './copies.js'
import { engine } from './engine.js'
import type { Source } from './nodes.js'
import type { Readable } from './readable.js'
import { isolate } from './scope.js'
import { subscribe } from './subscription.js'

/** A thrown error, kept as a value so that it can be cached and compared. */
export class Failure {
  constructor(readonly error: unknown) {}
}

export type Outcome<T> = T | Failure

/** Calls outside code, untracked, and returns what it returns or throws. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return isolate(work)
  } catch (error) {
    return new Failure(error)
  }
}

function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome instanceof Failure) throw outcome.error
  return outcome
}

/** `read` is written out here, so that V8 tunes one copy of it to stores and one to derived values. */
function getSnapshot<T>(this: Source<Outcome<T>>): T {
  const { reader } = engine
  if (reader !== undefined) return unwrap(reader.read(this))
  checkForCopies?.()
  return unwrap(this.peek())
}

function getServerSnapshot<T>(this: Source<Outcome<T>>): T {
  return unwrap(this.peekServer())
}

/** A Readable whose reads throw while its source holds a Failure. */
export function toFallible<T>(source: Source<Outcome<T>>): Readable<T> {
  return {
    getSnapshot: (getSnapshot<T>).bind(source),
    getServerSnapshot: (getServerSnapshot<T>).bind(source),
    subscribe: subscribe.bind(source),
  }
}
