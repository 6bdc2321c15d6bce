import { engine } from './engine.js'
import type { Link, Listener, Source } from './nodes.js'
import { report } from './scheduler.js'
import { runDetached } from './scope.js'

/** What all sources share. A subclass gives the value, and leaves the rest to the engine. */
export abstract class BaseSource<T> implements Source<T> {
  queued = false
  observers = 0
  listeners: Link | undefined
  dependents: Link | undefined
  outside = false
  /** Runs for the first observer. What it returns runs when the last one has left. */
  onStart: (() => unknown) | undefined
  private onStop: unknown

  abstract peek(): T
  abstract peekServer(): T

  start(): void {
    this.onStop = runDetached(this.onStart)
    // Starting may have ended the very observer that it was for.
    if (!this.observers) this.stop()
  }

  stop(): void {
    const { onStop } = this
    this.onStop = undefined
    runDetached(onStop)
  }

  deliver(): void {
    // Listeners added from here on have a higher serial, and wait for the next change.
    const { serial } = engine
    for (let link = this.listeners?.next; link?.observer && link.serial <= serial; link = engine.upcoming) {
      engine.upcoming = link.next
      try {
        const value = this.peek()
        // Peeking a derived value runs outside code, which may have detached the link.
        const listener = link.observer as Listener | undefined
        if (listener && !Object.is(link.seen, value)) {
          link.seen = value
          listener()
        }
      } catch (error) {
        report(error)
      }
    }
    engine.upcoming = undefined
  }
}

class CallbackSource<T> extends BaseSource<T> {
  constructor(
    readonly peek: () => T,
    readonly peekServer: () => T,
  ) {
    super()
  }
}

/** A source whose creator keeps the value, and calls `notify` when that changes. */
export function createSource<T>(peek: () => T, peekServer: () => T, start?: () => unknown): Source<T> {
  const source = new CallbackSource(peek, peekServer)
  source.onStart = start
  return source
}
