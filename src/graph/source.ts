import { engine } from './engine.js'
import { differ, isObserved } from './links.js'
import type { Job, Link, Listener, Source } from './nodes.js'
import { report } from './scheduler.js'
import { runDetached } from './scope.js'

/** What all sources share. A subclass gives the value, and leaves the rest to the engine. */
export abstract class BaseSource<T> implements Source<T> {
  queued = false
  nextJob: Job | undefined
  listeners: Link | undefined
  dependents: Link | undefined
  outside = false
  /** Runs for the first observer. What it returns runs when the last one has left. */
  protected onStart: (() => unknown) | undefined
  private onStop: unknown

  abstract peek(): T
  abstract peekServer(): T

  start(): void {
    this.onStop = runDetached(this.onStart)
    // Starting may have ended the very observer that it was for.
    if (!isObserved(this)) this.stop()
  }

  stop(): void {
    const { onStop } = this
    this.onStop = undefined
    runDetached(onStop)
  }

  deliver(): void {
    let link = this.listeners
    if (!link) return
    // Listeners added from here on have a higher serial, and wait for the next change.
    const { serial } = engine
    let peekedAt = -1
    let value: T | undefined
    while (link && link.serial <= serial) {
      engine.upcoming = link.next
      if (peekedAt !== engine.clock) {
        peekedAt = engine.clock
        value = this.peek()
      }
      const listener = link.observer as Listener | undefined
      if (listener && differ(link.seen, value)) {
        link.seen = value
        try {
          listener()
        } catch (error) {
          report(error)
        }
      }
      link = engine.upcoming
    }
    engine.upcoming = undefined
  }
}

class CallbackSource<T> extends BaseSource<T> {
  constructor(
    readonly peek: () => T,
    readonly peekServer: () => T,
    start: (() => unknown) | undefined,
  ) {
    super()
    this.onStart = start
  }
}

/** A source whose creator keeps the value, and calls `notify` when that changes. */
export function createSource<T>(peek: () => T, peekServer: () => T, start?: () => unknown): Source<T> {
  return new CallbackSource(peek, peekServer, start)
}
