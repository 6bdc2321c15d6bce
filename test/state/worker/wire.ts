import { connectStore, exposeStore } from 'themebind/worker'
import { onTestFinished } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { watchedStore } from '../../support/stores.js'

/** One end of a channel whose messages arrive when the test says so. */
class End extends EventTarget {
  inbox = []
  other: End
  postMessage(message) {
    this.other.inbox.push(structuredClone(message))
  }
  /** Delivers what is waiting. What `isUnreadable` picks arrives as a `messageerror`. */
  read(isUnreadable?) {
    for (const data of this.inbox.splice(0))
      this.dispatchEvent(isUnreadable?.(data) ? new Event('messageerror') : new MessageEvent('message', { data }))
  }
}

export function createWire() {
  const [page, worker] = [new End(), new End()]
  page.other = worker
  worker.other = page
  async function settle() {
    do {
      worker.read()
      page.read()
      await nextTask()
    } while (page.inbox.length || worker.inbox.length)
  }
  return { page, worker, settle }
}

/** A store with both of its sides in this thread, and open. */
export async function connectOverWire(createActions = _store => ({}), wire = createWire()) {
  const [store, state] = watchedStore(0)
  const end = exposeStore(store, { endpoint: wire.worker, actions: createActions(store) })
  const remote = connectStore(wire.page, -1)
  onTestFinished(() => void [remote.close(), end()])
  await wire.settle()
  return { ...wire, store, state, remote, end }
}
