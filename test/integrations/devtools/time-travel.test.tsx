import { act, render } from '@testing-library/react'
import { MessageChannel } from 'node:worker_threads'
import { bind, createCollection, createPersistedStore, createStore, derive, ThemeManager } from 'themebind'
import { useEntity, useStore } from 'themebind/react'
import { createRemoteCollection } from 'themebind/remote'
import { isolateTests } from 'themebind/testing'
import { connectStore, exposeStore } from 'themebind/worker'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../support/gc.js'
import { fail } from '../../support/stores.js'
import { open } from './extension.js'

/** A counter whose action number `n` set it to `n`. */
function counted(to) {
  const count = createStore(0)
  const monitor = open({ count })
  for (let n = 1; n <= to; n++) count.set(n)
  return Object.assign(monitor, { count, value: count.getSnapshot })
}

describe('a jump', () => {
  test('gives a store the very value that it had, whatever its `equals` says, and is no action', () => {
    const values = [new Map([[1n, new Date()]]), undefined, () => {}, new Map([[1n, new Date()]])]
    const store = createStore(values[0], { equals: (a, b) => typeof a === typeof b })
    using monitor = open({ store })
    values.slice(1).forEach(store.set)
    for (const id of [0, 3, 1, 2]) {
      monitor.jump(id)
      expect(store.getSnapshot()).toBe(values[id])
    }
    monitor.slide(0)
    expect(store.getSnapshot()).toBe(values[0])
    expect(monitor.rows).toHaveLength(4)
  })

  test('gives a collection its very rows in their order, and its queries follow', () => {
    class Issue {
      constructor(public code) {}
    }
    const rows = ['a', 'b', 'c'].map(code => new Issue(code))
    const issues = createCollection({ key: 'code', items: rows })
    const query = issues.query({ where: issue => !issue.done })
    using monitor = open({ issues, query })
    issues.replaceAll([new Issue('d'), rows[2], Object.assign(new Issue('a'), { done: true })])
    monitor.jump(0)
    expect([issues.ids.getSnapshot(), query.getSnapshot()].map(String)).toEqual(['a,b,c', 'a,b,c'])
    for (const row of rows) expect(issues.get(row.code)).toBe(row)
    monitor.jump(1)
    expect([issues.ids.getSnapshot(), query.getSnapshot()].map(String)).toEqual(['d,c,a', 'd,c'])
    expect(monitor.types()).toEqual(['@@INIT', 'issues, query'])
  })

  test('renders once, and only what it changed', () => {
    const title = createStore('Old')
    const issues = createCollection({ items: [1, 2].map(id => ({ id, votes: 0 })) })
    const renders = []
    function Row({ id }) {
      renders.push(id)
      return useEntity(issues, id).data.votes
    }
    const Title = () => useStore(title)
    using monitor = open({ title, issues })
    title.set('New')
    issues.update(2, { votes: 7 })
    const { container } = render([<Title key={0} />, <Row key={1} id={1} />, <Row key={2} id={2} />])
    renders.length = 0
    act(() => void monitor.jump(0))
    expect([container.textContent, renders]).toEqual(['Old00', [2]])
  })

  test('is one batch to listeners', () => {
    const [a, b] = [createStore(0), createStore(0)]
    using monitor = open({ a, b })
    a.set(1)
    b.set(1)
    const sums = []
    using _ = bind(
      derive(() => a.getSnapshot() + b.getSnapshot()),
      sum => sums.push(sum),
    )
    monitor.jump(0)
    expect(sums).toEqual([0])
  })

  test('puts back what a listener writes in answer to it', () => {
    const [filter, page] = [createStore('open'), createStore(3)]
    using _ = bind(filter, () => page.set(1))
    using monitor = open({ filter, page })
    filter.set('closed')
    monitor.jump(0)
    expect([filter.getSnapshot(), page.getSnapshot(), monitor.types()]).toEqual(['open', 3, ['@@INIT', 'filter, page']])
  })

  test('ends although a listener never gives in', () => {
    using monitor = counted(1)
    let next = 10
    using _ = bind(monitor.count, value => value || monitor.count.set(next++))
    monitor.jump(0)
    expect([monitor.value() >= 10, monitor.rows.length]).toEqual([true, 2])
  })

  test('goes on recording after a listener threw', () => {
    using monitor = counted(1)
    using _ = bind(monitor.count, value => value || fail('Zero'))
    expect(() => monitor.jump(0)).toThrow('Zero')
    monitor.count.set(5)
    expect(monitor.rows.map(row => row.state.count)).toEqual([0, 1, 5])
  })

  test('makes the next action name only what that changed', () => {
    const [a, b] = [createStore(0), createStore(0)]
    using monitor = open({ a, b })
    a.set(1)
    monitor.jump(0)
    b.set(1)
    expect(monitor.rows.at(-1)).toEqual({ id: 2, type: 'b', state: { a: 0, b: 1 } })
  })

  test("reaches a store or collection with an app's own methods, and calls none of them", () => {
    const save = vi.fn()
    const [plain, rows] = [createStore(0), createCollection()]
    using monitor = open({
      store: { ...plain, set: save, reset: save },
      issues: { ...rows, remove: save, replaceAll: save, upsert: save },
    })
    plain.set(1)
    rows.upsert({ id: 1 })
    monitor.jump(0)
    expect([plain.getSnapshot(), rows.ids.getSnapshot(), save.mock.calls]).toEqual([0, [], []])
  })

  test('is undone with the other writes of a test or story', () => {
    const [count, issues] = [createStore(0), createCollection()]
    using monitor = open({ count, issues })
    count.set(1)
    issues.upsert({ id: 1 })
    let finish
    isolateTests({ beforeEach: begin => begin(), afterEach: hook => (finish = hook) })
    monitor.jump(0)
    finish()
    expect([count.getSnapshot(), issues.ids.getSnapshot()]).toEqual([1, [1]])
  })

  test.each(['jump', 'reset', 'rollback'])('by %s leaves alone all that is kept elsewhere', async button => {
    const { port1, port2 } = new MessageChannel()
    const inWorker = createStore(0)
    using _ = exposeStore(inWorker, { actions: { set: inWorker.set }, endpoint: port1 })
    const worker = connectStore(port2, 0)
    const [plain, themes] = [createStore(0), new ThemeManager()]
    const persisted = createPersistedStore('a', 0, { parse: Number })
    const unsynced = createPersistedStore('b', 0, { parse: Number, sync: false })
    const remote = createRemoteCollection({ items: [{ id: 1, votes: 0 }] })
    using monitor = open({ plain, persisted, unsynced, remote, themes, worker, status: worker.status })
    for (const store of [plain, persisted, unsynced]) store.set(1)
    remote.update(1, { votes: 1 })
    themes.apply({ theme: 'dark' })
    await worker.actions.set(1)
    expect(monitor.state()).toMatchObject({ persisted: 1, remote: [{ votes: 1 }], worker: 1, status: 'open' })

    const writes = ['setItem', 'removeItem'].map(method => vi.spyOn(Storage.prototype, method))
    monitor[button](0)
    const values = [plain, persisted, unsynced, worker, worker.status].map(store => store.getSnapshot())
    worker.close()
    port1.close()
    expect(values).toEqual([0, 1, 1, 1, 'open'])
    expect([remote.get(1).votes, themes.getSnapshot().resolved.theme]).toEqual([1, 'dark'])
    expect(writes.flatMap(spy => spy.mock.calls)).toEqual([])
  })
})

