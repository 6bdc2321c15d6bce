import { batch, isolate } from '../../graph/index.js'

let time = 0

/** Orders events. No two get the same date. */
export const now = (): number => ++time

/** Runs writes as one change, apart from whichever effect asked for them. */
export const atOnce = <T>(work: () => T): T => batch(() => isolate(work))

/**
 * A promise whose executor runs `atOnce`. It tells of that work alone: what an observer throws becomes
 * an unhandled rejection, as it does when a reply arrives.
 */
export function promiseAtOnce<T>(
  work: (resolve: (value: T | PromiseLike<T>) => void, reject: (error: unknown) => void) => void,
): Promise<T> {
  // oxlint-disable-next-line no-async-promise-executor -- which keeps an observer's error from this promise
  return new Promise(async (resolve, reject) =>
    atOnce(() => {
      try {
        work(resolve, reject)
      } catch (error) {
        reject(error)
      }
    }),
  )
}

/** By its shape, since a polyfill or another realm has a class of its own. */
export function isResponse(reply: unknown): reply is Response {
  return typeof (reply as Partial<Response> | undefined)?.json === 'function' && 'ok' in (reply as object)
}

function unlessRefused<Reply>(reply: Reply) {
  if (isResponse(reply) && !reply.ok) throw Error(`The server answered ${reply.status}`, { cause: reply })
  return reply
}

/** The open requests of one collection. */
export interface Requests {
  /**
   * Calls `send` now, and later one of the handlers. If `take` throws, `fail` follows. Returns what cancels it.
   * A request whose reply may speak of any row gives its `date`.
   */
  ask: <Reply>(
    send: () => Reply | PromiseLike<Reply>,
    take: (reply: Reply) => void,
    fail: (error: unknown) => void,
    cancelled?: () => void,
    date?: number,
  ) => () => void
  cancelAll: () => void
  /** The earliest date that an open request gave. */
  oldest: () => number
  /** The records of all that is under way. Clearing them leaves it unanswered. */
  activity: { clear(): void }[]
}

/** `onClosed` runs after each request has been handled. */
export function createRequests(onClosed: () => void): Requests {
  const open = new Set<() => void>()
  const dates = new Set<number | undefined>()
  return {
    ask(send, take, fail, cancelled, date) {
      function close(handle?: () => void) {
        if (!open.delete(cancel)) return
        atOnce(() => {
          try {
            handle?.()
          } catch (error) {
            fail(error)
          }
          dates.delete(date)
          onClosed()
        })
      }
      const cancel = () => close(cancelled)
      open.add(cancel)
      if (date) dates.add(date)
      ;(async () => isolate(send))().then(
        reply => close(() => take(unlessRefused(reply))),
        error => close(() => fail(error)),
      )
      return cancel
    },
    cancelAll: () => open.forEach(cancel => cancel()),
    oldest: () => dates.values().next().value ?? Infinity,
    activity: [open, dates],
  }
}
