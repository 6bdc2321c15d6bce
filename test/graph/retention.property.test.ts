import fc from 'fast-check'
import { batch, bind, createCollection, createStore, createViewModel, derive, effect } from 'themebind'
import { expect, test } from 'vitest'
import { collectGarbage } from '../support/gc.js'

const ROWS = 4
const pick = fc.nat(99)
const step = fc.record({
  kind: fc.constantFrom('write', 'write', 'upsert', 'remove', 'make', 'read', 'open', 'open', 'end', 'end', 'handOver'),
  a: pick,
  b: pick,
  batched: fc.boolean(),
})

/** No result holds a value that was written, so a value that is alive at the end has leaked. */
const makers = [
  ({ store }) => derive(() => store.getSnapshot().n),
  ({ rows }, n) => derive(() => [rows.get(n % ROWS)?.n]),
  ({ store, nodes }, n) => {
    const other = nodes[n % nodes.length]
    return derive(() => (store.getSnapshot().n % 2 ? !other.getSnapshot() : 0))
  },
  ({ rows, store }) => rows.query({ where: row => (row.n + store.getSnapshot().n) % 3 }),
  ({ rows }) => rows.query({ compare: (a, b) => a.n - b.n }),
  ({ rows }) => rows.query({ sortBy: row => [rows.require(row.n % ROWS).n, row] }),
  ({ rows }, n) => createViewModel({ select: id => rows.require(id).n }).for(n % ROWS),
]

const openers = [
  node => node.subscribe(() => {}),
  node => bind(node, () => {}),
  node => bind(node, () => {}, { once: true }),
  node => effect(() => void node.getSnapshot()),
  node => effect(() => void effect(() => void node.getSnapshot())),
  node => derive(() => [node.getSnapshot()]).subscribe(() => {}),
]

/** Plays the steps, and returns all that an app might still hold, with a weak reference to each value that is old by then. */
function play(steps) {
  const refs = []
  function fresh(fields) {
    const value = { ...fields, n: refs.length }
    refs.push(new WeakRef(value))
    return value
  }
  const store = createStore({ n: 0 })
  const world = { store, rows: createCollection(), nodes: [store], open: [], ended: [] }
  const { rows, nodes, open, ended } = world
  const nodeAt = at => nodes[at % nodes.length]

  const actions = {
    write: () => store.set(fresh()),
    upsert: a => rows.upsert(fresh({ id: a % ROWS })),
    remove: a => rows.remove(a % ROWS),
    make: (a, b) => nodes.push(makers[a % makers.length](world, b)),
    read: a => nodeAt(a).getSnapshot(),
    open: (a, b) => open.push(openers[b % openers.length](nodeAt(a))),
    end(a, b) {
      for (const end of open.splice(a % open.length, 1)) {
        end()
        if (b % 2) ended.push(end)
      }
    },
    /** A listener that ends itself and another while a delivery stands on it. */
    handOver(a, b) {
      const end = nodeAt(a).subscribe(() => {
        end()
        actions.end(b, 1)
      })
      ended.push(end)
    },
  }
  for (const { kind, a, b, batched } of steps) {
    if (batched) batch(() => [actions.upsert(b), actions[kind](a, b)])
    else actions[kind](a, b)
  }
  batch(() => {
    store.set({ n: -1 })
    rows.replaceAll([])
  })
  return { world, refs }
}

test('no old value stays alive, in whatever order subscriptions, derived values and queries open and end', async () => {
  const scenarios = fc.sample(fc.array(step, { minLength: 20, maxLength: 120, size: 'max' }), { seed: 9, numRuns: 400 })
  const played = scenarios.map(play)
  await collectGarbage()
  const alive = played.flatMap(({ refs }, scenario) =>
    refs.flatMap(ref => (ref.deref() ? { scenario, ...ref.deref() } : [])),
  )
  expect(alive).toEqual([])
  expect(played.flatMap(({ refs }) => refs).length).toBeGreaterThan(10_000)
  expect(played.flatMap(({ world }) => world.ended).length).toBeGreaterThan(1000)
})
