import { bind, createCollection, createEmitter, createStore, derive, effect, fromExternal } from 'themebind'
import { expect, test } from 'vitest'
import { collectGarbage, isCollected } from '../support/gc.js'
import { watchedStore } from '../support/stores.js'

test('a derived value that was observed once keeps no state of a sliding window of observers', async () => {
  const store = createStore({ n: -1 })
  const once = derive(() => store.getSnapshot().n)
  const refs = (() => {
    let end = once.subscribe(() => {})
    const states = Array.from({ length: 50 }, (_, n) => {
      store.set({ n })
      const next = derive(() => store.getSnapshot().n).subscribe(() => {})
      end()
      end = next
      return new WeakRef(store.getSnapshot())
    })
    end()
    return states
  })()
  store.set({ n: 50 })
  await collectGarbage()
  expect([refs.filter(ref => ref.deref()), once.getSnapshot()]).toEqual([[], 50])
})

test('an unobserved derived value still tells the object that it saw from another', () => {
  const [first, second] = [{}, {}]
  const store = createStore(first)
  const boxed = derive(() => [store.getSnapshot()])
  const before = boxed.getSnapshot()
  store.set(second)
  store.set(first)
  expect(boxed.getSnapshot()).toBe(before)
  store.set(second)
  expect(boxed.getSnapshot()[0]).toBe(second)
})

test.each([
  ['subscribe', source => source.subscribe(() => {})],
  ['bind', source => bind(source, () => {})],
  ['effect', source => effect(() => void source.getSnapshot())],
])('an ended handle of %s lets go of its source', async (_, open) => {
  const [end, ref] = (() => {
    const value = {}
    return [open(derive(() => value)), new WeakRef(value)]
  })()
  end()
  expect(await isCollected(ref)).toBe(true)
  end()
})

test('an outside value that a derived value read is let go when it is replaced', async () => {
  const outside = { state: { n: 1 } }
  const external = fromExternal(
    () => () => {},
    () => outside.state,
  )
  const n = derive(() => external.getSnapshot().n)
  n.getSnapshot()
  const ref = new WeakRef(outside.state)
  outside.state = { n: 2 }
  expect([await isCollected(ref), n.getSnapshot()]).toEqual([true, 2])
})

test('events that wait for a scheduler go when their listener ends', async () => {
  const events = createEmitter()
  const runs = []
  const end = events.on('data', () => {}, { schedule: run => runs.push(run) })
  const ref = (() => {
    const payload = {}
    events.emit('data', payload)
    return new WeakRef(payload)
  })()
  end()
  expect(await isCollected(ref)).toBe(true)
  expect(runs[0]).not.toThrow()
})

test('a store whose `start` ends its only observer is stopped', () => {
  const bag = new AbortController()
  const [inner, state] = watchedStore(0)
  const shown = createStore(false)
  const store = createStore(0, {
    start() {
      bag.abort()
      return inner.subscribe(() => {})
    },
  })
  const end = effect(() => void (shown.getSnapshot() && store.getSnapshot()))
  bag.signal.addEventListener('abort', end)
  shown.set(true)
  expect(state).toEqual({ observed: false, starts: 1 })
})

test.each([
  ['where', hidden => ({ where: row => !hidden.has(row.id) })],
  ['sortBy', hidden => ({ sortBy: row => hidden.get(row.id)?.n })],
  ['compare', hidden => ({ compare: (a, b) => hidden.has(a.id) - hidden.has(b.id) })],
])('a feed lets go of what `%s` read for the rows that have left', async (_, options) => {
  const [feed, hidden] = [createCollection(), createCollection()]
  const query = feed.query(options(hidden))
  query.subscribe(() => {})
  const refs = Array.from({ length: 2000 }, () => {
    const id = {}
    feed.upsert({ id })
    if (query.getSnapshot().length > 10) feed.remove(feed.ids.getSnapshot()[0])
    return new WeakRef(id)
  })
  await collectGarbage()
  expect(query.getSnapshot()).toHaveLength(10)
  expect(refs.filter(ref => ref.deref()).length).toBeLessThan(50)
})
