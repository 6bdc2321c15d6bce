import { fireEvent, render, renderHook } from '@testing-library/react'
import { StrictMode, useRef, useState } from 'react'
import { createEmitter } from 'themebind'
import { useListener } from 'themebind/react'
import { expect, test, vi } from 'vitest'

test('calls the latest listener of an emitter, and replays once however often it renders', () => {
  const events = createEmitter({ replay: ['state'] })
  events.emit('state', 'playing')
  const [first, second] = [vi.fn(), vi.fn()]
  const { rerender, unmount } = renderHook(listener => useListener(events, 'state', (...args) => listener(...args)), {
    initialProps: first,
  })
  rerender(second)
  events.emit('state', 'paused', 1)
  unmount()
  events.emit('state', 'ended')
  expect([first.mock.calls, second.mock.calls]).toEqual([[['playing']], [['paused', 1]]])
})

test('follows the name and the target, which may be absent, under StrictMode', () => {
  const heard = []
  const { rerender } = renderHook(([target, name]) => useListener(target, name, event => heard.push(event.type)), {
    initialProps: [window, 'a'],
    wrapper: StrictMode,
  })
  const dispatch = () => ['a', 'b'].forEach(name => window.dispatchEvent(new Event(name)))
  dispatch()
  rerender([window, 'b'])
  dispatch()
  rerender([null, 'b'])
  dispatch()
  expect(heard).toEqual(['a', 'b'])
})

test('reads a ref at each commit', () => {
  function Swapping() {
    const [count, setCount] = useState(0)
    const ref = useRef(null)
    useListener(ref, 'click', () => setCount(count + 1))
    return (
      <button key={count} ref={ref}>
        {count}
      </button>
    )
  }
  const { getByRole } = render(<Swapping />)
  const old = getByRole('button')
  fireEvent.click(old)
  fireEvent.click(old)
  fireEvent.click(getByRole('button'))
  expect(getByRole('button').textContent).toBe('2')
})
