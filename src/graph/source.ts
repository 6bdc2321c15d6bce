import { deliver } from './delivery.js'
import { isObserved } from './links.js'
import type { Equals, Job, Link, Source } from './nodes.js'
import { runDetached } from './scope.js'

/** A source that holds its value. Change it with `write`. A subclass may get its value elsewhere. */
export class Variable<T> implements Source<T> {
  nextJob: Job | undefined
  listeners: Link | undefined
  dependents: Link | undefined
  outside = false
  value: T
  readonly initial: T
  /** How its creator tells whether a write is a change, if not by identity. */
  equals: Equals<T> | undefined
  /** Runs for the first observer. What it returns runs when the last one has left. */
  onStart: (() => unknown) | undefined
  private onStop: unknown

  constructor(initial?: T) {
    this.value = this.initial = initial!
  }

  peek(): T {
    return this.value
  }

  peekServer(): T {
    return this.initial
  }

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
    deliver(this)
  }
}

// With a fifth shape of source (there are Variable, this, Computed and a collection's Cell), V8 would
// stop specialising the code that reads them.

/** A source whose creator keeps the value, and calls `notify` when that changes. */
export function createSource<T>(peek: () => T, peekServer: () => T, start?: () => unknown): Source<T> {
  const source = new Variable<T>()
  source.peek = peek
  source.peekServer = peekServer
  source.onStart = start
  return source
}
