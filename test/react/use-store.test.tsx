import { act, fireEvent, render, renderHook } from '@testing-library/react'
import { createElement, lazy, memo, StrictMode, Suspense, version } from 'react'
import { createStore, derive } from 'themebind'
import { createStoreContext, useBind, useDerived, useStore } from 'themebind/react'
import { describe, expect, test, vi } from 'vitest'
import { hydrate, renderError, serverRender } from '../support/dom.js'
import { fail, ForeignStore, watchedStore } from '../support/stores.js'

/** Renders a hook, and collects what it returned at each render. */
function renders(useHook, options?) {
  const results = []
  return [results, renderHook(props => results.push(useHook(props)), options)]
}

test('these tests run on the React that they are meant to', () => {
  expect(version.startsWith(process.env.REACT ?? '19.')).toBe(true)
})

describe('useStore', () => {
  test('renders only when its selection changed, and an inline selector of fresh objects never loops', () => {
    const store = createStore({ a: 1, b: 1 })
    const [results, { rerender }] = renders(() => useStore(store, state => ({ a: state.a })))
    act(() => store.set({ a: 1, b: 2 }))
    rerender()
    act(() => store.set({ a: 2, b: 2 }))
    expect(results).toEqual([{ a: 1 }, { a: 1 }, { a: 2 }])
    expect(results[1]).toBe(results[0])
  })

  test('takes an equality, and survives a selector whose result is never equal', () => {
    const store = createStore(1)
    const [coarse] = renders(() =>
      useStore(
        store,
        n => n,
        (a, b) => Math.abs(a - b) < 5,
      ),
    )
    const [deep] = renders(() => useStore(store, n => [{ n }]))
    act(() => store.set(2))
    act(() => store.set(9))
    expect([coarse, deep.length]).toEqual([[1, 9], 3])
  })

  test('without a selector it goes by the identity of the snapshot', () => {
    const store = createStore(new Map())
    const [results] = renders(() => useStore(store))
    act(() => store.update(map => new Map(map.set('a', 1))))
    expect(results.at(-1)).toBe(store.getSnapshot())
  })

  test('follows a new selector and a new source, of any library', () => {
    const [first, second] = [new ForeignStore(['a', 'b']), new ForeignStore(['c', 'd'])]
    const [results, { rerender }] = renders(({ source, at }) => useStore(source, list => list[at]), {
      initialProps: { source: first, at: 0 },
    })
    rerender({ source: first, at: 1 })
    rerender({ source: second, at: 1 })
    expect([results, first.listeners.size, second.listeners.size]).toEqual([['a', 'b', 'd'], 0, 1])
  })

  test('stays live under StrictMode, and lets go on unmount', () => {
    const [store, state] = watchedStore(1)
    const boxed = derive(() => [store.getSnapshot()])
    const { result, unmount } = renderHook(() => useStore(boxed), { wrapper: StrictMode })
    act(() => store.set(2))
    expect(result.current).toEqual([2])
    unmount()
    expect(state.observed).toBe(false)
  })

  test('a selector that throws surfaces only if its component still renders', () => {
    const store = createStore({ a: { name: 'A' } })
    const Row = memo(({ id }) => useStore(store, rows => rows[id].name))
    const List = () => useStore(store, Object.keys).map(id => <Row key={id} id={id} />)
    const { container } = render(<List />)
    act(() => store.set({ b: { name: 'B' } }))
    expect(container.textContent).toBe('B')
    expect(renderError(<Row id="a" />)).toContain('Caught')
  })

  test('hydrates with the server snapshot and moves on; a client render has the true value at once', () => {
    const store = createStore('server')
    store.set('client')
    const seen = []
    const Label = () => void seen.push(useStore(store))
    hydrate(<Label />)
    render(<Label />)
    expect(seen).toEqual(['server', 'server', 'client', 'client'])
  })

  test('a controlled input has its value by the end of the event, so the caret stays', () => {
    const store = createStore('ac')
    const Field = () => <input value={useStore(store)} onChange={event => store.set(event.target.value)} />
    const input = render(<Field />).container.firstChild
    fireEvent.input(input, { target: { value: 'abc', selectionStart: 2, selectionEnd: 2 } })
    expect([input.value, input.selectionStart]).toEqual(['abc', 2])
  })
})

