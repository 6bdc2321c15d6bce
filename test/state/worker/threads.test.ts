import { isMainThread, MessageChannel, Worker } from 'node:worker_threads'
import { createStore } from 'themebind'
import { connectStore, exposeStore } from 'themebind/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bundle } from '../../support/bundle.js'
import { matching } from '../../support/matching.js'
import { watchedStore } from '../../support/stores.js'
import { play, scenarios } from './scenarios.js'

const url = new URL(`data:text/javascript,${encodeURIComponent(await bundle('test/state/worker/counter.worker.ts'))}`)

test.each(Object.keys(scenarios))('with a worker thread it %s', async name => {
  expect(await play(name, new Worker(url))).toEqual(matching(scenarios[name].expected))
})

test('works over a port, with the methods of a class, and both sides let go when it closes', async () => {
  const { port1, port2 } = new MessageChannel()
  const [store, state] = watchedStore('a')
  class Actions {
    store = store
    write(value) {
      this.store.set(value)
    }
  }
  exposeStore(store, { endpoint: port1, actions: new Actions() })
  const remote = connectStore(port2, '')
  await (await Promise.resolve(remote.actions)).write('b')
  port1.close()
  await vi.waitFor(
    () => expect([remote.getSnapshot(), remote.status.getSnapshot(), state.observed]).toEqual(['b', 'closed', false]),
    30_000,
  )
})

test('a value that cannot be cloned, outside any call, is reported and skipped', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { port1, port2 } = new MessageChannel()
  exposeStore(createStore(Symbol()), { endpoint: port1 })
  const remote = connectStore(port2, 'initial')
  await expect(remote.actions.any()).rejects.toThrow('Valid: none')
  expect([remote.getSnapshot(), logged.mock.calls[0][0]]).toEqual([
    'initial',
    expect.stringContaining('cannot be sent'),
  ])
  port1.close()
  logged.mockRestore()
})

// Stryker runs the tests themselves in a worker.
test.runIf(isMainThread)('exposeStore says when there is no endpoint', () => {
  expect(() => exposeStore(createStore(0))).toThrow('call it in a worker, or pass `endpoint`')
})

test('connectStore says when there is no endpoint', () => {
  expect(() => connectStore({}, 0)).toThrow('needs a Worker or a MessagePort')
})

test('a worker that throws as it starts, with no call waiting, is reported', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const remote = connectStore(new Worker('throw Error("no config")', { eval: true }), 0)
  await new Promise(resolve => remote.status.subscribe(resolve))
  expect(logged.mock.calls).toEqual([[expect.stringContaining('no config'), Error('no config')]])
  await expect(remote.actions.any()).rejects.toThrow('no config')
})

test('where there are Web Locks, it closes when the other side lets go of its lock without a word', async () => {
  let die
  const death = new Promise(resolve => (die = resolve))
  const request = (_name, options, granted) => (granted ? death.then(granted) : Promise.resolve(options()))
  vi.stubGlobal('navigator', { locks: { request } })
  vi.stubGlobal('importScripts', () => {})
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => [vi.unstubAllGlobals(), port1.close()])
  exposeStore(createStore(0), { endpoint: port1, actions: { wait: () => new Promise(() => {}) } })
  const waiting = connectStore(port2, 0).actions.wait()
  die()
  await expect(waiting).rejects.toThrow('the worker has stopped')
})
