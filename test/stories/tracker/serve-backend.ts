import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

/**
 * Serves the Tracker story's backend on loopback. `receive` gets each request to the API, which waits until it is told:
 * `handle` runs it, `release` runs and answers it, and `fail` gives a 500.
 */
export async function serveBackend(backend, receive, sendOther?) {
  const life = new AbortController()

  function sendPushes(response, team) {
    const stop = backend.pushes.on(team, push => response.write(`data: ${JSON.stringify(push)}\n\n`), {
      signal: life.signal,
    })
    response.on('close', stop).writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
  }

  async function hold(request, response) {
    const body = await text(request)
    let reply
    const handle = () => (reply ??= backend.respond(request.method, request.url, body))
    receive({
      line: `${request.method} ${request.url}`,
      headers: request.headers,
      handle,
      release: async () => response.writeHead(handle().status).end(await reply.text()),
      fail: () => response.writeHead(500).end(),
    })
  }

  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1')
    if (url.pathname.startsWith('/pushes/')) sendPushes(response, url.pathname.split('/')[2])
    else if (url.pathname.startsWith('/api/')) void hold(request, response)
    else sendOther(url, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      life.abort()
      server.closeAllConnections()
      server.close()
    },
  }
}
