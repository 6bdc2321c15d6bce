import { batch, isolate } from '../../graph/index.js'

let time = 0

/** Orders events. No two get the same date. */
export const now = (): number => ++time

/** Runs writes as one change, apart from whichever effect asked for them. */
export const atOnce = <T>(work: () => T): T => batch(() => isolate(work))

/** The open requests of one collection. */
export interface Requests {
  /** Calls `send` now, and later one of the handlers. If `take` throws, `fail` follows. Returns what cancels it. */
  ask: <Reply>(
    send: () => Reply | PromiseLike<Reply>,
    take: (reply: Reply) => void,
    fail: (error: unknown) => void,
    cancelled?: () => void,
  ) => () => void
  /** The function that cancels each. */
  open: Set<() => void>
}

/** `onIdle` runs when the last open request has been handled. */
export function createRequests(onIdle: () => void): Requests {
  const open = new Set<() => void>()
  return {
    open,
    ask(send, take, fail, cancelled) {
      let closed = false
      function close(handle?: () => void) {
        if (closed) return
        closed = true
        atOnce(() => {
          try {
            handle?.()
          } catch (error) {
            fail(error)
          }
          open.delete(cancel)
          if (!open.size) onIdle()
        })
      }
      const cancel = () => close(cancelled)
      open.add(cancel)
      ;(async () => isolate(send))().then(
        reply => close(() => take(reply)),
        error => close(() => fail(error)),
      )
      return cancel
    },
  }
}
