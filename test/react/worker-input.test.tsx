import { act, fireEvent, render } from '@testing-library/react'
import { expect, test } from 'vitest'
import { nextTask } from '../support/gc.js'
import { connectOverWire } from '../state/worker/wire.js'
import { Search } from './worker-input.js'

test("the recipe for an input keeps the caret while the worker answers, and then follows the worker's store", async () => {
  const { remote, store, page, worker, settle, end } = await connectOverWire(({ set }) => ({ set }))
  const { container, unmount } = render(<Search query={remote} />)
  const input = container.firstChild
  const type = (value, at) => fireEvent.input(input, { target: { value, selectionStart: at, selectionEnd: at } })
  type('ac', 1)
  worker.read()
  type('abc', 2)
  await act(() => nextTask().then(() => page.read()))
  expect([remote.getSnapshot(), input.value, input.selectionStart]).toEqual(['ac', 'abc', 2])
  await act(settle)
  expect([store.getSnapshot(), input.value, input.selectionStart]).toEqual(['abc', 'abc', 2])
  store.set('cleared')
  await act(settle)
  expect(input.value).toBe('cleared')
  unmount()
  remote.close()
  end()
})
