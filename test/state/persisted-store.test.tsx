// @vitest-environment jsdom
import { act } from '@testing-library/react'
import { batch, bind, bindAndFire, cookieStorage, createPersistedStore, createStore, derive } from 'themebind'
import { useStore } from 'themebind/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { blockStorage, hydrate, serverRender, writeFromOtherTab } from '../support/dom.js'
import { heapKeptBy } from '../support/gc.js'

const initial = { sort: 'new' }

function parse(json) {
  if (typeof json.sort !== 'string') throw Error('Not a filter')
  return json
}

const createFilter = (options = {}, key = 'filter') => createPersistedStore(key, initial, { parse, ...options })

/** Runs `work` while the store is observed, and gives what its listener heard. */
function heardDuring(store, work) {
  const heard = []
  const stop = bind(store, value => heard.push(value.sort))
  work()
  stop()
  return heard
}

function spyStorage() {
  const entries = new Map()
  return {
    get: vi.fn(key => entries.get(key)),
    set: vi.fn((key, value) => entries.set(key, value)),
    remove: vi.fn(key => entries.delete(key)),
    subscribe: vi.fn(() => () => {}),
  }
}

describe('the entry', () => {
  test('is the value as JSON, under the key as given, in the storage that was chosen', () => {
    const value = { sort: 'a' }
    const filter = createFilter()
    filter.set(value)
    createFilter({ storage: 'session' }).set({ sort: 'b' })
    createFilter({ storage: cookieStorage() }).set({ sort: 'c;' })
    expect([localStorage.filter, sessionStorage.filter]).toEqual(['{"sort":"a"}', '{"sort":"b"}'])
    expect(createFilter({ storage: cookieStorage() }).getSnapshot()).toEqual({ sort: 'c;' })
    expect(filter.getSnapshot()).toBe(value)
  })

  test('is parsed once, and restoring it is no change', () => {
    localStorage.filter = '{"sort":"old"}'
    const migrate = vi.fn(json => ({ sort: json.sort.toUpperCase() }))
    const filter = createFilter({ parse: migrate })
    expect(heardDuring(filter, () => writeFromOtherTab('other', '1'))).toEqual([])
    const fired = vi.fn()
    bindAndFire(filter, fired)()
    expect(fired.mock.calls).toEqual([[{ sort: 'OLD' }, undefined]])
    expect([migrate.mock.calls.length, localStorage.filter]).toEqual([1, '{"sort":"old"}'])
  })

  test.each(['', '{"sort":', 'undefined', 'null', '{"sort":3}'])(
    '%j gives the initial value, and is left in place',
    text => {
      const filter = createFilter()
      filter.set({ sort: 'a' })
      localStorage.filter = text
      expect(filter.getSnapshot()).toBe(initial)
      expect(localStorage.filter).toBe(text)
    },
  )

  test('is seen by every read and write, observed or not, before any event', () => {
    const filter = createFilter()
    const sort = derive(() => filter.getSnapshot().sort)
    expect(sort.getSnapshot()).toBe('new')
    localStorage.filter = '{"sort":"a"}'
    expect(sort.getSnapshot()).toBe('a')
    const heard = heardDuring(filter, () => {
      localStorage.filter = '{"sort":"b"}'
      filter.update(current => ({ sort: `${current.sort}!` }))
    })
    expect(heard).toEqual(['b!'])
  })

  test('is written by every `set`, even of the same value, and by nothing else', () => {
    const storage = spyStorage()
    const filter = createFilter({ storage })
    heardDuring(filter, () => window.dispatchEvent(new Event('pageshow')))
    expect(storage.set).not.toHaveBeenCalled()
    expect(heardDuring(filter, () => [initial, initial].forEach(filter.set))).toEqual([])
    expect(storage.set).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['reset', filter => filter.reset('an event')],
    ['set(undefined)', filter => filter.set(undefined)],
  ])('is removed by %s', (_name, remove) => {
    localStorage.filter = '{"sort":"a"}'
    const filter = createFilter()
    expect(heardDuring(filter, () => remove(filter))).toEqual(['new'])
    expect(localStorage).toHaveLength(0)
  })

  test.each([null, 0, '', false])('holds %j', value => {
    createPersistedStore('falsy', 1, { parse: json => json }).set(value)
    expect(createPersistedStore('falsy', 1, { parse: json => json }).getSnapshot()).toBe(value)
  })

  test('is read without making what `parse` reads a dependency', () => {
    localStorage.filter = '{}'
    const other = createStore(0)
    const filter = createFilter({ parse: () => other.getSnapshot() })
    const compute = vi.fn(filter.getSnapshot)
    const stop = derive(compute).subscribe(() => {})
    other.set(1)
    stop()
    expect(compute).toHaveBeenCalledTimes(1)
  })
})

