import { watchLifeline } from './lifeline.js'

/** The connections to one endpoint. */
export interface Audience {
  has(connection: string | undefined): boolean
  /** With a lock, the connection also leaves when that is released. */
  add(connection: string | undefined, lock?: string): void
  remove(connection: string | undefined): void
  end(): void
}

/** Runs `subscribe` now, ends it when the last connection has left, and runs it again when the next one comes. */
export function createAudience(subscribe: () => () => void): Audience {
  const stays = new Map<string | undefined, AbortController>()
  let unsubscribe: (() => void) | undefined = subscribe()

  function letGo() {
    const pending = unsubscribe
    unsubscribe = undefined
    pending?.()
  }

  function remove(connection: string | undefined) {
    stays.get(connection)?.abort()
    stays.delete(connection)
    if (!stays.size) letGo()
  }

  return {
    has: connection => stays.has(connection),
    add(connection, lock) {
      const stay = stays.get(connection) ?? new AbortController()
      stays.set(connection, stay)
      if (lock) void watchLifeline(lock, stay, () => stay.signal.aborted || remove(connection))
      unsubscribe ??= subscribe()
    },
    remove,
    end() {
      for (const stay of stays.values()) stay.abort()
      letGo()
    },
  }
}
