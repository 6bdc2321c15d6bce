import { act, render } from '@testing-library/react'
import { lazy, memo, Suspense } from 'react'
import { createCollection, createStore, createViewModel, derive } from 'themebind'
import { useDerived, useEntity, useStore, useViewModel } from 'themebind/react'
import { describe, expect, test } from 'vitest'
import { hydrate, serverRender } from '../support/dom.js'

test('an identical reply renders no row, though rows hold arrays and Dates', () => {
  const reply = () => [1, 2].map(id => ({ id, tags: ['a', { b: id }], due: new Date(id) }))
  const rows = createCollection({ items: reply() })
  const rendered = []
  const Row = memo(({ id }) => void rendered.push(useEntity(rows, id).data.id))
  render([1, 2].map(id => <Row key={id} id={id} />))
  act(() => rows.replaceAll(reply()))
  act(() => rows.replaceAll(reply().with(1, { id: 2, tags: ['a', { b: 0 }], due: new Date(2) })))
  expect(rendered).toEqual([1, 2, 2])
})

describe.each([
  ['Set', keys => new Set(keys), value => [...value]],
  ['Map', keys => new Map(keys.map(key => [key, 1])), value => [...value.keys()]],
  ['object', keys => Object.fromEntries(keys.map(key => [key, 1])), Object.keys],
])('a %s renders when it is reordered, and not when it is copied', (_, make, keysOf) => {
  test.each([
    ['useStore', store => () => useStore(store, make)],
    ['useDerived', store => () => useDerived(() => make(store.getSnapshot()), [])],
    [
      'useViewModel',
      store => {
        const model = createViewModel({ select: () => make(store.getSnapshot()) })
        return () => useViewModel(model).data
      },
    ],
  ])('%s', (_name, createHook) => {
    const store = createStore(['a', 'b'])
    const useValue = createHook(store)
    const shown = []
    const List = () => void shown.push(keysOf(useValue()).join(''))
    render(<List />)
    act(() => store.set(['a', 'b']))
    act(() => store.set(['b', 'a']))
    expect(shown).toEqual(['ab', 'ba'])
  })
})

describe.each([
  ['a derived array', rows => derive(() => rows.ids.getSnapshot().map(id => ({ id })))],
  [
    'a derived value of one',
    rows => {
      const boxed = derive(() => [[rows.get(1)]])
      return derive(() => [boxed.getSnapshot()])
    },
  ],
  ['a view with nested data', rows => createViewModel({ select: () => ({ rows: [rows.require(1)] }) }).for()],
  ['a query', rows => rows.query({ where: row => rows.has(row.id) })],
])('%s, hydrated above a lazy child when nothing was written', (_, create) => {
  test.each([false, true])('never shows the fallback (read on the client before: %s)', async readBefore => {
    const app = (source, Child) => {
      const Page = () =>
        useStore(source) && (
          <Suspense fallback="fallback">
            <Child />
          </Suspense>
        )
      return <Page />
    }
    const createSource = () => create(createCollection({ items: [{ id: 1 }] }))
    const html = serverRender(app(createSource(), () => 'content'))
    const source = createSource()
    if (readBefore) source.getSnapshot()
    const Never = lazy(() => new Promise(() => {}))
    await act(async () => void hydrate(app(source, Never), html))
    expect(html.textContent).toBe('content')
    expect(source.getSnapshot()).toBe(source.getServerSnapshot())
  })
})
