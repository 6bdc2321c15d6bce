import { act, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { createCollection } from 'themebind'
import { useIds } from 'themebind/react'
import { expect, test, vi } from 'vitest'
import { hydrate, serverRender } from '../support/dom.js'

const create = () =>
  createCollection({
    items: [
      { id: 'a', due: 3, title: 'x' },
      { id: 'b', due: 1, title: 'z' },
      { id: 'c', due: 2, title: 'y' },
    ],
  })

test('keeps its query while the deps stay the same, and renders only when the ids change', () => {
  const [issues, tested, results] = [create(), vi.fn(), []]
  const { rerender } = renderHook(
    from => results.push(useIds(issues, { where: issue => (tested(), issue.due >= from), sortBy: 'due' }, [from])),
    { initialProps: 0 },
  )
  rerender(0)
  expect(tested).toHaveBeenCalledTimes(3)
  act(() => void issues.update('a', { title: 'renamed' }))
  expect(tested).toHaveBeenCalledTimes(4)
  rerender(1)
  rerender(2)
  act(() => void issues.remove('c'))
  expect(results.map(String)).toEqual(['b,c,a', 'b,c,a', 'b,c,a', 'c,a', 'a'])
  expect(new Set(results).size).toBe(3)
})

test('follows `descending`, the name of a property and the collection without deps', () => {
  const issues = create()
  const { result, rerender } = renderHook(({ from = issues, ...options }) => useIds(from, options), {
    initialProps: {},
    wrapper: StrictMode,
  })
  const after = props => (rerender(props), result.current.join(''))
  expect([
    after({ descending: true }),
    after({ sortBy: 'due' }),
    after({ sortBy: 'due', descending: true }),
    after({ sortBy: 'title' }),
    after({ sortBy: issue => -issue.title.charCodeAt(0) }),
    after({ from: createCollection() }),
  ]).toEqual(['cba', 'bca', 'acb', 'acb', 'bca', ''])
})

test('a row whose join is gone leaves the list, and nothing unmounts', () => {
  const users = createCollection({ items: ['x', 'y', 'z'].map(id => ({ id })) })
  const issues = create()
  const { result } = renderHook(() => useIds(issues, { sortBy: issue => users.require(issue.title).id }, []))
  act(() => void users.remove('y'))
  expect(result.current).toEqual(['a', 'b'])
  act(() => users.upsert({ id: 'y' }))
  expect(result.current).toEqual(['a', 'c', 'b'])
})

test('hydrates with the first items, and moves on', () => {
  const issues = create()
  const List = () => useIds(issues, { sortBy: 'due' }).join('')
  issues.remove('b')
  const html = serverRender(<List />)
  expect(html.textContent).toBe('bca')
  hydrate(<List />, html)
  expect(html.textContent).toBe('ca')
})
