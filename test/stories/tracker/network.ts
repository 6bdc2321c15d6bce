import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { createBackend } from '../../../stories/tracker/backend.js'
import { serveBackend } from './serve-backend.js'

/**
 * The Tracker's backend behind real HTTP. Every request waits at the server until the test answers it, so latency and
 * order are the test's to choose, and owe nothing to the machine's speed.
 */
export async function createNetwork() {
  const backend = createBackend()
  /** In the order of sending, which sockets do not keep. */
  const held = []
  const traffic = new Set<Promise<unknown>>()
  const arrivals = new Map()
  const server = await serveBackend(backend, request => arrivals.get(request.headers['x-request'])(request))

  function expectTraffic(promise) {
    traffic.add(promise)
    void promise.then(() => traffic.delete(promise))
  }

  const awaitedPushes = []
  const listeners = new Set()
  const pushes = await fetch(`${server.origin}/pushes/web`)
  const stopCounting = backend.pushes.on('web', () => expectTraffic(new Promise(done => awaitedPushes.push(done))))
  createInterface(Readable.fromWeb(pushes.body))
    .on('error', () => {}) // The server hangs up at the end.
    .on('line', line => {
      if (!line) return
      for (const listener of listeners) listener(JSON.parse(line.slice('data: '.length)))
      awaitedPushes.shift()()
    })

  function send(path, { method, body }) {
    const number = String(arrivals.size)
    // A request that is still open at the end never settles, as when a page is closed.
    const reply = fetch(server.origin + path, { method, body, headers: { 'x-request': number } }).then(
      async response => new Response((await response.text()) || null, response),
      error => (closed ? new Promise(() => {}) : Promise.reject(error)),
    )
    const slot = {}
    held.push(slot)
    const answering = answer => () => {
      held.splice(held.indexOf(slot), 1)
      answer()
      expectTraffic(reply)
    }
    const arrived = new Promise(resolve => arrivals.set(number, resolve))
    expectTraffic(
      arrived.then(request =>
        Object.assign(slot, request, { release: answering(request.release), fail: answering(request.fail) }),
      ),
    )
    return reply
  }

  let closed = false
  return {
    backend,
    held,
    transport: {
      fetch: send,
      listen(_team, receive) {
        listeners.add(receive)
        return () => listeners.delete(receive)
      },
    },
    /** Waits until all that was sent, either way, has arrived. It says whether there was anything. */
    async arrive() {
      const waited = await Promise.all(traffic)
      return waited.length > 0
    },
    close() {
      closed = true
      stopCounting()
      server.close()
    },
  }
}
