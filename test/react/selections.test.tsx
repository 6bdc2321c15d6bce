import { act, renderHook } from '@testing-library/react'
import { createCollection, createStore, createViewModel } from 'themebind'
import { createStoreContext, useBind, useStore, useViewModel } from 'themebind/react'
import { expect, test, vi } from 'vitest'
import { renderError } from '../support/dom.js'

class Point {
  x = 1
}

test.each([
  ['lists', [1, NaN], [1, NaN], false],
  ['objects', { a: 1 }, { __proto__: null, a: 1 }, false],
  ['Maps', new Map([[1, 2]]), new Map([[1, 2]]), false],
  ['Sets', new Set([1]), new Set([1]), false],
  ['Dates', new Date(1), new Date(1), false],
  ['a longer list', [1], [1, undefined], true],
  ['a last item', [1, 2], [1, 3], true],
  ['a key', { a: 1 }, { b: 1 }, true],
  ['a value', { a: 1 }, { a: 2 }, true],
  ['the order of keys', { a: 1, b: 1 }, { b: 1, a: 1 }, true],
  ["a Map's key", new Map([[1, 2]]), new Map([[3, 2]]), true],
  ["a Map's value", new Map([[1, 2]]), new Map([[1, 3]]), true],
  ['the order of a Set', new Set([1, 2]), new Set([2, 1]), true],
  ['a time', new Date(1), new Date(2), true],
  ['an instance', new Point(), new Point(), true],
  ['a kind', ['a', 1], { a: 1 }, true],
  ['null for an object', {}, null, true],
  ['an object for null', null, {}, true],
])('a selection of %s: %o, then %o, renders: %s', (_, first, second, renders) => {
  const store = createStore([first])
  const { result } = renderHook(() => useStore(store, ([value]) => value))
  act(() => store.set([second]))
  expect(result.current).toBe(renders ? second : first)
})

test('a selector that stays the same runs once for each value', () => {
  const store = createStore(1)
  const selector = vi.fn(n => [[n]])
  const { rerender } = renderHook(() => useStore(store, selector))
  rerender()
  act(() => store.set(2))
  expect(selector.mock.calls).toEqual([[1], [2]])
})

test('a view keeps its actions while its id stays shallow-equal, in any order of keys', () => {
  const model = createViewModel({ select: ({ a, b }) => a + b, actions: { save() {} } })
  const { result, rerender } = renderHook(id => useViewModel(model, id), { initialProps: { a: 1, b: 2 } })
  const after = id => (rerender(id), result.current)
  const first = result.current
  expect(after({ b: 2, a: 1 })).toBe(first)
  const second = after({ a: 5, b: 2 })
  expect([second.data, after({ a: 5, b: 2 }) === second]).toEqual([7, true])
})

test('useBind follows its source and its signal, and a new source has its own `once`', () => {
  const [first, second] = [createStore('a'), createStore('x')]
  const heard = []
  const { rerender } = renderHook(
    ([source, signal]) => useBind(source, (...args) => heard.push(args.join()), { once: true, signal }),
    {
      initialProps: [first, AbortSignal.abort()],
    },
  )
  first.set('b')
  rerender([first, new AbortController().signal])
  rerender([first, new AbortController().signal])
  first.set('c')
  rerender([second])
  second.set('y')
  expect(heard).toEqual(['b,a', 'y,x'])
})

test('outside production, an error also says what to do', () => {
  const [, useInstance] = createStoreContext(() => 0)
  const Lost = () => useInstance()
  expect(renderError(<Lost />)).toContain('Render the component inside the provider')
  expect(() => createCollection({ items: [{ id: 1 }] }).update(1, { id: 2 })).toThrow('Remove the item and upsert it')
})
