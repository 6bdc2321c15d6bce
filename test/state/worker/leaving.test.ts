import { connectStore, exposeStore } from 'themebind/worker'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { watchedStore } from '../../support/stores.js'
import { connectOverWire, createWire } from './wire.js'

afterEach(() => vi.unstubAllGlobals())

test('the store is observed while any connection is there', async () => {
  const { store, state, remote, page, settle } = await connectOverWire()
  const second = connectStore(page, -1)
  await settle()
  remote.close()
  await settle()
  expect(state).toEqual({ observed: true, starts: 1 })
  second.close()
  await settle()
  expect(state.observed).toBe(false)

  store.set(1)
  const third = connectStore(page, -1)
  await settle()
  expect([third.getSnapshot(), state]).toEqual([1, { observed: true, starts: 2 }])
  store.set(2)
  await settle()
  expect([remote, second, third].map(each => each.getSnapshot())).toEqual([0, 0, 2])
})

test('a connection that closes before it opens is let go too, and one whose hello was lost counts', async () => {
  const { page, worker, settle } = createWire()
  const [store, state] = watchedStore(0)
  const early = connectStore(page, -1)
  worker.read()
  exposeStore(store, { endpoint: worker })
  expect(state.observed).toBe(true)
  await settle()
  connectStore(page, -1).close()
  await settle()
  expect(state).toEqual({ observed: true, starts: 1 })
  early.close()
  connectStore(page, -1).close()
  await settle()
  expect(state.observed).toBe(false)
})

test('once the store is no longer exposed, nothing more is sent or heard', async () => {
  let finish
  const { state, remote, page, worker, end, settle } = await connectOverWire(() => ({
    slow: () => new Promise(resolve => (finish = resolve)),
  }))
  const call = remote.actions.slow().catch(String)
  await settle()
  end()
  finish()
  connectStore(page, -1)
  worker.read()
  await Promise.resolve()
  expect([page.inbox.map(({ kind }) => kind), state.observed]).toEqual([['closed'], false])
  await settle()
  expect(await call).toContain('the worker closed the store')
})

test('closing works though the endpoint takes no more messages', async () => {
  const { remote, page } = await connectOverWire()
  page.postMessage = () => JSON.parse('')
  remote.close()
  expect(remote.status.getSnapshot()).toBe('closed')
})

test('a page that is hidden leaves, and catches up when it is back', async () => {
  vi.stubGlobal('window', new EventTarget())
  const { store, state, remote, worker, settle } = await connectOverWire()
  const send = name => window.dispatchEvent(new Event(name))
  send('pageshow')
  expect(worker.inbox).toEqual([])
  send('pagehide')
  await settle()
  expect(state.observed).toBe(false)
  store.set(1)
  send('pageshow')
  await settle()
  expect([state.observed, remote.getSnapshot()]).toEqual([true, 1])
  remote.close()
  send('pageshow')
  await settle()
  expect(state.observed).toBe(false)
})

describe('with Web Locks', () => {
  /** Stands in for `navigator.locks`. In a partition, each side's locks are free for the other. */
  function stubLocks({ partitioned = false } = {}) {
    const held = new Map()
    async function request(name, options, granted) {
      if (!granted) {
        let release
        held.set(name, Object.assign(new Promise(resolve => (release = resolve)), { release }))
        await Promise.resolve().then(options)
        held.delete(name)
        return release()
      }
      const holder = partitioned ? undefined : held.get(name)
      if (holder && options.ifAvailable) return granted(null)
      await holder
      options.signal?.throwIfAborted()
      return granted({ name })
    }
    vi.stubGlobal('navigator', { locks: { request } })
    vi.stubGlobal('importScripts', () => {})
    return held
  }
  const pastTheWait = () => new Promise(resolve => setTimeout(resolve, 150))

  test('a tab that dies without a word is let go', async () => {
    const held = stubLocks()
    const { state, remote } = await connectOverWire()
    const [, tab] = held.values()
    await pastTheWait()
    expect(state.observed).toBe(true)
    tab.release()
    await vi.waitFor(() => expect(state.observed).toBe(false), 30_000)
    expect(remote.status.getSnapshot()).toBe('open')
  })

  test('ends in different partitions stay connected', async () => {
    stubLocks({ partitioned: true })
    const { state, remote } = await connectOverWire()
    await pastTheWait()
    expect([state.observed, remote.status.getSnapshot()]).toEqual([true, 'open'])
  })

  test("a page's own worker whose lock is free from the start is gone, and the page holds no lock for it", async () => {
    const held = stubLocks({ partitioned: true })
    const wire = createWire()
    wire.page.terminate = () => {}
    const { remote } = await connectOverWire(undefined, wire)
    expect(held.size).toBe(1)
    await vi.waitFor(() => expect(remote.status.getSnapshot()).toBe('closed'), 30_000)
  })

  test('each side releases its lock as it ends', async () => {
    const held = stubLocks()
    const { remote, end, settle } = await connectOverWire()
    remote.close()
    await settle()
    expect(held.size).toBe(1)
    end()
    await settle()
    expect(held.size).toBe(0)
  })

  test('where locks are refused, it connects without', async () => {
    vi.stubGlobal('navigator', { locks: { request: () => Promise.reject(Error('Denied')) } })
    vi.stubGlobal('importScripts', () => {})
    const { remote } = await connectOverWire()
    expect([remote.getSnapshot(), remote.status.getSnapshot()]).toEqual([0, 'open'])
  })
})
