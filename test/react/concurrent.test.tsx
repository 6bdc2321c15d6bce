import { act, render } from '@testing-library/react'
import * as React from 'react'
import { useEntity, useStore, useTheme, useViewModel } from 'themebind/react'
import { trackSubscriptions } from 'themebind/testing'
import { expect, onTestFinished, test } from 'vitest'
import { AllHooks, createWorld } from '../support/hooks-app.js'

const { Activity, lazy, startTransition, StrictMode, Suspense, useLayoutEffect, useState } = React

function track() {
  const tracker = trackSubscriptions()
  onTestFinished(tracker.stop)
  return tracker
}

test('a tree that suspends acquires nothing, and is up to date when it shows', async () => {
  const [world, tracker] = [createWorld(), track()]
  let load
  const loading = new Promise(resolve => (load = resolve))
  const Late = lazy(() => loading)
  const { container } = render(
    <Suspense fallback="waiting">
      <AllHooks world={world} />
      <Late />
    </Suspense>,
    { wrapper: StrictMode },
  )
  expect([container.textContent, tracker.count]).toEqual(['waiting', 0])
  await act(async () => load({ default: () => null }))
  act(() => world.change(1))
  expect(container.textContent).toBe('1111111')
})

test('a suspended transition to another id leaves the shown view, and its last data, alone', async () => {
  const world = createWorld()
  const Never = lazy(() => new Promise(() => {}))
  let select
  function Detail() {
    const [id, setId] = useState('a')
    useLayoutEffect(() => void (select = setId), [])
    const { status, data } = useViewModel(world.model, id)
    return id === 'a' ? `${status} ${data}` : <Never />
  }
  const { container } = render(
    <Suspense>
      <Detail />
    </Suspense>,
  )
  await act(async () => startTransition(() => select('b')))
  await act(async () => world.items.remove('a'))
  expect(container.textContent).toBe('stale 0')
})

test('a write in the middle of a transition never commits two values', async () => {
  const world = createWorld()
  const [renderedWith, commits] = [new Set(), new Set()]
  let committed
  const firstCommit = new Promise(resolve => (committed = resolve))
  function Slow() {
    const values = [useStore(world.count), useEntity(world.items, 'a').data.n, useTheme(world.themes).resolved.step]
    if (!renderedWith.size) setImmediate(() => world.change(1))
    renderedWith.add(values[0])
    // Longer than React's time slice, so that it yields after each of these.
    for (const until = performance.now() + 8; performance.now() < until;);
    useLayoutEffect(() => {
      commits.add(document.body.textContent)
      committed()
    })
    return values.join('')
  }
  function App() {
    const [shown, show] = useState(false)
    return (
      <button onClick={() => startTransition(() => show(true))}>
        {shown && [1, 2, 3, 4].map(key => <Slow key={key} />)}
      </button>
    )
  }
  const { getByRole } = render(<App />)
  // Outside `act`, which would render the whole transition in one go.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false
  onTestFinished(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true))
  getByRole('button').click()
  await firstCommit
  expect([[...renderedWith], [...commits]]).toEqual([[0, 1], ['1'.repeat(12)]])
})

test.runIf(Activity)('a hidden Activity holds no subscription, and catches up when shown', () => {
  const [world, tracker] = [createWorld(), track()]
  const app = mode => (
    <Activity mode={mode}>
      <AllHooks world={world} />
    </Activity>
  )
  const { container, rerender } = render(app('visible'), { wrapper: StrictMode })
  rerender(app('hidden'))
  expect(tracker.count).toBe(0)
  world.change(1)
  rerender(app('visible'))
  expect(container.textContent).toBe('1111111')
  act(() => world.change(2))
  expect(container.textContent).toBe('2222222')
})
