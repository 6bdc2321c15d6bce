import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'

/** The package as a process has it that has just started, and what it has warned of. */
async function start() {
  vi.resetModules()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const themebind = { ...(await import('themebind')), ...(await import('themebind/react')) }
  const store = themebind.createStore(0)
  const render = (useHook = () => themebind.useStore(store)) => renderToString(createElement(() => void useHook()))
  return { ...themebind, store, render, warnings: () => warn.mock.calls.map(call => call.join(' ')) }
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

const warning = expect.stringMatching(/written on a server.*createStoreContext.*server-writes\.test/s)

test.each([
  ['a store', ({ store }) => store.update(n => n + 1)],
  ['a collection', ({ createCollection }) => createCollection().upsert({ id: 1 })],
  ['a persisted store', ({ createPersistedStore }) => createPersistedStore('n', 0, { parse: Number }).set(1)],
])('a write to %s warns once on a server, and says where it was', async (_, write) => {
  const server = await start()
  server.render()
  expect(server.warnings()).toEqual([])
  write(server)
  expect(server.warnings()).toEqual([warning])
  write(server)
  server.render()
  expect(server.warnings()).toHaveLength(1)
})

test('a write warns only once there is a render, which a worker or a script never has', async () => {
  const { createCollection, render, useEntity, warnings } = await start()
  const rows = createCollection()
  rows.upsert({ id: 1 })
  expect(warnings()).toEqual([])
  render(() => useEntity(rows, 1))
  expect(warnings()).toEqual([warning])
})

test('under Next, a write warns without a render', async () => {
  vi.stubEnv('NEXT_RUNTIME', 'nodejs')
  const { store, warnings } = await start()
  store.set(1)
  expect(warnings()).toEqual([warning])
})

test('a queue, and a write that changes nothing, do not warn', async () => {
  const { createQueue, render, store, warnings } = await start()
  render()
  store.set(0)
  await createQueue().run(() => {})
  expect(warnings()).toEqual([])
})

test.each([
  ['a browser', () => vi.stubGlobal('window', {})],
  ['production', () => vi.stubEnv('NODE_ENV', 'production')],
])('%s does not warn', async (_, prepare) => {
  prepare()
  const { render, store, warnings } = await start()
  render()
  store.set(1)
  expect(warnings()).toEqual([])
})
