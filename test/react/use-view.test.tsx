import { act, render, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { memo, StrictMode } from 'react'
import { createCollection, createViewModel, shallowEqual } from 'themebind'
import { useEntity, useStore, useViewModel } from 'themebind/react'
import { trackSubscriptions } from 'themebind/testing'
import { expect, test } from 'vitest'
import { hydrate, renderError, serverRender } from '../support/dom.js'
import { fail } from '../support/stores.js'

const create = () => createCollection({ items: ['a', 'b'].map(id => ({ id, name: id.toUpperCase() })) })

test('a child whose id was just deleted gets an ordinary result, and never the data of another id', () => {
  const items = create()
  const { result, rerender } = renderHook(id => useEntity(items, id), { initialProps: 'a', wrapper: StrictMode })
  expect(result.current.data).toBe(items.get('a'))
  act(() => void items.remove('a'))
  expect(result.current).toEqual({ status: 'stale', data: { id: 'a', name: 'A' } })
  rerender('x')
  expect(result.current).toEqual({ status: 'missing', data: undefined })
})

test('one edit renders one row', () => {
  const items = createCollection({ items: Array.from({ length: 200 }, (_, id) => ({ id, n: 0 })) })
  const rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return useEntity(items, id).data.n
  })
  function List() {
    rendered.push('list')
    return useStore(items.ids).map(id => <Row key={id} id={id} />)
  }
  render(<List />)
  rendered.length = 0
  act(() => void items.update(7, { n: 1 }))
  act(() => void items.remove(8))
  expect(rendered).toEqual([7, 'list'])
})

test('ids compare shallowly, and actions keep their identity per id', () => {
  const items = create()
  const model = createViewModel({
    select: ({ id }) => items.require(id).name,
    actions: { rename: (_, { id }, name) => items.update(id, { name }) },
  })
  const { result, rerender } = renderHook(id => useViewModel(model, { id }), { initialProps: 'a' })
  const first = result.current
  rerender('a')
  expect(result.current).toBe(first)
  act(() => void first.actions.rename('Z'))
  expect(result.current.data).toBe('Z')
  expect(result.current.actions).toBe(first.actions)
  rerender('b')
  expect(result.current.actions).not.toBe(first.actions)
})

test('an id is the same exactly when it is `shallowEqual`', () => {
  const pairs = [
    ['a', 1],
    ['b', 2],
  ]
  const ids = [pairs, pairs.toReversed(), pairs.slice(1), [['b', 3], pairs[0]], []].flatMap(entries => [
    Object.fromEntries(entries),
    new Map(entries),
    new Set(entries),
    [...entries],
  ])
  ids.push(undefined, null, 0, 1, 2, 'a', 'b', new Date(1), new Date(1), new Date(2), new URL('a:'), new URL('a:'))
  const model = createViewModel({ select() {} })
  for (const first of ids) {
    const { result, rerender } = renderHook(({ id }) => useViewModel(model, id), { initialProps: { id: first } })
    for (const second of ids) {
      rerender({ id: first })
      const { actions } = result.current
      rerender({ id: second })
      expect([first, second, result.current.actions === actions]).toEqual([first, second, shallowEqual(first, second)])
    }
  }
})

test('a bug in select reaches the error boundary', () => {
  const model = createViewModel({ select: () => fail('bug') })
  const Broken = () => useViewModel(model).status
  expect(renderError(<Broken />)).toBe('Caught: bug')
})

test('hydrates what the server rendered though the data has changed, and only changed rows render again', () => {
  const items = create()
  const sorted = items.query({ sortBy: item => item.name })
  const rendered = []
  function Row({ id }) {
    const { status, data } = useEntity(items, id)
    rendered.push(id)
    return <p>{`${data?.name} ${status};`}</p>
  }
  const Ids = () => <p>{`${useStore(items.ids).join()};${useStore(sorted).join()}`}</p>
  const app = (
    <>
      <Row id="a" />
      <Row id="b" />
      <Ids />
    </>
  )
  items.remove('a')
  const html = serverRender(app)
  expect(html.textContent).toBe('A ready;B ready;a,b;a,b')
  rendered.length = 0
  hydrate(app, html)
  expect([html.textContent, rendered]).toEqual(['A stale;B ready;b;b', ['a', 'b', 'a']])
})

test('10,000 random changes, mounts, id changes and late actions show no wrong data and leave no subscription', () => {
  const id = fc.nat(5)
  const steps = fc.sample(
    fc.record({
      kind: fc.constantFrom('upsert', 'remove', 'refetch', 'mount', 'unmount', 'switch', 'act'),
      id,
      slot: fc.nat(3),
      ids: fc.uniqueArray(id),
      late: fc.nat(),
    }),
    { seed: 6, numRuns: 10_000, unbiased: true },
  )
  const tracker = trackSubscriptions()
  const items = createCollection()
  const truth = new Map()
  const model = createViewModel({
    select: id => ({ ...items.require(id) }),
    actions: { stamp: (data, id, stamp) => items.update(id, { stamp }) && data },
  })
  const handedOut = []
  function Slot({ id }) {
    const views = [useViewModel(model, id), useEntity(items, id)]
    for (const { data } of views) if (data) expect(data.id).toBe(id)
    handedOut.push([id, views[0].actions])
    return <p>{views.map(({ status, data }) => `${status} ${data?.stamp}`).join()}</p>
  }
  const slots = new Map()
  const app = () => [...slots].map(([key, slot]) => <Slot key={key} id={slot.id} />)
  const { container, rerender, unmount } = render(app(), { wrapper: StrictMode })

  steps.forEach(({ kind, id, slot, ids, late }, stamp) => {
    act(() => {
      if (kind === 'upsert') {
        items.upsert({ id, stamp })
        truth.set(id, stamp)
      } else if (kind === 'remove') expect(items.remove(id)).toBe(truth.delete(id))
      else if (kind === 'refetch') {
        const reply = ids.map(each => ({ id: each, stamp: (each % 2 && truth.get(each)) || stamp }))
        items.replaceAll(reply)
        truth.clear()
        for (const item of reply) truth.set(item.id, item.stamp)
      } else if (kind === 'act' && handedOut.length) {
        const [target, actions] = handedOut[late % handedOut.length]
        const expected = truth.has(target)
          ? { ok: true, value: { id: target, stamp: truth.get(target) } }
          : { ok: false, reason: 'stale' }
        expect(actions.stamp(stamp)).toEqual(expected)
        if (expected.ok) truth.set(target, stamp)
      } else {
        if (kind === 'unmount') slots.delete(slot)
        else if (slots.has(slot) === (kind === 'switch') && slots.get(slot)?.id !== id) slots.set(slot, { id })
        rerender(app())
      }
    })
    const expected = [...slots.values()].map(each => {
      each.last = truth.get(each.id) ?? each.last
      const text = `${truth.has(each.id) ? 'ready' : each.last === undefined ? 'missing' : 'stale'} ${each.last}`
      return `${text},${text}`
    })
    expect([...container.children].map(child => child.textContent)).toEqual(expected)
    expect(tracker.count).toBe(slots.size * 2)
  })
  unmount()
  expect(tracker.count).toBe(0)
  tracker.stop()
})
