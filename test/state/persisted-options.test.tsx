// @vitest-environment jsdom
import { render } from '@testing-library/react'
import { produce } from 'immer'
import { bind, cookieStorage, createPersistedStore, createStore, effect, webStorage } from 'themebind'
import { useStore } from 'themebind/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { blockStorage, writeFromOtherTab } from '../support/dom.js'
import { nextTask } from '../support/gc.js'
import { fail } from '../support/stores.js'

const asIs = json => json
const takeWarnings = () => console.warn.mock.calls.splice(0).flat()

describe('toJson', () => {
  const createPanel = (toJson = ({ width }) => ({ width })) =>
    createPersistedStore('panel', { width: 1, open: false }, { parse: json => ({ ...json, open: false }), toJson })

  test('says what is stored, and the store holds what was set until the entry changes elsewhere', () => {
    const panel = createPanel()
    const heard = []
    using _bound = bind(panel, value => heard.push(value))
    panel.set({ width: 2, open: false })
    panel.update(value => ({ ...value, open: true }))
    window.dispatchEvent(new Event('pageshow'))
    expect([localStorage.panel, panel.getSnapshot().open]).toEqual(['{"width":2}', true])
    writeFromOtherTab('panel', '{"width":3}')
    expect(heard).toEqual([
      { width: 2, open: false },
      { width: 2, open: true },
      { width: 3, open: false },
    ])
  })

  test('lets a Map be stored, but may not give one', () => {
    const options = { parse: json => new Map(json), toJson: map => [...map] }
    createPersistedStore('map', new Map(), options).set(new Map([['a', 1]]))
    expect(createPersistedStore('map', new Map(), options).getSnapshot()).toEqual(new Map([['a', 1]]))
    expect(() => createPanel(() => new Set()).set({})).toThrow('Cannot store a Set in "panel"')
  })

  test('is skipped by a removal, and by a function meant for `update`', () => {
    const toJson = vi.fn(asIs)
    const panel = createPanel(toJson)
    localStorage.panel = '{}'
    panel.reset()
    panel.set(undefined)
    expect(() => panel.set(asIs)).toThrow('Cannot store a Function')
    expect([toJson.mock.calls, localStorage.length]).toEqual([[], 0])
  })

  test('that throws changes nothing, and one that gives undefined stores nothing', () => {
    localStorage.panel = '{"width":2}'
    const panel = createPanel(({ width }) => (width ? undefined : fail('No width')))
    expect(() => panel.set({ width: 0 })).toThrow('No width')
    expect([panel.getSnapshot().width, localStorage.panel]).toEqual([2, '{"width":2}'])
    panel.set({ width: 3 })
    expect([panel.getSnapshot().width, localStorage.length]).toEqual([3, 0])
  })

  test('makes no dependency of what it reads', () => {
    const version = createStore(1)
    const panel = createPanel(() => version.getSnapshot())
    using _effect = effect(() => panel.set({}))
    version.set(2)
    expect(localStorage.panel).toBe('1')
  })
})

describe('sync: false', () => {
  const createOpen = () => createPersistedStore('open', 'none', { parse: String, sync: false })

  test.each([
    ['"stored"', 'stored'],
    [undefined, 'none'],
  ])('reads the entry %s once, follows nobody, and still writes', (text, first) => {
    const open = createOpen()
    if (text) localStorage.open = text
    const heard = []
    using _bound = bind(open, value => heard.push(value))
    writeFromOtherTab('open', '"theirs"')
    window.dispatchEvent(new Event('pageshow'))
    open.update(value => `${value}!`)
    expect([localStorage.open, createOpen().getSnapshot()]).toEqual([`"${first}!"`, `${first}!`])
    writeFromOtherTab('open', null)
    expect([heard, open.getSnapshot()]).toEqual([[`${first}!`], `${first}!`])
    open.reset()
    expect(open.getSnapshot()).toBe('none')
  })

  test('keeps what was set before the first read', () => {
    const open = createOpen()
    open.set('mine')
    localStorage.open = '"theirs"'
    expect(open.getSnapshot()).toBe('mine')
  })
})

