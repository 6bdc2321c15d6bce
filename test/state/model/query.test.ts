import fc from 'fast-check'
import { batch, createCollection, createStore, derive } from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { fail, watchedStore } from '../../support/stores.js'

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
])('sorts %o naturally, with blanks last and ties as inserted', (values, expected) => {
  expect(
    numbered(values)
      .query({ sortBy: item => item.n })
      .getSnapshot(),
  ).toEqual(expected)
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

const order = (values, options) => numbered(values).query(options).getSnapshot()

test.each([
  ['numbers', [2, null, 10, 2, NaN, 9], [0, 3, 5, 2, 1, 4], [2, 5, 0, 3, 1, 4]],
  ['Dates', [new Date(NaN), new Date(1), undefined, new Date(2)], [1, 3, 0, 2], [3, 1, 0, 2]],
  ['arrays', [[1, 10], [1, null], [1, 2], [0, 99], [1], [1, 9]], [3, 4, 2, 5, 0, 1], [0, 5, 2, 1, 4, 3]],
])('sorts %s by name both ways, with blanks last and ties as inserted', (_, values, ascending, descending) => {
  expect(order(values, { sortBy: 'n' })).toEqual(ascending)
  expect(order(values, { sortBy: 'n', descending: true })).toEqual(descending)
})

test('`descending` reverses `compare`, which gets the blanks, and alone lists the newest first', () => {
  const compare = (a, b) => (a ?? 5) - (b ?? 5)
  expect(order([1, null, 9, 1], { sortBy: 'n', compare, descending: true })).toEqual([2, 1, 0, 3])
  expect(order([5, 5, 1], { descending: true })).toEqual([2, 1, 0])
})

test.each(['where', 'sortBy'])('a row whose `%s` requires something that is gone leaves, and returns with it', name => {
  const users = numbered([1, 2])
  const query = numbered([0, 1, 7]).query({ [name]: item => users.require(item.n).n })
  const seen = []
  query.subscribe(() => seen.push(query.getSnapshot()))
  users.remove(0)
  users.upsert([0, 7].map(id => ({ id, n: id + 1 })))
  expect([seen, query.getServerSnapshot()]).toEqual([
    [[1], [0, 1, 2]],
    [0, 1],
  ])
})

describe.each([
  ['a plain compare', () => 1],
  ['a compare that reads a store', createStore(1).getSnapshot],
])('with %s, inserts take n log n comparisons', (_, direction) => {
  test.each([1, 500])('%i at a time', size => {
    const items = createCollection()
    let comparisons = 0
    const query = items.query({ sortBy: 'n', compare: (a, b) => ++comparisons && (a - b) * direction() })
    query.subscribe(() => {})
    const all = Array.from({ length: 2000 }, (_each, id) => ({ id, n: (id * 7919) % 2003 }))
    for (let at = 0; at < all.length; at += size) items.upsert(all.slice(at, at + size))
    expect(query.getSnapshot()).toEqual(all.toSorted((a, b) => a.n - b.n).map(item => item.id))
    expect(comparisons).toBeLessThan(2000 * 20)
  })
})

test('a change of what `where` read tests only the rows that read it, and an update asks no other input', () => {
  const [items, hidden] = [numbered(Array(100).fill(0)), createCollection()]
  const settings = createStore({ limit: 1, draft: '' })
  const limit = derive(() => settings.getSnapshot().limit)
  const where = vi.fn(item => item.n < limit.getSnapshot() && !hidden.has(item.id))
  const query = items.query({ where })
  query.subscribe(() => {})
  where.mockClear()
  hidden.upsert({ id: 3 })
  settings.set({ limit: 1, draft: 'typed' })
  items.update(4, { n: 1 })
  expect(where.mock.calls.map(([item]) => item.id)).toEqual([3, 4])
  expect(query.getSnapshot()).toHaveLength(98)
})

test('observes a store only while a row reads it, and does not restart it for a change of that row', () => {
  const [store, state] = watchedStore(true)
  const items = numbered([1, 0])
  const end = items.query({ where: item => item.n && store.getSnapshot() }).subscribe(() => {})
  items.update(0, { n: 2 })
  expect(state).toEqual({ observed: true, starts: 1 })
  items.remove(0)
  expect(state.observed).toBe(false)
  items.update(1, { n: 1 })
  end()
  expect(state).toEqual({ observed: false, starts: 2 })
})

test('agrees with starting from scratch under joins that come and go, and an order that a store decides', () => {
  const row = fc.record({ id: fc.nat(9), n: fc.nat(3) })
  const change = fc.tuple(
    fc.constantFrom('items', 'items', 'users'),
    fc.constantFrom('upsert', 'upsert', 'remove', 'reverse', 'flip', 'toggle', 'read'),
    row,
  )
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.array(fc.array(change, { maxLength: 4 }), { maxLength: 30, size: 'max' }),
      (descending, rounds) => {
        const world = { items: createCollection(), users: numbered([2, 0, 1]) }
        const { items, users } = world
        const sign = createStore(1)
        const compare = (a, b) => (a - b) * sign.getSnapshot()
        const query = items.query({
          where: item => !users.has(item.id + 5),
          sortBy: item => users.require(item.n).n,
          compare,
          descending,
        })
        const keyOf = id => users.get(items.get(id).n)?.n
        const expected = () =>
          items.ids
            .getSnapshot()
            .filter(id => !users.has(id + 5) && keyOf(id) !== undefined)
            .toSorted((a, b) => compare(keyOf(a), keyOf(b)) * (descending ? -1 : 1))
        let end, heard
        const steps = {
          upsert: (rows, item) => rows.upsert(item),
          remove: (rows, item) => rows.remove(item.id),
          reverse: rows => rows.replaceAll(rows.ids.getSnapshot().map(rows.get).toReversed()),
          flip: () => sign.update(n => -n),
          read: () => expect(query.getSnapshot()).toEqual(expected()),
          toggle() {
            end = end ? void end() : query.subscribe(() => (heard = query.getSnapshot()))
            heard = expected()
          },
        }
        for (const changes of rounds) {
          batch(() => changes.forEach(([name, step, item]) => steps[step](world[name], item)))
          expect(end ? heard : query.getSnapshot()).toEqual(expected())
        }
      },
    ),
    { seed: 5, numRuns: 500 },
  )
})

test('an input that changes in the middle of a scan has the earlier rows tested again', () => {
  const limit = createStore(0)
  const query = numbered([1, 2]).query({
    where(item) {
      if (item.id === 1) limit.set(5)
      return item.n < limit.getSnapshot()
    },
  })
  query.subscribe(() => {})
  expect(query.getSnapshot()).toEqual([0, 1])
})

test('a key that was changed in place moves its row at the next update', () => {
  const items = numbered([new Date(1), new Date(2)])
  const query = items.query({ sortBy: 'n' })
  query.subscribe(() => {})
  items.get(0).n.setTime(3)
  items.update(0, { touched: true })
  expect(query.getSnapshot()).toEqual([1, 0])
})

test('scans once, though it is read first and then subscribed twice, as under StrictMode', () => {
  const items = numbered([1, 2, 3])
  const where = vi.fn(() => true)
  const query = items.query({ where })
  query.getSnapshot()
  const end = query.subscribe(() => {})
  items.update(0, { n: 4 })
  end()
  query.subscribe(() => {})
  items.update(1, { n: 5 })
  expect(where).toHaveBeenCalledTimes(5)
})
