import { bind } from 'themebind'
import { connectStore } from 'themebind/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { fail } from '../../support/stores.js'
import { connectOverWire, createWire } from './wire.js'

const valuesIn = end => end.inbox.filter(({ kind }) => kind === 'value').map(({ value }) => value)

async function writeSlowly(store, values) {
  for (const value of values) {
    store.set(value)
    await nextTask()
    await nextTask()
  }
}

test('a page that falls behind gets one value, and then the latest', async () => {
  const { store, remote, page, settle } = await connectOverWire()
  const now = vi.spyOn(performance, 'now')
  onTestFinished(() => now.mockRestore())
  const seen = []
  bind(remote, value => seen.push(value))
  await writeSlowly(store, [1])
  now.mockReturnValue(Infinity)
  await writeSlowly(store, [2, 3, 4])
  expect(valuesIn(page)).toEqual([1])
  await settle()
  await writeSlowly(store, [5])
  await settle()
  expect(seen).toEqual([1, 4, 5])
})

test('however far behind, a call resolves with its writes, and the end brings the last value', async () => {
  const { store, remote, page, worker, end } = await connectOverWire(store => ({ set: store.set }))
  await writeSlowly(store, [1, 2])
  const seenAtReply = remote.actions.set(3).then(remote.getSnapshot)
  worker.read()
  await nextTask()
  page.read()
  expect(await seenAtReply).toBe(3)
  await writeSlowly(store, [4, 5])
  end()
  page.read()
  expect([remote.getSnapshot(), remote.status.getSnapshot()]).toEqual([5, 'closed'])
})

test('the page has caught up only when it has taken the last value that was sent', async () => {
  const { store, remote, page, worker } = await connectOverWire(store => ({ set: store.set }))
  await writeSlowly(store, [1])
  remote.actions.set(2).catch(() => {})
  page.read()
  const taken = worker.inbox.pop()
  worker.read()
  await writeSlowly(store, [2, 3])
  worker.inbox.push(taken)
  worker.read()
  expect(valuesIn(page)).toEqual([2])
})

test('a worker that never pauses still shows its progress, ever less often', async () => {
  const { store, page } = await connectOverWire()
  const now = vi.spyOn(performance, 'now')
  onTestFinished(() => now.mockRestore())
  for (let time = 1; time <= 120; time++) {
    now.mockReturnValue(time)
    store.set(time)
    await Promise.resolve()
  }
  expect(valuesIn(page)).toEqual([1, 11, 31, 61, 101])
})

test('a listener that throws holds up no later value', async () => {
  const wire = createWire()
  const listeners = {}
  wire.page.addEventListener = (name, listener) => (listeners[name] = listener)
  wire.page.dispatchEvent = event => listeners[event.type](event)
  const { store, remote, page, settle } = await connectOverWire(undefined, wire)
  bind(remote, () => fail('listener'), { once: true })
  await writeSlowly(store, [1])
  expect(() => page.read()).toThrow('listener')
  await writeSlowly(store, [2])
  await settle()
  expect(remote.getSnapshot()).toBe(2)
})

test('a second connection leaves the first its value', async () => {
  const { store, remote, page, settle } = await connectOverWire()
  store.set({ n: 1 })
  await settle()
  const value = remote.getSnapshot()
  const second = connectStore(page, -1)
  await settle()
  expect([remote.getSnapshot() === value, second.getSnapshot()]).toEqual([true, { n: 1 }])
})

test('a page of a version that confirms nothing gets every value', async () => {
  const { store, page, worker } = await connectOverWire()
  page.postMessage({ themebind: 1, kind: 'hello' })
  worker.read()
  await writeSlowly(store, [1, 2, 3])
  expect(valuesIn(page)).toEqual([0, 1, 2, 3])
})
