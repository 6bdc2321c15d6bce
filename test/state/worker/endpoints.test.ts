import { EventEmitter } from 'node:events'
import { createStore } from 'themebind'
import { connectStore, exposeStore } from 'themebind/worker'
import { afterEach, expect, test, vi } from 'vitest'
import { connectOverWire, createWire } from './wire.js'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test("in a web worker, exposeStore takes the worker's scope, and never a window", async () => {
  const { page, worker, settle } = createWire()
  for (const name of ['postMessage', 'addEventListener', 'removeEventListener'])
    vi.stubGlobal(name, worker[name].bind(worker))
  using _exposed = exposeStore(createStore('inside'))
  const remote = connectStore(page, '')
  await settle()
  expect(remote.getSnapshot()).toBe('inside')

  vi.stubGlobal('document', {})
  const getBuiltinModule = vi.spyOn(process, 'getBuiltinModule').mockReturnValue({})
  expect(() => exposeStore(createStore(0))).toThrow('exposeStore has no endpoint')
  expect(getBuiltinModule).toHaveBeenCalledWith('node:worker_threads')
})

test('a port is started, as one of the web has to be, and its listeners go at the end', async () => {
  const wire = createWire()
  wire.page.start = vi.fn()
  const [add, remove] = [vi.spyOn(wire.page, 'addEventListener'), vi.spyOn(wire.page, 'removeEventListener')]
  const { remote } = await connectOverWire(undefined, wire)
  remote.close()
  expect([wire.page.start.mock.calls.length, remove.mock.calls]).toEqual([1, add.mock.calls])
})

test('an endpoint that answers at once works', async () => {
  const [page, worker] = [new EventEmitter(), new EventEmitter()]
  page.postMessage = message => worker.emit('message', message)
  worker.postMessage = message => page.emit('message', message)
  const store = createStore(0)
  exposeStore(store, { endpoint: worker })
  const remote = connectStore(page, -1)
  for (const value of [1, 2]) {
    store.set(value)
    await Promise.resolve()
    expect(remote.getSnapshot()).toBe(value)
  }
})

test('terminating a web worker closes its connections, later ones too, and is wrapped once', async () => {
  const wire = createWire()
  const terminate = (wire.page.terminate = vi.fn(() => 'terminated'))
  const { remote, page } = await connectOverWire(undefined, wire)
  const wrapped = page.terminate
  const second = connectStore(page, 0)
  expect([page.terminate === wrapped, page.terminate(), terminate.mock.contexts]).toEqual([true, 'terminated', [page]])
  const late = connectStore(page, 0)
  expect([remote, second, late].map(each => each.status.getSnapshot())).toEqual(['closed', 'closed', 'closed'])
  await expect(remote.actions.any()).rejects.toThrow('"any" was not called: the worker or its port was closed')
  await expect(late.actions.any()).rejects.toThrow('"any" was not called: the worker has stopped')
})

test.each([
  [{ message: 'boom' }, 'boom'],
  ['text', 'text'],
  [{}, 'it could not be loaded'],
  [undefined, 'it could not be loaded'],
])('the error event %j rejects a waiting call with its reason, and logs nothing', async (error, reason) => {
  const logged = vi.spyOn(console, 'error')
  const worker = Object.assign(new EventEmitter(), { postMessage() {} })
  const remote = connectStore(worker, 0)
  const call = remote.actions.load()
  worker.emit('error', error)
  remote.close()
  await expect(call).rejects.toThrow(`"load" did not finish: the worker failed: ${reason}`)
  await expect(remote.actions.load()).rejects.toThrow(reason)
  expect(logged).not.toHaveBeenCalled()
})

test('an action keeps its identity, and looking at the actions starts no call', async () => {
  const { remote, worker } = await connectOverWire()
  const { actions } = remote
  expect([actions.add === actions.add, await Promise.resolve(actions), JSON.stringify(actions)]).toEqual([
    true,
    actions,
    '{}',
  ])
  expect([actions[Symbol.iterator], actions.hasOwnProperty('add'), worker.inbox]).toEqual([undefined, false, []])
})

test('a call that waits for the connection has its arguments as they were, and is sent once', async () => {
  const { page, worker, settle } = createWire()
  const save = vi.fn()
  const remote = connectStore(page, 0)
  const form = { title: 'As it was' }
  const saved = remote.actions.save(form)
  form.title = 'Changed'
  page.dispatchEvent(new MessageEvent('message', { data: { themebind: 1, kind: 'unreadable' } }))
  exposeStore(createStore(0), { endpoint: worker, actions: { save } })
  await settle()
  await saved
  expect(save.mock.calls).toEqual([[{ title: 'As it was' }]])
})

test('an unknown action is named with the valid ones, and what every object has is none', async () => {
  const { remote, page, settle } = await connectOverWire(() => ({ add() {}, clear() {} }))
  const call = remote.actions.ad().catch(String)
  page.postMessage({ themebind: 1, kind: 'call', id: 'x', name: 'valueOf', args: [] })
  page.postMessage({ themebind: 2, kind: 'call', id: 'y', name: 'add', args: [] })
  const replies = []
  page.addEventListener('message', ({ data }) => replies.push(data.kind))
  await settle()
  expect([await call, replies]).toEqual(['Error: Unknown action "ad". Valid: add, clear', ['error', 'error']])
})
