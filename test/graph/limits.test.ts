import { batch, createStore, derive, effect, shallowEqual } from 'themebind'
import { expect, test, vi } from 'vitest'
import { fail, thrownBy, watchedStore } from '../support/stores.js'

test.each([
  [1000, undefined],
  [1002, 'Updates loop and never settle'],
])('a listener that writes %i times in a row gives the error %s', (times, message) => {
  const store = createStore(0)
  store.subscribe(() => store.update(n => Math.min(n + 1, times)))
  const write = () => batch(() => store.set(1))
  if (message) expect(write).toThrow(message)
  else expect([write(), store.getSnapshot()]).toEqual([undefined, times])
})

test('a write with 100,000 observers is no loop', () => {
  const store = createStore(0)
  let calls = 0
  for (let made = 0; made < 100_000; made++) derive(store.getSnapshot).subscribe(() => calls++)
  store.set(1)
  expect(calls).toBe(100_000)
})

test('one error is thrown as it is, several together, and none again later', () => {
  const store = createStore(0)
  store.subscribe(() => store.getSnapshot() < 3 && fail('first'))
  expect(thrownBy(() => store.set(1))).toEqual(Error('first'))
  store.subscribe(() => store.getSnapshot() < 3 && fail('second'))
  expect(thrownBy(() => store.set(2)).message).toBe('Several listeners threw')
  expect(() => store.set(3)).not.toThrow()
})

test('a cycle says what to do about it', () => {
  const self = derive(() => self.getSnapshot())
  expect(self.getSnapshot).toThrow(/^A derived value reads itself in a cycle\. Move what/)
})

test('a chain that makes its next link as it runs ends in an error, and other values work after it', () => {
  const endless = () => derive(() => endless().getSnapshot())
  expect(endless().getSnapshot).toThrow(RangeError('A chain of derived values is too deep'))
  expect(derive(() => 1).getSnapshot()).toBe(1)
})

test('an inner batch that undoes a write of the outer is silent, and a later batch starts afresh', () => {
  const first = { n: 0 }
  const store = createStore(first, { equals: shallowEqual })
  const listener = vi.fn()
  store.subscribe(listener)
  batch(() => {
    store.set({ n: 1 })
    batch(() => store.set({ n: 0 }))
  })
  expect([store.getSnapshot() === first, listener.mock.calls]).toEqual([true, []])
  store.set({ n: 2 })
  store.set({ n: 0 })
  expect(store.getSnapshot()).not.toBe(first)
})

test.each([
  ['a derived value', read => derive(read).subscribe(() => {})],
  ['an effect', read => effect(read)],
])('%s that throws lets go of what it no longer reads, unless it read nothing', (kind, observe) => {
  const [first, [second, state]] = [createStore(0), watchedStore(0)]
  let failing = 'never'
  // An effect's error reaches the writer.
  const write = value => (kind === 'an effect' ? thrownBy(() => first.set(value)) : first.set(value))
  observe(() => {
    if (failing === 'at once') fail(failing)
    first.getSnapshot()
    if (failing === 'halfway') fail(failing)
    second.getSnapshot()
  })
  failing = 'at once'
  write(1)
  expect(state.observed).toBe(true)
  failing = 'halfway'
  write(2)
  expect(state.observed).toBe(false)
})

test('a value that threw before its first read still hears of a derived source that it did not get to', () => {
  const [trigger, store] = [createStore(0), createStore(0)]
  const copy = derive(store.getSnapshot)
  let failing = false
  const sum = derive(() => (failing ? fail('early') : trigger.getSnapshot() + copy.getSnapshot()))
  const listener = vi.fn()
  sum.subscribe(listener)
  failing = true
  batch(() => [trigger.set(1), store.set(1)])
  failing = false
  store.set(2)
  expect([listener.mock.calls.length, sum.getSnapshot()]).toEqual([2, 3])
})

test('an effect keeps its turn at a source when the reads before it fall away', () => {
  const [store, long] = [createStore(0), createStore(true)]
  const others = [0, 1, 2].map(createStore)
  const turns = []
  effect(() => {
    if (long.getSnapshot()) for (const other of others) other.getSnapshot()
    turns.push(`effect ${store.getSnapshot()}`)
  })
  store.subscribe(() => turns.push('listener'))
  long.set(false)
  store.set(1)
  expect(turns).toEqual(['effect 0', 'effect 0', 'effect 1', 'listener'])
})

test.each([
  ['null', null, 0],
  ['a function', () => 1, () => 2],
  ['a symbol', Symbol(), Symbol()],
  ['zero', 0, -0],
  ['NaN', NaN, undefined],
])('an unobserved value runs again when %s is replaced, and only then', (_, value, next) => {
  const [store, other] = [createStore(value), createStore(0)]
  const compute = vi.fn(store.getSnapshot)
  const copy = derive(compute)
  copy.getSnapshot()
  other.set(1)
  copy.getSnapshot()
  store.set(next)
  expect([copy.getSnapshot(), compute.mock.calls.length]).toEqual([next, 2])
})
