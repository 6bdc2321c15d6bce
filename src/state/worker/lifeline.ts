// A worker that calls `close()`, or a tab that dies behind a port, sends no word of it. But a Web Lock
// that it holds is released then, which the other side can wait for. Locks need a secure context.
import { uniqueName } from './protocol.js'

/** The last messages of a thread can arrive after its lock is free. */
const LAST_MESSAGES_MS = 100

function lockManager(): LockManager | undefined {
  // Node has events for all of this, and a lock would keep its thread alive.
  return 'process' in globalThis && !('importScripts' in globalThis || 'document' in globalThis)
    ? undefined
    : globalThis.navigator?.locks
}

/** Takes a lock until `signal` aborts. Calls `ready` with its name, or with none if there is no lock to be had. */
export function holdLifeline(signal: AbortSignal, ready: (name: string | undefined) => void): void {
  const locks = lockManager()
  if (!locks) return ready(undefined)
  const name = uniqueName()
  const released = new Promise(resolve => signal.addEventListener('abort', resolve))
  locks
    .request(name, () => {
      ready(name)
      return released
    })
    .catch(() => ready(undefined))
}

interface Watch {
  signal: AbortSignal
  /** Whether the holder is sure to have the same locks as this side, as a page's own worker does. */
  sharesLocks?: boolean
}

/** Calls `lost` when the holder of the lock is gone. */
export async function watchLifeline(name: string, { signal, sharesLocks }: Watch, lost: () => void): Promise<void> {
  try {
    const locks = lockManager()!
    // Another origin, or a frame in another site's page, has locks of its own. Such a lock seems free from the start.
    if (!sharesLocks && (await locks.request(name, { mode: 'shared', ifAvailable: true }, lock => !!lock))) return
    await locks.request(name, { mode: 'shared', signal }, () => setTimeout(lost, LAST_MESSAGES_MS))
  } catch {
    // The connection was closed first, or this side has no locks.
  }
}
