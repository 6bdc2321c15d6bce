import { readFile } from 'node:fs/promises'
import { renderToString } from 'react-dom/server'
import { createBackend } from '../../../stories/tracker/backend.js'
import { DEFAULT_FILTER } from '../../../stories/tracker/list.js'
import { TrackerProvider } from '../../../stories/tracker/model.js'
import { Tracker } from '../../../stories/tracker/tracker.js'
import { serveBackend } from '../../stories/tracker/serve-backend.js'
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

  function receive(request) {
    log.push(request.line)
    const at = traps.findIndex(trap => trap.pattern.test(request.line))
    if (at < 0) void request.release()
    else traps.splice(at, 1)[0].resolve(request)
  }

  function sendOther({ pathname, searchParams }, response) {
    if (pathname === '/client.js') response.setHeader('content-type', 'text/javascript').end(script)
    else sendPage(response, searchParams.get('issue') ?? undefined)
  }

  return {
    ...(await serveBackend(backend, receive, sendOther)),
    backend,
    log,
    /** Holds the next request that matches. */
    hold: pattern => new Promise(resolve => traps.push({ pattern, resolve })),
  }
}
