import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { renderToString } from 'react-dom/server'
import { createBackend } from '../../../stories/tracker/backend.js'
import { DEFAULT_FILTER, TrackerProvider } from '../../../stories/tracker/model.js'
import { Tracker } from '../../../stories/tracker/tracker.js'
import { bundle } from '../../support/bundle.js'

/** Has the story's rows note each render in `window.rowRenders`. */
const countRowRenders = {
  name: 'count-row-renders',
  setup: build =>
    build.onLoad({ filter: /issue-row\.tsx$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/function IssueRow\(.*\{$/m, '$& window.rowRenders?.add(id);'),
      loader: 'tsx',
    })),
}

// The development build of React is the one that reports mismatches.
export const bundleClient = () =>
  bundle('test/browser/tracker/client.tsx', {
    define: { 'process.env.NODE_ENV': '"development"' },
    loader: { '.css': 'empty' },
    plugins: [countRowRenders],
  })

/** Serves the Tracker story's app and backend on loopback. `/?issue=id` opens an issue. */
export async function serve(script) {
  const backend = createBackend()
  /** Every request to the API, as "METHOD path". */
  const log = []
  const traps = []

  function sendPage(response, firstOpenId) {
    const props = { prefetched: backend.tables.web.page(DEFAULT_FILTER, 1), firstOpenId }
    const app = renderToString(
      <TrackerProvider {...props}>
        <Tracker />
      </TrackerProvider>,
    )
    response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .end(
        `<!doctype html><link rel="icon" href="data:,"><main>${app}</main>` +
          `<script id="props" type="application/json">${JSON.stringify(props).replaceAll('<', '\\u003c')}</script>` +
          '<script type="module" src="/client.js"></script>',
      )
  }

  function sendPushes(response, team) {
    const stop = backend.pushes.on(team, push => response.write(`data: ${JSON.stringify(push)}\n\n`))
    response.on('close', stop).writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
  }

  async function answer(request, response) {
    const [line, body] = [`${request.method} ${request.url}`, await text(request)]
    log.push(line)
    let reply
    const handle = () => (reply ??= backend.respond(request.method, request.url, body))
    const held = {
      handle,
      release: async () => response.writeHead(handle().status).end(await reply.text()),
      fail: () => response.writeHead(500).end(),
    }
    const at = traps.findIndex(trap => trap.pattern.test(line))
    if (at < 0) await held.release()
    else traps.splice(at, 1)[0].resolve(held)
  }

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    if (pathname === '/client.js') response.setHeader('content-type', 'text/javascript').end(script)
    else if (pathname.startsWith('/pushes/')) sendPushes(response, pathname.split('/')[2])
    else if (pathname.startsWith('/api/')) void answer(request, response)
    else sendPage(response, searchParams.get('issue') ?? undefined)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    backend,
    log,
    /** Holds the next request that matches. `handle` runs it, `release` answers it, and `fail` gives a 500. */
    hold: pattern => new Promise(resolve => traps.push({ pattern, resolve })),
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
