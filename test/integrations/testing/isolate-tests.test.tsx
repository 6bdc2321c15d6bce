import { render } from '@testing-library/react'
import {
  bind,
  cookieStorage,
  createCollection,
  createPersistedStore,
  createQueue,
  createStore,
  defineTokens,
  derive,
  fromExternal,
  ThemeManager,
} from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { Prefetched, useEntity, useStore } from 'themebind/react'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { failOnLeakedSubscriptions, isolateTests } from 'themebind/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { fail, ForeignStore } from '../../support/stores.js'

function hooksOf(helper) {
  const hooks = {}
  helper({ beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook) })
  return hooks
}

async function isolated(body) {
  const { before, after } = hooksOf(isolateTests)
  before()
  try {
    await body()
  } finally {
    after()
  }
}

const rowsOf = collection => collection.ids.getSnapshot().map(collection.get)

test('gives stores and collections the very values that they had, and keeps what was written before', async () => {
  const [seed, items] = [{ n: 1 }, [1, 2, 3].map(id => ({ id }))]
  const store = createStore({ n: 0 }, { equals: (a, b) => a.n === b.n })
  const rows = createCollection({ items })
  store.set(seed)
  await isolated(() => {
    store.set({ n: 2 })
    store.set({ n: 1 })
    rows.remove(1)
    rows.update(2, { title: 'changed' })
    rows.upsert({ id: 4 })
  })
  expect(store.getSnapshot()).toBe(seed)
  expect(rowsOf(rows).map((row, at) => row === items[at])).toEqual([true, true, true])
  store.set({ n: 5 })
  await isolated(() => {})
  expect(store.getSnapshot()).toEqual({ n: 5 })
})

test.each([
  ['local', () => 'local'],
  ['cookie', cookieStorage],
])('puts back %s entries, of persisted stores and of managers', async (_, create) => {
  const storage = create()
  const tokens = allowOverrides(defineTokens({ ink: '#000' }), { ink: 'color' })
  const [themes, other] = [new ThemeManager({ tokens, storage }), new ThemeManager({ storage })]
  const [kept, fresh] = ['kept', 'fresh'].map(key => createPersistedStore(key, 0, { parse: Number, storage }))
  kept.set(1)
  themes.apply({ theme: 'dark' })
  using _attached = themes.attach()
  const state = () => [
    { ...localStorage },
    document.cookie.split('; ').toSorted(),
    document.documentElement.dataset.theme,
  ]
  const before = state()
  await isolated(() => {
    kept.reset()
    fresh.set(2)
    themes.apply({ theme: 'system' })
    other.apply({ theme: 'light' })
    themes.overrides.apply({ all: { ink: '#fff' } })
  })
  expect([kept.getSnapshot(), fresh.getSnapshot(), themes.overrides.getSnapshot(), state()]).toEqual([1, 0, {}, before])
})

