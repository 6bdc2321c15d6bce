import { getEventListeners } from 'node:events'
import { bind, bindAndFire, createStore, effect } from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { collectGarbage, isCollected } from '../support/gc.js'
import { fail, ForeignStore, watchedStore } from '../support/stores.js'

test('bind gives each new value with the one before, from any source', () => {
  const source = new ForeignStore(1)
  const listener = vi.fn()
  const end = bind(source, listener)
  source.set(2)
  source.set(2)
  end()
  source.set(3)
  expect(listener.mock.calls).toEqual([[2, 1]])
  expect(source.listeners.size).toBe(0)
})

test('bindAndFire also fires now, even for undefined, and hears its own write', () => {
  const store = createStore<number | undefined>(undefined)
  const listener = vi.fn(() => store.set(1))
  bindAndFire(store, listener)
  expect(listener.mock.calls).toEqual([
    [undefined, undefined],
    [1, undefined],
  ])
})

test('what starting the source writes is reported once', () => {
  const create = () => createStore('cold', { start: store => store.set('warm') })
  const [bound, fired] = [vi.fn(), vi.fn()]
  bind(create(), bound)
  bindAndFire(create(), fired)
  expect([bound.mock.calls, fired.mock.calls]).toEqual([[['warm', 'cold']], [['warm', undefined]]])
})

test('a first call that throws leaves nothing bound', () => {
  const [store, state] = watchedStore(0)
  expect(() => bindAndFire(store, () => fail('broken'))).toThrow('broken')
  expect(state.observed).toBe(false)
})

test('binding inside an effect adds no dependency to it', () => {
  const store = createStore(0)
  const run = vi.fn(() => bindAndFire(store, () => store.getSnapshot()))
  effect(run)
  store.set(1)
  expect(run).toHaveBeenCalledTimes(1)
})

test('once ends the binding at its first call', () => {
  const [store, state] = watchedStore(0)
  const listener = vi.fn()
  bind(store, listener, { once: true })
  bindAndFire(store, listener, { once: true })
  store.set(1)
  store.set(2)
  expect(listener.mock.calls.map(([value]) => value)).toEqual([0, 1])
  expect(state.observed).toBe(false)
})

describe('signal', () => {
  test('ends many bindings, and when aborted binds nothing', () => {
    const [store, state] = watchedStore(0)
    const bag = new AbortController()
    const listener = vi.fn()
    bind(store, listener, bag)
    bind(store, listener, bag)
    bag.abort()
    bindAndFire(store, listener, bag)
    store.set(1)
    expect(listener).not.toHaveBeenCalled()
    expect(state).toEqual({ observed: false, starts: 1 })
  })

  test('is listened to once, however many bindings it ends', () => {
    const [store, state] = watchedStore(0)
    const bag = new AbortController()
    const ends = Array.from({ length: 100 }, () => bind(store, () => {}, bag))
    ends[0]()
    expect(getEventListeners(bag.signal, 'abort')).toHaveLength(1)
    bag.abort()
    expect(state.observed).toBe(false)
  })

  test('keeps nothing of a binding that ended', async () => {
    const store = createStore(0)
    const { signal } = new AbortController()
    bind(store, () => {}, { signal })()
    bind(store, () => {}, { signal, once: true })
    bind(store, () => {}, { signal, owner: {} })
    store.set(1)
    await collectGarbage()
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('schedule', () => {
  test('coalesces to the latest, and delivers nothing after the end', () => {
    const store = createStore(0)
    const runs = []
    const listener = vi.fn()
    const end = bind(store, listener, { schedule: run => runs.push(run) })
    store.set(1)
    store.set(2)
    expect(runs).toHaveLength(1)
    runs.pop()()
    store.set(3)
    store.set(2)
    runs.pop()()
    store.set(4)
    end()
    runs.pop()()
    expect(listener.mock.calls).toEqual([[2, 0]])
  })

  test('is called without a `this`, as requestAnimationFrame demands', () => {
    const store = createStore(0)
    const schedule = vi.fn()
    bind(store, () => {}, { schedule })
    store.set(1)
    expect(schedule.mock.contexts).toEqual([undefined])
  })
})

describe('owner', () => {
  test('keeps the binding alive', async () => {
    const store = createStore(0)
    const owner = { seen: 0 }
    bind(store, value => (owner.seen = value), { owner })
    await collectGarbage()
    store.set(1)
    expect(owner.seen).toBe(1)
  })

  test.each([bind, bindAndFire])('is collected though everything captures it, which ends the binding', async binder => {
    const [store, state] = watchedStore(0)
    const { signal } = new AbortController()
    const [end, ref] = (() => {
      const owner = { seen: 0, later: run => run() }
      const options = { owner, signal, schedule: run => owner.later(run) }
      return [binder(store, value => (owner.seen = value), options), new WeakRef(owner)]
    })()
    store.set(1)
    expect(await isCollected(ref)).toBe(true)
    expect(state.observed).toBe(false)
    end()
  })

  test('is collected together with a source that refers to it', async () => {
    const ref = (() => {
      const owner = {}
      bind(createStore(owner), () => {}, { owner })
      return new WeakRef(owner)
    })()
    expect(await isCollected(ref)).toBe(true)
  })

  test('lets go of a listener whose binding ended', async () => {
    const owner = {}
    const ref = (() => {
      const listener = () => {}
      bind(createStore(0), listener, { owner })()
      return new WeakRef(listener)
    })()
    expect([await isCollected(ref), owner]).toEqual([true, {}])
  })
})

test('a source that calls its listener as it is subscribed to schedules nothing', () => {
  const [listener, schedule] = [vi.fn(), vi.fn()]
  bind({ getSnapshot: () => 1, subscribe: changed => (changed(), () => {}) }, listener, { schedule })
  expect([listener.mock.calls, schedule.mock.calls]).toEqual([[], []])
})
