import { createStore } from 'themebind'
import type { Transport } from './api'
import { createBackend } from './backend'

const wait = (ms: number) => new Promise(resolve => setTimeout(resolve, ms))

/** A backend in the page, behind a network that a visitor can make worse. */
export function createNetwork(initialLatency: number) {
  const backend = createBackend()
  const latency = createStore(initialLatency)
  const failing = createStore(false)
  const reordering = createStore(false)
  /** While true, requests wait on their way to the backend. */
  const stalled = createStore(false)
  const open = createStore(0)
  let sent = 0

  async function deliver(path: string, { method, body }: RequestInit) {
    const oneWay = latency.getSnapshot() / 2
    // Every other reply is slow, so the next one overtakes it.
    const slow = reordering.getSnapshot() && sent++ % 2 === 0
    await wait(oneWay)
    while (stalled.getSnapshot()) await wait(20)
    const response = failing.getSnapshot()
      ? new Response(null, { status: 500 })
      : backend.respond(method!, path, body as string | undefined)
    await wait(slow ? 2000 + oneWay : oneWay)
    return response
  }

  const transport: Transport = {
    fetch(path, init) {
      open.update(count => count + 1)
      return deliver(path, init).finally(() => open.update(count => count - 1))
    },
    listen: (team, receive) => backend.pushes.on(team, receive),
  }

  return { backend, transport, latency, failing, reordering, stalled, open }
}

export type Network = ReturnType<typeof createNetwork>
