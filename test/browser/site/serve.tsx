import { once } from 'node:events'
import { createServer } from 'node:http'
import { renderToString } from 'react-dom/server'
import { bundle } from '../../support/bundle.js'
import * as plain from './page.js'

/** Serves the page on loopback. The HTML loads no app code: `hydrate` adds that. */
export async function serve({ client = 'test/browser/site/client.tsx', createThemes, Page } = plain) {
  // The development build of React is the one that reports mismatches.
  const scripts = {
    '/client.js': await bundle(client, {
      format: 'iife',
      define: { 'process.env.NODE_ENV': '"development"' },
    }),
    '/worker.js': await bundle('test/state/worker/counter.worker.ts'),
  }
  const reports = []
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    if (pathname in scripts) return response.setHeader('content-type', 'text/javascript').end(scripts[pathname])
    if (pathname === '/report') reports.push(searchParams.get('text'))
    if (pathname === '/reply') response.setHeader('set-cookie', `${searchParams.get('cookie')}; Path=/`)
    if (pathname !== '/')
      return response
        .writeHead(pathname === '/missing.js' ? 404 : 200, { 'content-type': 'text/html' })
        .end('<!doctype html>')
    const config = JSON.parse(searchParams.get('config'))
    if (config.policy) response.setHeader('content-security-policy', config.policy)
    response
      .setHeader('content-type', 'text/html')
      .end(renderToString(<Page themes={createThemes(config)} config={config} />))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return {
    origin,
    reports,
    url: (config = {}) => `${origin}/?config=${encodeURIComponent(JSON.stringify(config))}`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

export async function hydrate(page) {
  await page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { src: '/client.js' }))
    while (!window.hydrated) await new Promise(resolve => setTimeout(resolve, 5))
  })
}