test('puts back what has no storage: a manager with none, and a persisted store without a window', async () => {
  const themes = new ThemeManager({ storage: 'none' })
  await isolated(() => themes.apply({ theme: 'dark' }))
  vi.stubGlobal('window', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const store = createPersistedStore('n', 0, { parse: Number })
  await isolated(() => store.set(1))
  const value = store.getSnapshot()
  vi.unstubAllGlobals()
  expect([themes.getSnapshot().preference, value]).toEqual([{ theme: 'system' }, 0])
})

test('puts back what a persisted store holds besides its entry', async () => {
  const parse = ({ sort }) => ({ sort, open: false })
  const partial = createPersistedStore('partial', parse({}), { parse, toJson: ({ sort }) => ({ sort }) })
  const alone = createPersistedStore('alone', 0, { parse: Number, sync: false })
  const before = { sort: 'new', open: true }
  partial.set(before)
  const heard = []
  using _bound = bind(alone, value => heard.push(value))
  await isolated(() => {
    partial.set({ sort: 'new', open: false })
    alone.set(1)
  })
  expect(partial.getSnapshot()).toBe(before)
  expect([heard, localStorage.alone]).toEqual([[1, 0], undefined])
})

test('unmounts first, and then listeners hear one batch, whose writes are undone too', async () => {
  const [a, b, changes] = [createStore(0), createStore(0), createStore(0)]
  const [heard, rendered] = [[], []]
  using _sum = bind(
    derive(() => a.getSnapshot() + b.getSnapshot()),
    sum => [heard.push(sum), changes.update(n => n + 1)],
  )
  const Count = () => void rendered.push(useStore(a))
  await isolated(() => {
    a.set(1)
    b.set(2)
    render(<Count />)
  })
  expect([heard, rendered, changes.getSnapshot()]).toEqual([[1, 3, 0], [1], 0])
})

test("a listener's error is thrown once all is undone, and so is a quarrel", async () => {
  const [store, count] = [createStore(0), createStore(0)]
  const end = bind(store, value => value || [count.set(1), fail('listener')])
  await expect(isolated(() => store.set(1))).rejects.toThrow('listener')
  expect([store.getSnapshot(), count.getSnapshot()]).toEqual([0, 0])
  end()
  using _stubborn = bind(store, () => store.set(1))
  await expect(isolated(() => store.set(1))).rejects.toThrow('cannot be undone')
})

test("an observed store's `start` runs again, and what that writes stays", async () => {
  const [log, outside] = [[], { width: 1 }]
  const width = createStore(0, {
    start(store) {
      store.set(outside.width)
      log.push('start')
      return () => log.push('stop')
    },
  })
  await isolated(() => width.subscribe(() => {})())
  expect([width.getSnapshot(), log.splice(0)]).toEqual([0, ['start', 'stop']])
  using _observed = width.subscribe(() => {})
  await isolated(() => width.set((outside.width = 2)))
  expect([width.getSnapshot(), log]).toEqual([2, ['start', 'stop', 'start']])
})

test('leaves alone outside stores, queues and forces', async () => {
  const [foreign, queue, themes] = [new ForeignStore(0), createQueue(), new ThemeManager()]
  const adapter = fromExternal(
    changed => foreign.subscribe(changed),
    () => foreign.value,
  )
  let release
  await isolated(() => {
    foreign.set(1)
    void queue.run(nextTask)
    release = themes.force({ theme: 'dark' })
  })
  expect([adapter.getSnapshot(), queue.pending.getSnapshot(), themes.getSnapshot().resolved.theme]).toEqual([
    1,
    1,
    'dark',
  ])
  release()
  await queue.run(() => {})
  expect(queue.pending.getSnapshot()).toBe(0)
})

describe('a remote collection', () => {
  const items = [1, 2].map(id => ({ id, title: 'seed' }))

  test('has its rows again, with loads aborted, and no other request ever settles', async () => {
    const [signals, replies, settled] = [[], [], vi.fn()]
    const request = reply => () => new Promise(resolve => replies.push(() => resolve(reply)))
    const issues = createRemoteCollection({ items, load: (id, signal) => (signals.push(signal), request({ id })()) })
    await isolated(() => {
      void issues.reload(5)
      const open = [
        issues.edit(1, { title: 'edited' }, request()),
        issues.edit(1, { title: 'queued' }, request()),
        issues.delete(2, request()),
        issues.create({ id: -1 }, request({ id: 3 })),
      ]
      for (const promise of open) promise.then(settled, settled)
    })
    await isolated(() => void issues.fetch(request([{ id: 4 }])).then(settled, settled))
    for (const reply of replies) reply()
    await nextTask()
    expect([rowsOf(issues), issues.isSaving(1), signals[0].aborted, settled.mock.calls]).toEqual([
      items,
      false,
      true,
      [],
    ])
    expect(await issues.edit(1, { title: 'later' }, () => {})).toEqual({ id: 1, title: 'later' })
  })

  test('loads again a row that an earlier test had loaded, failed to load or removed', async () => {
    const load = vi.fn(async id => ({ id, title: 'loaded' })).mockRejectedValueOnce(Error('Down'))
    const issues = createRemoteCollection({ load })
    const Status = () => useEntity(issues, 1).status
    for (const status of ['failed', 'ready', 'ready'])
      await isolated(async () => {
        const { container, findByText } = render(<Status />)
        expect(container.textContent).toBe('loading')
        await findByText(status)
      })
    expect(load).toHaveBeenCalledTimes(3)
  })

  test('takes the same prefetched rows in each test, whatever the last did to them', async () => {
    const issues = createRemoteCollection()
    for (const turn of [1, 2])
      await isolated(() => {
        render(<Prefetched into={issues} rows={items} />)
        expect([turn, rowsOf(issues)]).toEqual([turn, items])
        issues.remove(1)
      })
    expect(rowsOf(issues)).toEqual([])
  })

  test('lets a view that is still observed load its row again', async () => {
    const issues = createRemoteCollection({ load: async id => ({ id, title: 'loaded' }) })
    const view = createRemoteViewModel({ select: () => issues.require(1).title }).for()
    using _observed = view.subscribe(() => {})
    await isolated(async () => {
      await nextTask()
      issues.update(1, { title: 'changed' })
    })
    await nextTask()
    expect(view.getSnapshot()).toEqual({ status: 'ready', data: 'loaded' })
  })
})

describe('its hooks', () => {
  test('refuse concurrent tests, as Vitest marks them and as Jest overlaps them', () => {
    const { before, after } = hooksOf(isolateTests)
    expect(() => before({ task: { concurrent: true } })).toThrow('concurrent tests')
    before()
    expect(before).toThrow('concurrent tests')
    after()
  })

  test('undo a test whose afterEach was skipped before the next one begins', () => {
    const [{ before, after }, store] = [hooksOf(isolateTests), createStore(0)]
    before({ task: {} })
    store.set(1)
    before({ task: {} })
    expect(store.getSnapshot()).toBe(0)
    after()
  })

  test.each(['before', 'after'])('work %s those of the leak check', order => {
    const inner = createStore(0)
    const store = createStore(0, { start: () => inner.subscribe(() => {}) })
    using _observed = store.subscribe(() => {})
    const both = [hooksOf(isolateTests), hooksOf(failOnLeakedSubscriptions)]
    if (order === 'after') both.reverse()
    for (const { before } of both) before()
    store.set(1)
    render(<p>Text</p>)
    for (const { after } of both) after()
    expect([store.getSnapshot(), document.body.textContent]).toEqual([0, ''])
  })
})
