import { runInNewContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { bundle } from '../support/bundle.js'
import { collectGarbage } from '../support/gc.js'

const code = await bundle({ contents: "export * from 'themebind'" }, { format: 'iife', globalName: 'copy' })

/** The package in a realm of its own, after `prepare` has run there. */
const load = (prepare, globals = {}) => runInNewContext(`${prepare};${code};copy`, globals)

test('without weak references, all but `owner` works', () => {
  const { bind, createCollection, createEmitter, createStore, derive } = load(
    'delete globalThis.FinalizationRegistry; delete globalThis.WeakRef',
  )
  const [store, rows, events, heard] = [createStore(0), createCollection(), createEmitter(), []]
  bind(
    derive(() => store.getSnapshot() * 2),
    value => heard.push(value),
  )
  bind(rows.query(), ids => heard.push(...ids))
  events.on('go', value => heard.push(value))()
  store.set(1)
  rows.upsert({ id: 'a' })
  expect(heard).toEqual([2, 'a'])
  expect(() => bind(store, () => {}, { owner: {} })).toThrow('WeakRef')
})

test('without FinalizationRegistry, the binding of a collected owner ends at the next change', async () => {
  const { bind, createStore } = load('delete globalThis.FinalizationRegistry')
  const [listener, stop] = [vi.fn(), vi.fn()]
  const store = createStore(0, { start: () => stop })
  bind(store, listener, { owner: {} })
  await collectGarbage()
  store.set(1)
  expect([listener.mock.calls.length, stop.mock.calls.length]).toEqual([0, 1])
})

test('a derived value that reads a store of another copy of the package says that there are two', () => {
  const error = vi.fn()
  const [one, two] = runInNewContext(`[0, 1].map(() => { ${code}; return copy })`, { console: { error } })
  const store = two.createStore(1)
  one.derive(one.fromExternal(store.subscribe, store.getSnapshot).getSnapshot).getSnapshot()
  expect(error).not.toHaveBeenCalled()
  one.derive(() => store.getSnapshot() + store.getSnapshot()).getSnapshot()
  expect(error.mock.calls).toEqual([[expect.stringMatching(/two copies of themebind.*pnpm.*peer.*resolve\.dedupe/)]])
})
