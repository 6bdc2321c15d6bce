import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request as send } from 'node:http'
import { pipeline } from 'node:stream/promises'

const isLoopback = url => ['127.0.0.1', 'localhost'].includes(url.hostname)

/** Stands between the browser and the tests' servers, to give what WebDriver lacks: routes and init scripts. */
export async function startProxy() {
  const routes = []
  const initScripts = []

  function forward(request, response) {
    // Plain text, so that a script can be added to it.
    const headers = { ...request.headers, 'accept-encoding': 'identity' }
    const outgoing = send(request.url, { method: request.method, headers }, reply => {
      const scripted = initScripts.length > 0 && reply.headers['content-type']?.startsWith('text/html')
      const body = scripted ? withScript(reply, initScripts.join(';\n')) : reply
      response.writeHead(reply.statusCode, reply.headers).flushHeaders()
      // It fails when the browser leaves the page, and closes both ends.
      pipeline(body, response).catch(() => {})
    })
    request.pipe(outgoing.on('error', () => response.destroy()))
  }

  const server = createServer((request, response) => {
    const url = new URL(request.url)
    const route = {
      request: () => ({ url: () => url.href }),
      continue: async () => void (isLoopback(url) ? forward(request, response) : response.destroy()),
      abort: async () => void response.destroy(),
      fulfill: async ({ status = 200, contentType = 'text/plain', headers, body }) =>
        void response.writeHead(status, { 'content-type': contentType, ...headers }).end(body),
    }
    const match = routes.findLast(({ pattern }) => (pattern instanceof RegExp ? pattern.test(url.href) : pattern(url)))
    void (match ? match.handler(route) : route.continue())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    host: `127.0.0.1:${server.address().port}`,
    addRoute: (pattern, handler) => void routes.push({ pattern, handler }),
    addInitScript: text => void initScripts.push(text),
    stop() {
      server.closeAllConnections()
      server.close()
    },
  }
}

/** Allows `code` in the reply's headers, and gives its body with a script that runs first and leaves no trace. */
function withScript(reply, code) {
  const text = `document.currentScript.remove();${code}`
  const hash = `'sha256-${createHash('sha256').update(text).digest('base64')}'`
  const policy = reply.headers['content-security-policy']
  // A hash would turn 'unsafe-inline' off.
  if (policy) {
    reply.headers['content-security-policy'] = policy.replace(
      /(script|default)-src(?![^;]*'unsafe-inline')/g,
      `$& ${hash}`,
    )
  }
  delete reply.headers['content-length']

  return (async function* () {
    let isFirst = true
    for await (const chunk of reply) {
      if (isFirst) {
        const [{ length }] = /^(\s*<(!doctype|html|head)\b[^>]*>)*/i.exec(chunk.toString('latin1'))
        yield Buffer.concat([
          chunk.subarray(0, length),
          Buffer.from(`<script>${text}</script>`),
          chunk.subarray(length),
        ])
      } else yield chunk
      isFirst = false
    }
  })()
}
