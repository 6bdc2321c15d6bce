import {
  batch,
  bind,
  createCollection,
  createEmitter,
  createQueue,
  createStore,
  createViewModel,
  derive,
  effect,
  fromObservable,
} from 'themebind'
import { expect, test, vi } from 'vitest'
import { overflowEverywhere } from '../support/stack.js'

/** Some of everything, with an observer of each kind. */
function createWorld() {
  const [a, b] = [createStore(1), createStore(10)]
  const tens = derive(() => b.getSnapshot() * 10)
  const sum = derive(() => a.getSnapshot() + tens.getSnapshot())
  const twice = derive(() => sum.getSnapshot() * 2, { equals: (x, y) => x === y })
  const unobserved = derive(() => sum.getSnapshot() - a.getSnapshot() * 2)
  const guarded = derive(() => unobserved.getSnapshot() + a.getSnapshot(), { fallback: () => NaN })
  const rows = createCollection({ items: [1, 2, 3].map(id => ({ id, n: id })) })
  const query = rows.query({ where: row => row.n >= a.getSnapshot() % 3, sortBy: 'n' })
  const view = createViewModel({ select: id => rows.require(id).n }).for(2)
  const events = createEmitter()
  let send
  const latest = fromObservable<number>({ subscribe: ({ next }) => ((send = next), { unsubscribe() {} }) }, 0)
  const negated = derive(() => -latest.getSnapshot())

  const heard = { inner: [] }
  a.subscribe(() => (heard.a = a.getSnapshot()))
  const ends = [twice.subscribe(() => (heard.twice = twice.getSnapshot()))]
  bind(b, value => (heard.b = value))
  effect(() => {
    heard.effect = [a.getSnapshot(), tens.getSnapshot()]
    effect(() => void heard.inner.push(b.getSnapshot()))
  })
  query.subscribe(() => (heard.query = query.getSnapshot()))
  view.subscribe(() => (heard.view = view.getSnapshot().data))
  negated.subscribe(() => (heard.negated = negated.getSnapshot()))
  events.on('ping', value => (heard.ping = value))
  guarded.getSnapshot()

  const listed = () =>
    rows.ids
      .getSnapshot()
      .map(rows.get)
      .filter(row => row.n >= a.getSnapshot() % 3)
      .toSorted((x, y) => x.n - y.n)
      .map(row => row.id)

  function expectRightValues() {
    const [x, y] = [a.getSnapshot(), b.getSnapshot() * 10]
    expect([twice, guarded, negated, query].map(each => each.getSnapshot())).toEqual([
      (x + y) * 2,
      y,
      -latest.getSnapshot(),
      listed(),
    ])
    expect(rows.ids.getSnapshot().toSorted((x, y) => x - y)).toEqual([1, 2, 3, 4].filter(rows.has))
    if (rows.has(2)) expect(view.getSnapshot().data).toBe(rows.get(2).n)
  }

  function expectToNotify() {
    b.set(20)
    expect([heard.b, heard.twice, heard.effect]).toEqual([20, (a.getSnapshot() + 200) * 2, [a.getSnapshot(), 200]])
    a.set(300)
    rows.upsert([2, 9].map(id => ({ id, n: 100 - id })))
    send(7)
    events.emit('ping', 'last')
    expect(heard).toMatchObject({ a: 300, twice: 1000, query: listed(), view: 98, negated: -7, ping: 'last' })
    rows.remove(9)
    heard.inner = []
    b.set(30)
    expect(heard.inner).toEqual([30])
  }

  return { a, b, sum, twice, unobserved, guarded, rows, query, events, send, ends, expectRightValues, expectToNotify }
}