describe('in step', () => {
  test('with another tab, its removals too, and writing nothing back', () => {
    const filter = createFilter()
    const heard = heardDuring(filter, () => {
      writeFromOtherTab('filter', '{ "sort": "a" }')
      expect(localStorage.filter).toBe('{ "sort": "a" }')
      writeFromOtherTab('filter', null)
    })
    expect(heard).toEqual(['a', 'new'])
  })

  test('with another store of its key, once for a batch', () => {
    const [first, second] = [createFilter(), createFilter()]
    const heard = heardDuring(second, () => {
      batch(() => ['a', 'b'].forEach(sort => first.set({ sort })))
      createFilter({ storage: 'session' }).set({ sort: 'elsewhere' })
      first.reset()
    })
    expect(heard).toEqual(['b', 'new'])
  })

  test('with a storage that reports its own changes, for as long as it is observed', () => {
    const [storage, stop] = [spyStorage(), vi.fn()]
    storage.subscribe.mockReturnValue(stop)
    const heard = heardDuring(createFilter({ storage }), () => {
      storage.set('filter', '{"sort":"a"}')
      storage.subscribe.mock.calls[0][0]()
    })
    expect([heard, stop.mock.calls.length]).toEqual([['a'], 1])
  })
})

describe('a value holds in memory', () => {
  test('where storage is blocked, for every store of its key', () => {
    const blocked = blockStorage()
    const [first, second] = [createFilter({}, 'blocked'), createFilter({}, 'blocked')]
    expect(heardDuring(second, () => first.set({ sort: 'a' }))).toEqual(['a'])
    expect(first.getSnapshot()).toEqual({ sort: 'a' })
    blocked.mockRestore()
  })

  test('where a write is dropped, until the entry changes', () => {
    const storage = spyStorage()
    const filter = createFilter({ storage: { ...storage, set() {} } })
    filter.set({ sort: 'a' })
    expect(filter.getSnapshot()).toEqual({ sort: 'a' })
    storage.set('filter', '{"sort":"b"}')
    expect(filter.getSnapshot()).toEqual({ sort: 'b' })
  })
})

const cycle = {}
cycle.self = cycle

test.each([
  ['a cycle', cycle, /circular/],
  ['a BigInt', { n: 1n }, /BigInt/],
  ['a Map', new Map(), /Map in "filter"/],
  ['a nested Set', { tags: [new Set()] }, /Set in "filter"/],
  ['a function meant for `update`', () => initial, /Function in "filter"/],
])('%s throws before anything changes', (_name, value, message) => {
  const filter = createFilter()
  filter.set({ sort: 'a' })
  expect(heardDuring(filter, () => expect(() => filter.set(value)).toThrow(message))).toEqual([])
  expect([filter.getSnapshot(), localStorage.filter]).toEqual([{ sort: 'a' }, '{"sort":"a"}'])
})

test('a missing `parse` and an unknown storage are named', () => {
  expect(() => createFilter({ parse: undefined })).toThrow('"filter" needs a parse function')
  expect(() => createFilter({ storage: 'cookie' })).toThrow('Unknown storage "cookie"')
})

test('a server touches no storage', () => {
  vi.stubGlobal('window', undefined)
  onTestFinished(vi.unstubAllGlobals)
  const storage = spyStorage()
  const filter = createFilter({ storage })
  expect(heardDuring(filter, () => filter.set({ sort: 'a' }))).toEqual(['a'])
  expect(filter.getServerSnapshot()).toBe(initial)
  filter.reset()
  vi.unstubAllGlobals()
  for (const method of Object.values(storage)) expect(method).not.toHaveBeenCalled()
})

test('a page hydrates with the initial value, and then shows what was stored', () => {
  localStorage.filter = '{"sort":"stored"}'
  const filter = createFilter()
  const Sort = () => <p>{useStore(filter).sort}</p>
  const container = serverRender(<Sort />)
  expect(container.textContent).toBe('new')
  const { unmount } = hydrate(<Sort />, container)
  expect(container.textContent).toBe('stored')
  act(() => writeFromOtherTab('filter', '{"sort":"other"}'))
  expect(container.textContent).toBe('other')
  unmount()
})

test('stores that come and go leave nothing in memory, if storage took their writes', async () => {
  let entry = []
  const storage = {
    get: key => (key === entry[0] ? entry[1] : undefined),
    set: (...written) => (entry = written),
    remove: () => (entry = []),
  }
  const bytes = await heapKeptBy(() => {
    for (let row = 0; row < 30_000; row++) {
      const draft = createFilter({ storage }, `draft-${row}`)
      draft.set({ sort: `text ${row}` })
      if (row % 2) draft.reset()
    }
  })
  // An entry for each would take 4 MB.
  expect(bytes).toBeLessThan(1e6)
})
