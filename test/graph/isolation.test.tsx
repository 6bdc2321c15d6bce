// @vitest-environment jsdom
import { renderHook } from '@testing-library/react'
import {
  bind,
  createCollection,
  createEmitter,
  createStore,
  createViewModel,
  derive,
  effect,
  shallowEqual,
} from 'themebind'
import { useBind, useEntity, useListener, useStore } from 'themebind/react'
import { afterEach, expect, test, vi } from 'vitest'
import { ForeignStore } from '../support/stores.js'

const ends = []
const ending = end => ends.push(end)
afterEach(() => ends.splice(0).forEach(end => end()))

/** Each sets something up with `spy` as a callback, and returns what makes the library call it. */
const callbacks = {
  "a store's equals": spy => {
    const store = createStore(0, { equals: spy })
    return () => store.set(1)
  },
  "a derived value's equals": spy => {
    const store = createStore(0)
    const derived = derive(store.getSnapshot, { equals: spy })
    derived.getSnapshot()
    store.set(1)
    return derived.getSnapshot
  },
  "a view's equals": spy => {
    const store = createStore(0)
    const view = createViewModel({ select: store.getSnapshot, equals: spy }).for()
    view.getSnapshot()
    store.set(1)
    return view.getSnapshot
  },
  "a collection's equals": spy => {
    const rows = createCollection({ items: [{ id: 1 }], equals: spy })
    return () => [rows.upsert({ id: 1 }), rows.update(1, {}), rows.replaceAll([{ id: 1 }])]
  },
  "a collection's key": spy => () => {
    const rows = createCollection({ items: [{}], key: () => spy() || 1 })
    return [rows.upsert({}), rows.update(1, {}), rows.replaceAll([{}])]
  },
  "a binding to another library's store": spy => {
    const source = new ForeignStore(0)
    ending(bind(source, spy))
    return () => source.set(source.value + 1)
  },
  "another library's subscribe and unsubscribe": spy => () =>
    bind({ getSnapshot: spy, subscribe: () => spy() || spy }, () => {})(),
  'a scheduler': spy => {
    const source = new ForeignStore(0)
    ending(bind(source, () => {}, { schedule: spy }))
    return () => source.set(1)
  },
  'a scheduled binding': spy => {
    const [store, runs] = [createStore(0), []]
    ending(bind(store, spy, { schedule: run => runs.push(run) }))
    store.set(1)
    return () => runs.pop()?.()
  },
  'a scheduled event listener': spy => {
    const [events, runs] = [createEmitter(), []]
    ending(events.on('go', spy, { schedule: run => runs.push(run) }))
    events.emit('go')
    return () => runs.pop()?.()
  },
  'a selector': spy => () => renderHook(() => useStore(new ForeignStore(0), spy, shallowEqual)).unmount(),
  'the listener of useListener': spy => {
    const target = new EventTarget()
    renderHook(() => useListener(target, 'go', spy))
    return () => target.dispatchEvent(new Event('go'))
  },
}

test.each(Object.keys(callbacks))('what %s reads is no dependency of the effect that caused the call', name => {
  const other = createStore(0)
  const spy = vi.fn(() => other.getSnapshot() < 0)
  const run = vi.fn(callbacks[name](spy))
  const end = effect(() => void run())
  expect(spy).toHaveBeenCalled()
  other.set(1)
  end()
  expect(run).toHaveBeenCalledTimes(1)
})

test('what hooks read is no dependency of the effect that renders them', () => {
  const [store, rows] = [createStore(0), createCollection()]
  const run = vi.fn(() => renderHook(() => [useStore(store), useEntity(rows, 1), useBind(store, () => {})]).unmount())
  const end = effect(run)
  store.set(1)
  rows.upsert({ id: 1 })
  end()
  expect(run).toHaveBeenCalledTimes(1)
})

test("an updater is its caller's own code, and so is tracked", () => {
  const [step, total] = [createStore(1), createStore(0)]
  const end = effect(() => total.update(n => n + step.getSnapshot()))
  step.set(10)
  end()
  expect(total.getSnapshot()).toBe(11)
})