const works = {
  set: ({ a }) => a.set(2),
  update: ({ b }) => b.update(n => n + 1),
  emit: ({ events }) => events.emit('ping', 'first'),
  batch: ({ a, b }) => batch(() => [a.set(2), b.set(3)]),
  'a read in a batch': ({ a, b, twice, query }) =>
    batch(() => [a.set(2), b.set(3), twice.getSnapshot(), query.getSnapshot()]),
  'a stream': ({ send }) => send(1),
  upsert: ({ rows }) => rows.upsert({ id: 4, n: 1.5 }),
  "a row's update": ({ rows }) => rows.update(2, { n: 7 }),
  remove: ({ rows }) => rows.remove(2),
  replaceAll: ({ rows }) => rows.replaceAll([4, 3, 2].map(id => ({ id, n: 9 - id }))),
  subscribe: ({ guarded }) => guarded.subscribe(() => {}),
  effect: ({ guarded, query }) => effect(() => void [guarded.getSnapshot(), query.getSnapshot()]),
  'subscribing and leaving': ({ rows, unobserved }) => effect(() => void [unobserved.getSnapshot(), rows.get(1)])(),
}

const checks = [
  ['gives right values', world => [world.expectRightValues(), world.expectToNotify()]],
  ['notifies', world => [world.expectToNotify(), world.expectRightValues()]],
]

test.each(Object.keys(works).flatMap(work => checks.map(([outcome, check]) => [work, outcome, check])))(
  'after a stack overflow at any point of %s, the engine %s',
  (work, _outcome, check) => {
    const overflows = overflowEverywhere(nearEnd => {
      const world = createWorld()
      nearEnd(() => works[work](world))
      check(world)
    })
    expect(overflows).toBeGreaterThan(0)
  },
)

test.each(Object.keys(works))('the same holds for %s inside a batch that catches the overflow', work => {
  overflowEverywhere(nearEnd => {
    const world = createWorld()
    const heard = []
    const everything = derive(() => [world.twice.getSnapshot(), world.query.getSnapshot()])
    everything.subscribe(() => heard.push(everything.getSnapshot()))
    heard.push(everything.getSnapshot())
    batch(() => nearEnd(() => works[work](world)))
    expect(heard.at(-1)).toEqual([world.twice.getSnapshot(), world.query.getSnapshot()])
    world.expectRightValues()
    world.expectToNotify()
  })
})

test.each(['unobserved', 'guarded', 'twice', 'query'])('a read of %s that overflows is not remembered', name => {
  overflowEverywhere(nearEnd => {
    const world = createWorld()
    batch(() => {
      world.a.set(2)
      world.b.set(3)
      nearEnd(world[name].getSnapshot)
    })
    world.expectRightValues()
    world.expectToNotify()
  })
})

test('a subscription that is made near the end of the stack either throws or works', () => {
  overflowEverywhere(nearEnd => {
    const store = createStore(0)
    const inner = derive(() => store.getSnapshot())
    const outer = derive(() => inner.getSnapshot())
    let calls = 0
    const threw = nearEnd(() => outer.subscribe(() => calls++))
    const listener = vi.fn()
    inner.subscribe(listener)
    store.set(1)
    expect([threw || calls === 1, listener.mock.calls.length]).toEqual([true, 1])
  })
})

test('a queue counts its tasks after an overflow', async () => {
  const reported = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {})
  const queues = []
  overflowEverywhere(nearEnd => {
    const queue = createQueue()
    queues.push(queue)
    nearEnd(() => void queue.run(() => {}))
  })
  await Promise.all(queues.map(queue => queue.run(() => {})))
  reported.mockRestore()
  expect(new Set(queues.map(queue => queue.pending.getSnapshot()))).toEqual(new Set([0]))
})

test('a computation that overflows by itself fails like any other, and recovers with its sources', () => {
  const depth = createStore(1)
  const count = n => n && count(n - 1) + 1
  const compute = vi.fn(() => count(depth.getSnapshot()))
  const counted = derive(compute)
  const listener = vi.fn()
  counted.subscribe(listener)
  depth.set(Infinity)
  expect(counted.getSnapshot).toThrow(RangeError)
  expect(compute).toHaveBeenCalledTimes(2)
  depth.set(2)
  expect([counted.getSnapshot(), listener.mock.calls.length]).toEqual([2, 2])
})
