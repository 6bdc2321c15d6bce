import { check, time } from '../measure.js'
import { mapSides } from './stores.js'

const createItems = count => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, n: 0 }))

/** Each observes the `n` of every row, and returns a function that sets one. */
const tables = {
  async themebind() {
    const { createCollection, createViewModel } = await import('themebind')
    return (items, hear) => {
      const rows = createCollection({ items })
      const model = createViewModel({ select: id => rows.require(id).n })
      for (const { id } of items) {
        const view = model.for(id)
        view.subscribe(() => hear(view.getSnapshot().data))
      }
      return (id, n) => rows.update(id, { n })
    }
  },
  async zustand() {
    const { createStore } = await import('zustand/vanilla')
    const { subscribeWithSelector } = await import('zustand/middleware')
    return (items, hear) => {
      const store = createStore(subscribeWithSelector(() => ({ rows: items })))
      for (const { id } of items) store.subscribe(state => state.rows[id].n, hear)
      return (id, n) => store.setState(({ rows }) => ({ rows: rows.with(id, { ...rows[id], n }) }))
    }
  },
  async jotai() {
    const { atom, createStore } = await import('jotai/vanilla')
    return (items, hear) => {
      const [store, rows] = [createStore(), items.map(item => atom(item))]
      for (const row of rows) {
        const view = atom(get => get(row).n)
        store.sub(view, () => hear(store.get(view)))
      }
      return (id, n) => store.set(rows[id], row => ({ ...row, n }))
    }
  },
  async 'Preact signals'() {
    const { computed, signal } = await import('@preact/signals-core')
    return (items, hear) => {
      const rows = items.map(item => signal(item))
      for (const row of rows) computed(() => row.value.n).subscribe(hear)
      return (id, n) => (rows[id].value = { ...rows[id].value, n })
    }
  },
}

/** `edited` rows, evenly spread, take turns in a scattered order. */
const update = (sides, count, edited) =>
  mapSides(sides, build => {
    let calls = 0
    let last = 0
    const set = build(createItems(count), value => {
      calls++
      last = value
    })
    calls = 0
    const { nanoseconds, steps } = time(step => set(((step * 7919) % edited) * (count / edited), step))
    check('calls', calls, steps)
    check('the last value', last, steps)
    return { ns: nanoseconds }
  })

const query = count => ({
  async themebind() {
    const rows = (await import('themebind')).createCollection({ items: createItems(count) })
    let [tests, comparisons, calls] = [0, 0, 0]
    rows
      .query({ where: () => ++tests, sortBy: row => row.id + row.n, compare: (a, b) => ++comparisons && a - b })
      .subscribe(() => calls++)
    tests = comparisons = 0
    // The sort key changes every time, by too little to move the row.
    const { nanoseconds, steps } = time(step => rows.update(1 + (step % 100), { n: 1 / (step + 1) }))
    check('notifications', calls, 0)
    return { ns: nanoseconds, tests: tests / steps, comparisons: comparisons / steps }
  },
})

/** Each step changes the result of a query whose order has nothing to do with that of insertion. */
const reorder = change => ({
  async themebind() {
    const scatter = id => (id * 7919) % 100_003
    const items = createItems(100_000).map(item => ({ ...item, n: scatter(item.id) }))
    const rows = (await import('themebind')).createCollection({ items })
    let calls = 0
    rows.query({ sortBy: row => row.n }).subscribe(() => calls++)
    const { nanoseconds, steps } = time(step => change(rows, step, scatter(step * 31)))
    check('notifications', calls, steps)
    return { ns: nanoseconds }
  },
})

const createViews = {
  async themebind() {
    const { createCollection, createViewModel } = await import('themebind')
    const rows = createCollection({ items: createItems(1000) })
    const model = createViewModel({
      select: id => rows.require(id).name,
      actions: { remove: (_, id) => rows.remove(id) },
    })
    const views = []
    const { nanoseconds, steps } = time(step => (views[step % 1000] = model.for(step % 1000)))
    check('the name', views[steps % 1000].getSnapshot().data, `Row ${steps % 1000}`)
    return { ns: nanoseconds }
  },
}

const { themebind } = tables

export default {
  'one row of 10,000': update(tables, 10_000, 100),
  'one row of 1,000': update({ themebind }, 1000, 100),
  'one row of 100,000': update({ themebind }, 100_000, 100),
  'one row of 100,000, never the same again': update(
    { themebind, 'Preact signals': tables['Preact signals'] },
    100_000,
    100_000,
  ),
  'update under a sorted query of 1,000': query(1000),
  'update under a sorted query of 100,000': query(100_000),
  'insert under a sorted query of 100,000': reorder((rows, step, n) => rows.upsert({ id: -step, n })),
  'removal under a sorted query of 100,000': reorder((rows, step) => rows.remove(step)),
  'move under a sorted query of 100,000': reorder((rows, step) =>
    rows.update(step, row => ({ ...row, n: (row.n + 50_000) % 100_003 })),
  ),
  "a view model's `for`": createViews,
}
