import { once } from 'node:events'
import { createServer } from 'node:http'
import { renderToPipeableStream } from 'react-dom/server'
import { bundle } from '../../support/bundle.js'
import { App, createThemes } from './app.js'

/** Streams the app on loopback, at any path. The slow part of the last request waits for `finishStream`. */
export async function serve() {
  const client = await bundle('test/browser/routed/client.tsx', {
    format: 'iife',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  let finish
  const server = createServer((request, response) => {
    const { searchParams } = new URL(request.url, 'http://127.0.0.1')
    const config = JSON.parse(searchParams.get('config'))
    if (!config) return response.writeHead(404).end()
    if (config.policy) response.setHeader('content-security-policy', config.policy)
    response.setHeader('content-type', 'text/html; charset=utf-8')
    const data = new Promise(resolve => (finish = resolve))
    const stream = renderToPipeableStream(<App themes={createThemes(config)} config={config} data={data} />, {
      // WebKit holds back an async script until the stream has ended.
      bootstrapScriptContent: client,
      onShellReady: () => stream.pipe(response),
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: (config, path = '/') =>
      `http://127.0.0.1:${server.address().port}${path}?config=${encodeURIComponent(JSON.stringify(config))}`,
    finishStream: () => finish(),
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
