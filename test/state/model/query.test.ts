import fc from 'fast-check'
import { batch, createCollection, createStore } from 'themebind'
import { expect, test, vi } from 'vitest'
import { fail } from '../../support/stores.js'

const numbered = values => createCollection({ items: values.map((n, id) => ({ id, n })) })

test.each([
  [
    [10, 9, 100],
    [1, 0, 2],
  ],
  [
    ['b', 'a', 'c'],
    [1, 0, 2],
  ],
  [
    [new Date(2), new Date(1)],
    [1, 0],
  ],
  [
    [2n, 1n],
    [1, 0],
  ],
  [
    [undefined, 2, NaN, -1, null],
    [3, 1, 0, 2, 4],
  ],
  [
    [1, 0, 1, 0],
    [1, 3, 0, 2],
  ],
])('sorts %o naturally, with blanks last and ties as inserted', (values, order) => {
  expect(
    numbered(values)
      .query({ sortBy: item => item.n })
      .getSnapshot(),
  ).toEqual(order)
})

test('compare gets sortBy values, or items without sortBy', () => {
  const items = numbered([1, 3, 2])
  expect(items.query({ sortBy: item => item.n, compare: (a, b) => b - a }).getSnapshot()).toEqual([1, 2, 0])
  expect(items.query({ compare: (a, b) => b.n - a.n }).getSnapshot()).toEqual([1, 2, 0])
})

test('while observed, tests only what changed, and does not sort for an item that stays in place', () => {
  const items = numbered(Array.from({ length: 1000 }, (_, at) => at * 10))
  const [where, compare, listener] = [vi.fn(item => item.n >= 0), vi.fn((a, b) => a - b), vi.fn()]
  const query = items.query({ where, sortBy: item => item.n, compare })
  query.subscribe(listener)
  vi.clearAllMocks()
  items.update(500, { n: 5001 })
  items.upsert({ id: 'hidden', n: -1 })
  expect([where, compare, listener].map(spy => spy.mock.calls.length)).toEqual([2, 2, 0])
  items.update(500, { n: 1 })
  expect([where, listener].map(spy => spy.mock.calls.length)).toEqual([3, 1])
  expect(query.getSnapshot().slice(0, 3)).toEqual([0, 500, 1])
  items.replaceAll(items.ids.getSnapshot().map(items.get).toReversed())
  expect(where).toHaveBeenCalledTimes(3)
})

test('recovers from a `where` that threw', () => {
  const items = numbered([1, 2])
  const query = items.query({ where: item => item.n || fail('zero') })
  query.subscribe(() => {})
  items.upsert([
    { id: 0, n: 0 },
    { id: 2, n: 3 },
  ])
  expect(query.getSnapshot).toThrow('zero')
  items.update(0, { n: 1 })
  expect(query.getSnapshot()).toEqual([0, 1, 2])
})

test('its server snapshot is of the first items, and is reused while it holds', () => {
  const items = numbered([2, 1])
  const query = items.query({ sortBy: item => item.n })
  expect(query.getServerSnapshot()).toBe(query.getSnapshot())
  items.remove(1)
  expect([query.getServerSnapshot(), query.getSnapshot()]).toEqual([[1, 0], [0]])
})

test('agrees with filtering and sorting from scratch, stores read by `where` included', () => {
  const item = fc.record({ id: fc.nat(7), n: fc.nat(5) })
  const change = fc.oneof(
    fc.tuple(fc.constant('upsert'), item),
    fc.tuple(fc.constant('upsert'), item),
    fc.tuple(fc.constant('remove'), fc.nat(7)),
    fc.tuple(fc.constant('replaceAll'), fc.uniqueArray(item, { selector: each => each.id })),
    fc.tuple(fc.constantFrom('limit', 'toggle', 'read'), fc.nat(3)),
  )
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 3 }), { maxLength: 40, size: 'max' }), rounds => {
      const items = createCollection()
      const limit = createStore(1)
      const where = each => each.n > 3 || each.n >= limit.getSnapshot()
      const query = items.query({ where, sortBy: each => each.n })
      const expected = () =>
        items.ids
          .getSnapshot()
          .map(items.get)
          .filter(where)
          .toSorted((a, b) => a.n - b.n)
          .map(each => each.id)
      let end, heard
      const others = {
        limit: limit.set,
        read: () => expect(query.getSnapshot()).toEqual(expected()),
        toggle() {
          end = end ? void end() : query.subscribe(() => (heard = query.getSnapshot()))
          heard = expected()
        },
      }
      for (const changes of rounds) {
        batch(() => changes.forEach(([name, argument]) => (others[name] ?? items[name])(argument)))
        expect(end ? heard : query.getSnapshot()).toEqual(expected())
      }
    }),
    { seed: 4, numRuns: 1500 },
  )
})
