import fc from 'fast-check'
import { batch, createCollection, createStore } from 'themebind'
import { expect, test, vi } from 'vitest'
import { heapKeptBy } from '../../support/gc.js'
import { watchedStore } from '../../support/stores.js'

const numbered = length => createCollection({ items: Array.from({ length }, (_, id) => ({ id, n: id })) })

const store = createStore(-1)
const settings = numbered(1)

test.each([
  ['`where` reads a store', { where: row => row.n === store.getSnapshot() }],
  ['`where` reads a store for half of the rows', { where: row => row.n % 2 && row.n === store.getSnapshot() }],
  ['`where` reads a store and a row', { where: row => row.n + settings.get(0).n === store.getSnapshot() }],
])('a query whose %s keeps nothing for each row', async (_, options) => {
  const rows = numbered(10_000)
  const bytes = await heapKeptBy(() => {
    const ends = Array.from({ length: 20 }, () => rows.query(options).subscribe(() => {}))
    store.update(n => n - 1)
    return ends
  })
  // A record for each row and query would take over 10 MB.
  expect(bytes).toBeLessThan(1e6)
})

test('a source that a quarter of the rows read still has only those tested again', () => {
  const [rows, groups] = [numbered(1000), numbered(4)]
  const where = vi.fn(row => groups.get(row.id % 4).n >= 0)
  const query = rows.query({ where })
  query.subscribe(() => {})
  where.mockClear()
  groups.update(1, { n: -1 })
  expect([where.mock.calls.length, query.getSnapshot().length]).toEqual([250, 750])
})

test('a source that many rows read is let go at its next change, once none does', () => {
  const [store, state] = watchedStore(0)
  const rows = numbered(200)
  rows.query({ where: row => row.n >= 0 && store.getSnapshot() }).subscribe(() => {})
  store.set(1)
  expect(state).toEqual({ observed: true, starts: 1 })
  rows.replaceAll([{ id: 0, n: -1 }])
  store.set(2)
  expect(state.observed).toBe(false)
})

test.each([
  ['`where`', read => ({ where: read })],
  ['`compare`', read => ({ compare: (a, b) => read(a) - read(b) })],
])('sources that %s read for rows that are long gone do not pile up', (_, toOptions) => {
  const rows = createCollection()
  rows.query(toOptions(row => row.page.getSnapshot())).subscribe(() => {})
  const states = Array.from({ length: 100 }, (_each, number) => {
    const [page, state] = watchedStore(1)
    rows.replaceAll(Array.from({ length: 60 }, (_row, at) => ({ id: number * 60 + at, page })))
    return state
  })
  expect(states.at(-1).observed).toBe(true)
  expect(states.filter(state => state.observed).length).toBeLessThan(25)
})

test('agrees with starting from scratch while sources go from few readers to many, and back', () => {
  const change = fc.tuple(
    fc.constantFrom('limit', 'sign', 'flag', 'fill', 'fill', 'drop', 'toggle', 'read'),
    fc.nat(99),
    fc.nat(99),
  )
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 3 }), { maxLength: 20, size: 'max' }), rounds => {
      const [rows, flags] = [createCollection(), createCollection()]
      const [limit, sign] = [createStore(50), createStore(1)]
      const where = row => !flags.has(row.id) && (row.n % 3 === 0 || row.id < limit.getSnapshot() * sign.getSnapshot())
      const compare = (a, b) => (a.id - b.id) * sign.getSnapshot()
      const query = rows.query({ where, compare })
      const expected = () =>
        rows.ids
          .getSnapshot()
          .map(rows.get)
          .filter(where)
          .toSorted(compare)
          .map(row => row.id)
      let end, heard
      const steps = {
        limit: value => limit.set(value),
        sign: () => sign.update(n => -n),
        flag: id => flags.remove(id) || flags.upsert({ id }),
        fill: (length, n) => rows.upsert(Array.from({ length }, (_, id) => ({ id, n }))),
        drop: from => rows.ids.getSnapshot().slice(from).forEach(rows.remove),
        read: () => expect(query.getSnapshot()).toEqual(expected()),
        toggle() {
          end = end ? void end() : query.subscribe(() => (heard = query.getSnapshot()))
          heard = expected()
        },
      }
      for (const changes of rounds) {
        batch(() => changes.forEach(([name, ...args]) => steps[name](...args)))
        expect(end ? heard : query.getSnapshot()).toEqual(expected())
      }
    }),
    { seed: 7, numRuns: 200 },
  )
})
