import { createStore, derive, effect } from 'themebind'
import { expect, test, vi } from 'vitest'
import { watchedStore } from '../support/stores.js'

function chain(top, length, step = above => above.getSnapshot() + 1, options?) {
  let last = top
  for (let made = 0; made < length; made++) {
    const above = last
    last = derive(() => step(above), options)
  }
  return last
}

test.each([2000, 20_000])('a chain of %i is right when first read, observed and let go', length => {
  const [store, state] = watchedStore(0)
  const last = chain(store, length)
  expect([last.getSnapshot(), last.getServerSnapshot()]).toEqual([length, length])
  store.set(1)
  expect(last.getSnapshot()).toBe(length + 1)
  const seen = []
  const end = effect(() => void seen.push(last.getSnapshot()))
  store.set(2)
  end()
  expect([seen, state]).toEqual([[length + 1, length + 2], { observed: false, starts: 1 }])
})

test('a deep chain is right though its steps catch errors, and read the store before the step above', () => {
  const store = createStore(1)
  const last = chain(store, 3000, above => store.getSnapshot() + above.getSnapshot(), { fallback: () => NaN })
  const listener = vi.fn()
  last.subscribe(listener)
  store.set(2)
  expect([last.getSnapshot(), listener.mock.calls.length]).toEqual([6002, 1])
})

test('each step of a deep chain runs once for a change', () => {
  const store = createStore(0)
  const step = vi.fn(above => above.getSnapshot() + 1)
  const last = chain(store, 5000, step)
  last.subscribe(() => {})
  step.mockClear()
  store.set(1)
  expect(step).toHaveBeenCalledTimes(5000)
})

test('a chain whose steps fill the stack throws at every read, and never gives an old value', () => {
  const store = createStore(0)
  const descend = (frames, above) => (frames ? descend(frames - 1, above) + 0 : above.getSnapshot() + 1)
  const last = chain(store, 2000, above => descend(300, above))
  for (const value of [1, 2, 3]) {
    expect(last.getSnapshot).toThrow(RangeError)
    store.set(value)
  }
  expect(derive(() => store.getSnapshot()).getSnapshot()).toBe(3)
})

test('a cycle that is longer than the stack throws too', () => {
  const last = chain({ getSnapshot: () => last.getSnapshot() }, 1000)
  expect(last.getSnapshot).toThrow(/cycle|too deep/)
})
