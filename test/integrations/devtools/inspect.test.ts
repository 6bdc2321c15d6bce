import { batch, createCollection, createStore, derive, effect, ThemeManager } from 'themebind'
import { inspect } from 'themebind/devtools'
import { createRemoteCollection } from 'themebind/remote'
import { describe, expect, test, vi } from 'vitest'
import { fail, ForeignStore, watchedStore } from '../../support/stores.js'
import { installExtension, open } from './extension.js'

test('the state has snapshots, rows and explanations under their names', () => {
  const cart = createStore([2, 3])
  const total = derive(() => cart.getSnapshot().length)
  const issues = createCollection({ items: [{ id: 'b' }, { id: 'a' }] })
  using monitor = open({ cart, total, issues, themes: new ThemeManager() }, { name: 'Shop' })
  expect([monitor.options.name, monitor.types()]).toEqual(['Shop', ['@@INIT']])
  expect(monitor.state()).toEqual({
    cart: [2, 3],
    total: 2,
    issues: [{ id: 'b' }, { id: 'a' }],
    themes: { theme: { value: 'light', preference: 'system', from: 'default' } },
  })
})

test('a write or a batch is one action, named for what changed', () => {
  const cart = createStore([])
  const total = derive(() => cart.getSnapshot().length)
  const issues = createCollection({ items: [{ id: 1, votes: 0 }] })
  const themes = new ThemeManager()
  const foreign = new ForeignStore(0)
  using monitor = open({ cart, total, issues, themes, foreign })
  cart.set(['tea'])
  cart.set(['jam'])
  issues.update(1, { votes: 1 })
  foreign.set(1)
  batch(() => {
    foreign.set(2)
    themes.apply({ theme: 'dark' })
    issues.upsert([{ id: 2 }, { id: 3 }])
    cart.set([])
  })
  const all = 'cart, total, issues, themes, foreign'
  expect(monitor.types()).toEqual(['@@INIT', 'cart, total', 'cart', 'issues', 'foreign', all])
})

test('what changes nothing is no action', () => {
  const count = createStore(0)
  const issues = createCollection({ items: [{ id: 1 }] })
  const themes = new ThemeManager()
  themes.apply({ theme: 'dark' })
  using monitor = open({ count, issues, themes })
  batch(() => [1, 0].forEach(count.set))
  issues.replaceAll([{ id: 1 }])
  themes.apply({ theme: 'dark' })
  expect(monitor.types()).toEqual(['@@INIT'])
})

test('a change of level alone is an action', () => {
  const themes = new ThemeManager()
  using monitor = open({ themes })
  themes.apply({ theme: 'system' })
  expect([monitor.types(), monitor.state().themes.theme.from]).toEqual([['@@INIT', 'themes'], 'stored'])
})

test('a remote collection shows its pending changes, and loads nothing', async () => {
  const load = vi.fn()
  const issues = createRemoteCollection({ load, items: [{ id: 1, votes: 0 }] })
  using monitor = open({ issues })
  await expect(issues.edit(1, { votes: 1 }, async () => fail('No'))).rejects.toThrow('No')
  expect(monitor.rows.map(row => row.state.issues[0].votes)).toEqual([0, 1, 0])
  expect(load).not.toHaveBeenCalled()
})

test('a Readable that throws shows its error, breaks no write, and recovers', () => {
  const count = createStore(0)
  const inverse = derive(() => 1 / (count.getSnapshot() || fail('Zero')))
  const broken = { subscribe: () => () => {}, getSnapshot: () => fail('Always') }
  using monitor = open({ count, inverse, broken })
  count.set(2)
  count.set(0)
  expect(monitor.rows.map(row => row.state.inverse)).toEqual([{ error: 'Error: Zero' }, 0.5, { error: 'Error: Zero' }])
  expect(monitor.types()).toEqual(['@@INIT', 'count, inverse', 'count, inverse'])
  expect(monitor.state().broken).toEqual({ error: 'Error: Always' })
})

test.each([
  ['text', 'text'],
  [undefined, 'undefined'],
  [{ __proto__: null, status: 404n }, '{"status":"404n"}'],
])('a Readable may throw %o', (thrown, error) => {
  using monitor = open({
    odd: derive(() => {
      throw thrown
    }),
  })
  expect(monitor.state()).toEqual({ odd: { error } })
})

test('an action that the extension refuses breaks no write, and takes no number', () => {
  const count = createStore(0)
  using monitor = open({ count })
  vi.spyOn(monitor.connection, 'send').mockImplementationOnce(() => fail('Too long'))
  count.set(1)
  expect(console.error.mock.calls.splice(0)).toEqual([[expect.stringContaining('refused'), Error('Too long')]])
  count.set(2)
  count.set(3)
  monitor.jump(1)
  expect(count.getSnapshot()).toBe(2)
})

