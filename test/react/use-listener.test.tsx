import { fireEvent, render, renderHook } from '@testing-library/react'
import { Fragment, lazy, StrictMode, Suspense, useEffect, useRef, useState } from 'react'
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

test.each([Fragment, StrictMode])('a parent hears all that a child emits in its mount effect, under %s', wrapper => {
  const events = createEmitter()
  const heard = []
  let sent = 0
  const Child = () => useEffect(() => events.emit('news', ++sent), [])
  function Parent() {
    useListener(events, 'news', number => heard.push(number))
    return <Child />
  }
  render(<Parent />, { wrapper })
  expect(heard).toEqual(wrapper === StrictMode ? [1, 2] : [1])
})

test('a parent hears an event that bubbles from a mount effect, also on a target that came with that child', () => {
  const heard = []
  function Child() {
    const ref = useRef(null)
    useEffect(() => ref.current.click(), [])
    return <button ref={ref} />
  }
  function Parent({ page }) {
    const ref = useRef(null)
    useListener(ref, 'click', () => heard.push(page))
    return (
      <main key={page} ref={ref}>
        <Child />
      </main>
    )
  }
  render(<Parent page={1} />).rerender(<Parent page={2} />)
  expect(heard).toEqual([1, 2])
})

test('listens to an element of its parent, whose ref is filled after its own layout effects', () => {
  const listener = vi.fn()
  const Child = ({ target }) => useListener(target, 'click', listener)
  function Parent() {
    const ref = useRef(null)
    return (
      <main ref={ref}>
        <Child target={ref} />
      </main>
    )
  }
  fireEvent.click(render(<Parent />).getByRole('main'))
  expect(listener).toHaveBeenCalledOnce()
})

test('goes on listening behind a Suspense fallback, and replays nothing when that ends', () => {
  const events = createEmitter({ replay: ['state'] })
  const heard = []
  const Listening = () => useListener(events, 'state', state => heard.push(state))
  const Waiting = lazy(() => new Promise(() => {}))
  const app = waiting => (
    <Suspense fallback="wait">
      <Listening />
      {waiting && <Waiting />}
    </Suspense>
  )
  const { container, rerender } = render(app(false))
  rerender(app(true))
  events.emit('state', container.textContent)
  rerender(app(false))
  expect(heard).toEqual(['wait'])
})

test('takes an EventTarget that has a property named `current` for a target', () => {
  const [target, listener] = [Object.assign(new EventTarget(), { current: 3 }), vi.fn()]
  renderHook(() => useListener(target, 'page', listener))
  target.dispatchEvent(new Event('page'))
  expect(listener).toHaveBeenCalledOnce()
})