describe("the monitor's other buttons", () => {
  const listed = monitor => monitor.rows.map(row => row.state.count)

  test('Commit begins the list again, Revert returns there, and Reset to the very start', () => {
    using monitor = counted(2)
    monitor.commit()
    monitor.count.set(3)
    monitor.count.set(4)
    monitor.jump(1)
    expect([monitor.value(), listed(monitor)]).toEqual([3, [2, 3, 4]])
    monitor.rollback()
    expect([monitor.value(), listed(monitor)]).toEqual([2, [2]])
    monitor.reset()
    expect([monitor.value(), listed(monitor)]).toEqual([0, [0]])
  })

  test('Commit after a jump keeps the state that was jumped to', () => {
    using monitor = counted(3)
    monitor.jump(1)
    monitor.commit()
    expect([monitor.value(), listed(monitor)]).toEqual([1, [1]])
  })

  test('what is written during Pause takes no number', () => {
    using monitor = counted(1)
    monitor.pause(true)
    monitor.count.set(2)
    monitor.pause(false)
    monitor.count.set(3)
    monitor.count.set(4)
    monitor.jump(2)
    expect([monitor.value(), listed(monitor)]).toEqual([3, [0, 1, 3, 4]])
  })

  test('Commit during Pause takes the present state, and the monitor stays paused', () => {
    using monitor = counted(1)
    monitor.pause(true)
    monitor.count.set(2)
    monitor.commit()
    expect([monitor.showsPaused, listed(monitor)]).toEqual([true, [2]])
  })

  test('Skip, Import and Dispatch are not offered, and change nothing', () => {
    using monitor = counted(2)
    expect(monitor.options.features).toEqual({ jump: true, pause: true, export: true })
    monitor.skip(1)
    monitor.import([{ count: 7 }, { count: 8 }])
    monitor.tell({ type: 'ACTION', payload: '{ type: "RESET" }' })
    for (const type of ['START', 'STOP']) monitor.tell({ type })
    expect([monitor.value(), listed(monitor)]).toEqual([2, [0, 1, 2]])
    expect(monitor.errors).toEqual([expect.stringContaining('cannot be imported')])
    monitor.jump(1)
    expect(monitor.value()).toBe(1)
  })
})

describe('a long session', () => {
  test.each([49, 50, 51, 500])('after %i actions, every row of the monitor leads to the state that it shows', to => {
    using monitor = counted(to)
    expect(monitor.rows).toHaveLength(50)
    for (const [index, { id, state }] of monitor.rows.entries()) {
      monitor.jump(id)
      expect(monitor.value()).toBe(state.count)
      monitor.jump(to)
      monitor.slide(index)
      expect(monitor.value()).toBe(state.count)
    }
    monitor.rollback()
    expect(monitor.value()).toBe(to - 49)
    monitor.reset()
    expect(monitor.value()).toBe(0)
  })

  test('a jump to an action that has just been dropped says so', () => {
    using monitor = counted(60)
    monitor.jump(3)
    expect([monitor.value(), monitor.errors]).toEqual([60, ['This state is no longer kept.']])
  })

  test('lets go of old values and rows', async () => {
    const [store, issues] = [createStore({}), createCollection()]
    using _ = open({ store, issues })
    store.set({})
    issues.upsert({ id: 0 })
    const refs = [store.getSnapshot(), issues.get(0)].map(value => new WeakRef(value))
    for (let id = 1; id <= 50; id++) {
      store.set({})
      issues.replaceAll([{ id }])
    }
    for (const ref of refs) expect(await isCollected(ref)).toBe(true)
  })
})