describe('onError', () => {
  const full = () => ({ ...webStorage('local'), set: () => fail('Full') })
  function createCount(options = {}, key = 'count') {
    const errors = []
    const parse = json => (typeof json === 'number' ? json : fail('No number'))
    const onError = (error, { during, text }) => errors.push([error.message, during, text])
    return [createPersistedStore(key, 0, { parse, onError, ...options }), errors]
  }

  test('hears of each refused write, while the value holds', async () => {
    const [count, errors] = createCount({ storage: full() })
    count.set(1)
    count.set(2)
    await nextTask()
    expect([count.getSnapshot(), ...errors]).toEqual([2, ['Full', 'write', '1'], ['Full', 'write', '2']])
  })

  test('hears of a dropped write, a cookie that is too large, and a removal where storage is blocked', async () => {
    const [dropped, first] = createCount({ storage: { ...webStorage('local'), set() {} } })
    const [large, second] = createCount({ storage: cookieStorage() })
    const [blocked, third] = createCount()
    dropped.set(1)
    large.set('x'.repeat(5000))
    const blocking = blockStorage()
    blocked.reset()
    blocking.mockRestore()
    await nextTask()
    expect([first, second, third]).toEqual([
      [['Storage dropped "count"', 'write', '1']],
      [['The cookie "count" is too large', 'write', `"${'x'.repeat(5000)}"`]],
      [[expect.any(String), 'write', undefined]],
    ])
    expect(takeWarnings()).toHaveLength(1)
  })

  test('hears nothing of writes that take, or of those on a server', async () => {
    const [count, errors] = createCount()
    count.set(1)
    count.reset()
    const [onServer, serverErrors] = createCount({ storage: full() })
    vi.stubGlobal('window', undefined)
    onTestFinished(vi.unstubAllGlobals)
    onServer.set(1)
    vi.unstubAllGlobals()
    await nextTask()
    expect([errors, serverErrors]).toEqual([[], []])
  })

  test('hears once of each entry that does not parse', async () => {
    const [count, errors] = createCount()
    localStorage.count = '"a"'
    count.getSnapshot()
    using _observed = count.subscribe(() => {})
    window.dispatchEvent(new Event('pageshow'))
    writeFromOtherTab('count', '{')
    await nextTask()
    expect(errors).toEqual([
      ['No number', 'read', '"a"'],
      [expect.stringContaining('JSON'), 'read', '{'],
    ])
  })

  test('is not called during the render that met the entry, and may write to stores', async () => {
    localStorage.count = 'damaged'
    const backup = createPersistedStore('backup', '', { parse: String })
    const [count] = createCount({ onError: (_error, { text }) => backup.set(text) })
    const Count = () => `${useStore(count)} ${backup.getSnapshot()}`
    const { container, unmount } = render(<Count />)
    expect(container.textContent).toBe('0 ')
    await nextTask()
    expect([backup.getSnapshot(), localStorage.count]).toEqual(['damaged', 'damaged'])
    unmount()
  })

  test('does not hear of its own writes, to any store, and hears of later ones', async () => {
    const onError = vi.fn(() => [first, second].forEach(store => store.set(9)))
    const [first] = createCount({ storage: full(), onError })
    const [second] = createCount({ storage: full(), onError }, 'other')
    for (const times of [1, 2]) {
      first.set(times)
      await nextTask()
      expect([onError.mock.calls.length, first.getSnapshot()]).toEqual([times, 9])
    }
  })
})

describe('an update that returns nothing', () => {
  class Note {
    text = 'a'
  }
  const createState = () => ({
    items: [{ id: 1 }],
    tags: new Set(['a']),
    byId: new Map([[1, { done: false }]]),
    due: new Date(0),
    note: new Note(),
    unsaved: null,
  })
  const toJson = ({ items }) => ({ items })
  const parse = json => ({ ...createState(), ...json })

  describe.each([undefined, '{"items":[{"id":1}]}'])('with the entry %s', text => {
    test.each([
      ['pushes', draft => void draft.items.push({ id: 2 })],
      ['empties a list', draft => void (draft.items.length = 0)],
      ['changes a nested field', draft => void draft.items[0].id++],
      ['adds a field', draft => void (draft.added = 1)],
      ['deletes a field', draft => void delete draft.items],
      ['changes a field that is not stored', draft => void (draft.unsaved = 1)],
      ['adds to a Set', draft => void draft.tags.add('b')],
      ['clears a Map', draft => draft.byId.clear()],
      ["changes a Map's value", draft => void (draft.byId.get(1).done = true)],
      ['moves a Date', draft => void draft.due.setTime(1)],
      ['changes an instance', draft => void (draft.note.text = 'b')],
    ])('throws if it %s, and nothing has changed', (_name, change) => {
      if (text) localStorage.state = text
      const state = createPersistedStore('state', createState(), { parse, toJson })
      const before = state.getSnapshot()
      expect(() => state.update(change)).toThrow('The update of "state" changed it in place')
      expect(state.getSnapshot()).toBe(before)
      expect([before, localStorage.state]).toStrictEqual([createState(), text])
    })
  })

  test('removes the entry if it changed nothing, also of a value with a cycle', () => {
    const state = createPersistedStore('state', createState(), { parse, toJson })
    const cyclic = createState()
    cyclic.unsaved = cyclic
    state.set(cyclic)
    state.update(() => {})
    expect([state.getSnapshot().unsaved, localStorage.length]).toEqual([null, 0])
  })

  test("works inside immer's `produce`", () => {
    const cart = createPersistedStore('cart', { items: [] }, { parse: asIs })
    for (const item of 'ab') cart.update(produce(draft => void draft.items.push(item)))
    expect(localStorage.cart).toBe('{"items":["a","b"]}')
  })
})

describe('in development', () => {
  test.each([
    ['Infinity at "max"', { max: Infinity }],
    ['-Infinity at "min"', { range: { min: -Infinity } }],
    ['NaN,', NaN],
    ['an invalid Date at "due"', { due: new Date('never') }],
    [`a list's undefined at "1"`, [1, undefined]],
    ['RegExp at "search"', { search: /a/ }],
    ['Error at "last"', { last: TypeError('a') }],
    ['File at "upload"', { upload: new File([], 'a') }],
  ])('a store that holds %s is warned about once', (loss, value) => {
    const store = createPersistedStore(`lossy ${loss}`, 0, { parse: asIs })
    store.set(value)
    store.set(value)
    expect(takeWarnings()).toEqual([expect.stringContaining(`the store "lossy ${loss}" holds ${loss}`)])
  })

  test('what JSON keeps, leaves out, or is not given prints nothing', () => {
    const store = createPersistedStore('kept', 0, { parse: asIs, toJson: value => ({ ...value, max: 'none' }) })
    store.set({ max: Infinity, due: new Date(0), none: null, absent: undefined, action() {}, list: [null, -0] })
    expect(takeWarnings()).toEqual([])
  })
})
