// A worker that calls `close()`, or dies behind a port, sends no word of it. But a Web Lock that
// it holds is released then, which the other side can wait for. Locks need a secure context.
import { uniqueName } from './protocol.js'

/** The last messages of a worker can arrive after its lock is free. */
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
  const name = `${globalThis.origin} ${uniqueName()}`
  const released = new Promise(resolve => signal.addEventListener('abort', resolve))
  locks
    .request(name, () => {
      ready(name)
      return released
    })
    .catch(() => ready(undefined))
}

/** Calls `lost` when the holder of the lock is gone. */
export async function watchLifeline(name: string, signal: AbortSignal, lost: () => void): Promise<void> {
  try {
    const locks = lockManager()
    // A worker of another origin holds its lock out of our sight, where it would seem free.
    if (!locks || !name.startsWith(`${globalThis.origin} `)) return
    await locks.request(name, { mode: 'shared', signal }, () => setTimeout(lost, LAST_MESSAGES_MS))
  } catch {
    // The connection was closed first, or locks are not allowed here.
  }
}
