import { isolate, type Subscribable } from '../../graph/index.js'
import type { Send } from './protocol.js'
import { failure, type SentError } from './sent-error.js'

/** A thread that never pauses cannot hear what was taken. It sends all the same, after a wait that grows by this much. */
const BLIND_WAIT_MS = 10

const NOTHING = {}

/** Sends the values of a store, and knows whether the other side keeps up. */
export class Feed {
  private sent: unknown = NOTHING
  private serial = 0
  /** How many values have gone since the other side last had them all. */
  private untaken = 0
  private sentAt = 0
  /** Pending until this thread has paused, and so could have had an answer. */
  private blind: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly source: Subscribable<unknown>,
    private readonly post: Send,
  ) {}

  /** Whether another value would only queue up behind the last. */
  isAhead(): boolean {
    if (!this.untaken) return false
    return !this.blind || performance.now() - this.sentAt < this.untaken * BLIND_WAIT_MS
  }

  noteTaken(serial = this.serial): void {
    if (serial === this.serial) this.untaken = 0
  }

  /** Sends the value if it is new, or `again`. Returns the reason if that cannot be done. */
  send(again = false): SentError | undefined {
    const { serial, untaken } = this
    try {
      const value = isolate(() => this.source.getSnapshot())
      const isNew = !Object.is(value, this.sent)
      if (!isNew && !again) return undefined
      this.sent = value
      // An endpoint of the user's own making may answer at once, so the counts go first.
      if (isNew) this.serial++
      this.untaken++
      this.post({ kind: 'value', value, serial: this.serial })
      this.sentAt = performance.now()
      this.blind ??= setTimeout(() => (this.blind = undefined))
    } catch (error) {
      this.serial = serial
      this.untaken = untaken
      return failure("The store's value cannot be sent", error)
    }
  }
}