test('useDerived tracks several sources and its deps, and skips equal results', () => {
  const [a, b] = [createStore(1), createStore(1)]
  const [results, { rerender }] = renders(
    factor => useDerived(() => [(a.getSnapshot() + Math.abs(b.getSnapshot())) * factor], [factor]),
    { initialProps: 1 },
  )
  act(() => a.set(2))
  act(() => b.set(-1))
  rerender(10)
  expect(results).toEqual([[2], [3], [30]])
})

describe('useBind', () => {
  test('calls the latest listener, without rendering or resubscribing', () => {
    const [store, state] = watchedStore(0)
    const [first, second] = [vi.fn(), vi.fn()]
    const [results, { rerender }] = renders(listener => useBind(store, listener, { schedule: run => run() }), {
      initialProps: first,
    })
    rerender(second)
    store.set(1)
    expect([first.mock.calls, second.mock.calls, results.length, state.starts]).toEqual([[], [[1, 0]], 2, 1])
  })

  test.each([{}, { once: true }])(
    'reports a change between render and effect once, under StrictMode, with %j',
    options => {
      const store = createStore(0)
      const listener = vi.fn()
      function Parent() {
        useBind(store, listener, options)
        return <div ref={element => void (element && store.set(1))} />
      }
      const { unmount } = render(<Parent />, { wrapper: StrictMode })
      store.set(2)
      unmount()
      expect(listener.mock.calls).toEqual(
        options.once
          ? [[1, 0]]
          : [
              [1, 0],
              [2, 1],
            ],
      )
    },
  )

  test('delivers nothing after unmount or abort', () => {
    const store = createStore(0)
    const [listener, runs, bag] = [vi.fn(), [], new AbortController()]
    const { unmount } = renderHook(() => useBind(store, listener, { schedule: run => runs.push(run) }))
    renderHook(() => useBind(store, listener, { signal: bag.signal }))
    bag.abort()
    store.set(1)
    unmount()
    runs[0]()
    expect(listener).not.toHaveBeenCalled()
  })

  test('reads nothing on a server', () => {
    const Quiet = () => useBind({ getSnapshot: () => fail('read'), subscribe: () => fail('subscribed') }, () => {})
    expect(serverRender(<Quiet />).innerHTML).toBe('')
  })
})

describe('createStoreContext', () => {
  const mounted = new Set()
  const [Provider, useCount] = createStoreContext(({ start }) => createStore(start), {
    onMount: store => mounted.add(store) && (() => mounted.delete(store)),
  })
  const Count = () => useStore(useCount())

  test('makes one instance per provider, from its first props, and holds it while mounted', () => {
    const app = start =>
      [start, 5].map((each, at) => (
        <Provider key={at} start={each}>
          <Count />
        </Provider>
      ))
    const { container, rerender, unmount } = render(app(1), { wrapper: StrictMode })
    rerender(app(2))
    expect([container.textContent, mounted.size]).toEqual(['15', 2])
    act(() => void [...mounted][0].set(3))
    expect(container.textContent).toBe('35')
    unmount()
    expect(mounted.size).toBe(0)
  })

  test('keeps its instance while a Suspense boundary inside it waits', async () => {
    const create = vi.fn(() => lazy(async () => ({ default: () => 'Loaded' })))
    const [PageProvider, usePage] = createStoreContext(create)
    const Page = () => createElement(usePage())
    const { findByText } = render(
      <PageProvider>
        <Suspense>
          <Page />
        </Suspense>
      </PageProvider>,
    )
    await findByText('Loaded')
    expect(create).toHaveBeenCalledOnce()
  })

  test('its hook says when it is outside the provider', () => {
    expect(renderError(<Count />)).toContain('outside its provider')
  })
})