describe('its subscriptions', () => {
  test('end with it', () => {
    const [store, state] = watchedStore(0)
    const foreign = new ForeignStore(0)
    const monitor = open({ store, foreign })
    expect([state, foreign.listeners.size]).toEqual([{ observed: true, starts: 1 }, 1])
    monitor[Symbol.dispose]()
    store.set(1)
    expect([state.observed, foreign.listeners.size, monitor.listeners.size]).toEqual([false, 0, 0])
    expect(monitor.types()).toEqual(['@@INIT'])
  })

  test('are none without the extension, or on a server', () => {
    const [store, state] = watchedStore(0)
    const compute = vi.fn()
    using _absent = inspect({ store, total: derive(compute) })
    const monitors = installExtension()
    vi.stubGlobal('window', undefined)
    using _server = inspect({ store, total: derive(compute) })
    vi.unstubAllGlobals()
    expect([state.starts, compute.mock.calls, monitors]).toEqual([0, [], []])
  })

  test('are none if the extension cannot connect', () => {
    const [store, state] = watchedStore(0)
    installExtension()
    window.__REDUX_DEVTOOLS_EXTENSION__.connect = () => fail('Updating')
    expect(() => inspect({ store })).toThrow('Updating')
    expect(state.observed).toBe(false)
  })

  test('are not those of an effect that calls it', () => {
    const count = createStore(0)
    const monitors = installExtension()
    using _ = effect(() => inspect({ count }))
    count.set(1)
    expect(monitors.map(monitor => monitor.types())).toEqual([['@@INIT', 'count']])
  })

  test('start a store before the first state is taken', () => {
    using monitor = open({ online: createStore(false, { start: store => store.set(true) }) })
    expect(monitor.rows).toEqual([{ id: 0, type: '@@INIT', state: { online: true } }])
  })
})

test('what cannot be inspected is an error that names it, also without the extension', () => {
  expect(() => inspect({ cart: createStore(0), total: 3 })).toThrow('Cannot inspect "total"')
  expect(() => inspect({ cart: undefined })).toThrow('Cannot inspect "cart"')
  for (const unnamed of [createStore(0), createCollection(), undefined])
    expect(() => inspect(unnamed)).toThrow('such as { cart, themes }')
})

describe('untidy data', () => {
  function shown(value) {
    const store = createStore(undefined)
    using monitor = open({ store })
    store.set(value)
    return monitor.state().store
  }

  class Money {
    cents = 5n
  }
  const shared = { name: 'Tea' }
  const cycle = { children: [] }
  cycle.children.push({ parent: cycle })

  test.each([
    ['a Map', new Map([[{ id: 1 }, new Set([2])]]), { '[Map]': [[{ id: 1 }, { '[Set]': [2] }]] }],
    ['a cycle', cycle, { children: [{ parent: '[Circular]' }] }],
    ['an object met twice', [shared, shared], [shared, shared]],
    ['an instance with a BigInt', new Money(), { cents: '5n' }],
    ['what has toJSON', [new Date(0), new URL('https://a.test')], ['1970-01-01T00:00:00.000Z', 'https://a.test/']],
    ['odd primitives', [NaN, -Infinity, Symbol('s'), null], ['NaN', '-Infinity', 'Symbol(s)', null]],
    ['an error, a pattern and a function', [TypeError('No'), /a/g, fail], ['TypeError: No', '/a/g', '[Function fail]']],
    ['opaque objects', [Promise.resolve(), new Uint8Array(9), {}], ['[Promise]', '[Uint8Array]', {}]],
    ['an element', Object.assign(document.createElement('div'), { __reactFiber: cycle }), '[HTMLDivElement]'],
    ['a key named __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  ])('%s is shown', (_, value, expected) => expect(shown(value)).toEqual(expected))

  test('a getter or proxy that throws spoils only its own place', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const value = Object.defineProperty({ proxy, good: 1 }, 'bad', { enumerable: true, get: () => fail('No') })
    expect(shown(value)).toEqual({
      good: 1,
      bad: { error: 'Error: No' },
      proxy: { error: expect.stringContaining('revoked') },
    })
  })

  test('a very deep value, and rows that all refer to one another, are cut short', () => {
    let chain = null
    for (let at = 0; at < 100_000; at++) chain = { chain }
    expect(JSON.stringify(shown(chain))).toContain('[Too deep]')
    const people = Array.from({ length: 20 }, () => ({}))
    for (const person of people) person.friends = [...people]
    expect(JSON.stringify(shown(people))).toContain('[Repeated]')
  })
})
