import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, describe, expect, test } from 'vitest'
import { chromiumOptions } from '../support/browsers.js'
import { bundle } from '../support/bundle.js'
import { BROWSERS, withBrowser } from '../support/pages.js'

const imports = "import { createStore } from 'themebind'; import * as worker from 'themebind/worker'"

const scripts = {
  '/page.js': `${imports}; Object.assign(window, worker, { createStore })`,
  // Each tab has a store of its own, so that the others can see which are still observed.
  '/shared.js': `${imports}
    let observed = 0
    const actions = { countObserved: () => observed, echo: value => value }
    onconnect = ({ ports }) =>
      worker.exposeStore(createStore(0, { start: () => (observed++, () => observed--) }), { endpoint: ports[0], actions })`,
}
for (const [path, contents] of Object.entries(scripts)) scripts[path] = await bundle({ contents }, { format: 'iife' })

const server = createServer(({ url }, response) => {
  if (url in scripts) return response.setHeader('content-type', 'text/javascript').end(scripts[url])
  const bodies = {
    '/between': `<iframe src="${origin}/inner"></iframe>`,
    '/inner': `<script>
      const { port1, port2 } = new MessageChannel()
      exposeStore(createStore('inner'), { endpoint: port1, actions: { echo: value => value } })
      top.postMessage('port', '*', [port2])
    </script>`,
  }
  response.setHeader('content-type', 'text/html')
  response.end(`<!doctype html><script src="/page.js"></script><body>${bodies[url] ?? ''}`)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${server.address().port}`
afterAll(() => [server.closeAllConnections(), server.close()])

async function connect(page) {
  await page.goto(origin)
  await page.evaluate(() => (window.remote = connectStore(new SharedWorker('/shared.js').port, 0)).actions.echo(1))
  return page
}

const waysToLeave = {
  'closing its connection': tab => tab.evaluate(() => window.remote.close()),
  'going to another page': tab => tab.goto(`${origin}/other`),
  closing: tab => tab.close(),
  async 'closing without a word'(tab) {
    await tab.evaluate(() => void (MessagePort.prototype.postMessage = () => {}))
    await tab.close()
  },
}
const patience = { timeout: 20_000 }

describe.each(BROWSERS)('%s', name => {
  // Playwright turns off the partitioning of storage and locks, with a flag that the last of its name replaces.
  const open = withBrowser(
    name,
    name === 'chromium' ? { args: [...chromiumOptions().args, '--disable-features='] } : {},
  )

  test('a shared worker lets go of a tab, however that leaves', async () => {
    const staying = await connect(await open())
    const countObserved = () => staying.evaluate(() => window.remote.actions.countObserved())
    const countWatches = () => staying.evaluate(async () => (await navigator.locks.query()).pending.length)
    for (const [way, leave] of Object.entries(waysToLeave)) {
      // Each side of a connection waits for the lock of the other.
      await expect.poll(countWatches, patience).toBe(2)
      const leaving = await connect(await staying.context().newPage())
      await expect.poll(countWatches, patience).toBe(4)
      expect(await countObserved(), way).toBe(2)
      await leave(leaving)
      await expect.poll(countObserved, { ...patience, message: way }).toBe(1)
    }
  })

  test('a call that a shared worker cannot read rejects', async () => {
    const page = await connect(await open())
    const outcomes = await page.evaluate(() => {
      // A module can be posted, but not read in another process.
      const module = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))
      return Promise.all([module, 'fine'].map(value => window.remote.actions.echo(value).catch(String)))
    })
    expect(outcomes).toEqual([expect.stringMatching(/could not read it|cannot be sent/), 'fine'])
  })

  test('a page stays connected to a frame of its own origin inside another site', async () => {
    const page = await open()
    await page.goto(origin)
    const seen = await page.evaluate(async () => {
      const src = `http://localhost:${location.port}/between`
      document.body.append(Object.assign(document.createElement('iframe'), { src }))
      const { ports } = await new Promise(resolve => addEventListener('message', resolve))
      const remote = connectStore(ports[0], 'initial')
      await remote.actions.echo(1)
      await new Promise(resolve => setTimeout(resolve, 500))
      return [remote.getSnapshot(), remote.status.getSnapshot()]
    })
    expect(seen).toEqual(['inner', 'open'])
  })
})
