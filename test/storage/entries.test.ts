import { bind, cookieStorage, createPersistedStore, ThemeManager, webStorage } from 'themebind'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fail } from '../support/stores.js'

const createText = (key, storage?) => createPersistedStore(key, 'initial', { parse: String, storage })

test.each([
  ['storage', window],
  ['pageshow', window],
  ['visibilitychange', document],
  ['prerenderingchange', document],
])('an entry is read again at %s, while it is observed', (name, target) => {
  const storage = { ...webStorage('local'), get: vi.fn(key => localStorage.getItem(key)) }
  const heard = []
  const stop = bind(createText('note', storage), value => heard.push(value))
  localStorage.setItem('note', '"changed"')
  target.dispatchEvent(new Event(name))
  stop()
  const [add, remove] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')]
  bind(createText('note', storage), () => {})()
  expect([heard, remove.mock.calls]).toEqual([['changed'], add.mock.calls])
})

test('a write asks only those who watch its key', () => {
  const storage = { ...webStorage('local'), get: vi.fn(key => localStorage.getItem(key)) }
  using _observed = createText('other', storage).subscribe(() => {})
  const stopped = new ThemeManager({ axes: { note: { values: ['a'], storageKey: 'note' } }, storage })
  stopped.subscribe(() => {})()
  storage.get.mockClear()
  createText('note').set('text')
  expect(storage.get).not.toHaveBeenCalled()
})

test('a write leaves the other watchers of its key told, though one throws', () => {
  const [first, second] = [new ThemeManager(), new ThemeManager()]
  const heard = vi.fn()
  using _throwing = first.subscribe(() => fail('listener'))
  using _hearing = second.subscribe(heard)
  expect(() => new ThemeManager().apply({ theme: 'dark' })).toThrow('listener')
  expect(heard).toHaveBeenCalledOnce()
})

test.each(['get', 'set', 'remove'])('a storage without %s is refused by name', method => {
  const storage = { ...webStorage('session'), [method]: undefined }
  expect(() => createText('note', storage)).toThrow(`The storage has no "${method}" method`)
})

test('null is no storage', () => {
  expect(() => createText('note', null)).toThrow('The storage has no "get" method')
})

test('a refused write is forgotten once storage takes one', () => {
  const store = createText('note')
  store.set('saved')
  vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => fail('Full'))
  store.set('refused')
  expect(createText('note').getSnapshot()).toBe('refused')
  store.set('saved')
  expect(createText('note').getSnapshot()).toBe('saved')
})

test('where `window` has no events, as in React Native, a store is still observed', () => {
  vi.stubGlobal('window', {})
  onTestFinished(() => vi.unstubAllGlobals())
  const entries = new Map()
  const store = createText('note', {
    get: key => entries.get(key),
    set: (...entry) => entries.set(...entry),
    remove() {},
  })
  const heard = []
  const stop = bind(store, value => heard.push(value))
  store.set('text')
  stop()
  vi.unstubAllGlobals()
  expect([heard, entries.get('note')]).toEqual([['text'], '"text"'])
})

test('a cookie lasts a year, or whole seconds, and a removal expires it', () => {
  const write = vi.spyOn(document, 'cookie', 'set')
  const lastWrite = work => (work(), write.mock.lastCall[0])
  expect([
    lastWrite(() => cookieStorage().set('a', 'b')),
    lastWrite(() => cookieStorage({ maxAge: 1.5 }).set('a', 'b')),
    lastWrite(() => cookieStorage().remove('a')),
  ]).toEqual([
    'a=b; Path=/; Max-Age=31536000; SameSite=Lax',
    'a=b; Path=/; Max-Age=1; SameSite=Lax',
    'a=; Path=/; Max-Age=0; SameSite=Lax',
  ])
})

test('a cookie holds 4,096 bytes of encoded name and value, and a larger one leaves it as it was', () => {
  const storage = cookieStorage()
  storage.set('a', 'x'.repeat(4095))
  expect(() => storage.set('a', 'x'.repeat(4096))).toThrow('The cookie "a" is too large')
  expect(() => storage.set('a', 'é'.repeat(700))).toThrow('too large')
  expect(storage.get('a')).toHaveLength(4095)
  expect(console.warn.mock.calls.splice(0)).toEqual([[expect.stringMatching(/"a" was not stored.*4,096 bytes/)]])
})

test.each(['a b', ' a.example', 'a.example;', 'é.example'])('the domain %j is refused', domain => {
  expect(() => cookieStorage({ domain })).toThrow(`the domain "${domain}" is not an ASCII host name`)
})

test.each([
  ['xa=1; a=2; a=3', '2'],
  ['a="2"', '2'],
  ['a=1"2"', '1"2"'],
  ['a="1"2', '"1"2'],
  ['a=x%20y=z', 'x y=z'],
  ['a=%E0', undefined],
  ['ab=1', undefined],
])('of the cookies %s, `a` is %s', (cookies, value) => {
  vi.spyOn(document, 'cookie', 'get').mockReturnValue(cookies)
  expect(cookieStorage().get('a')).toBe(value)
})

test('after pushState, a write also removes a cookie of the path that the page was loaded from', () => {
  vi.stubGlobal('performance', { getEntriesByType: type => (type === 'navigation' ? [{ name: `${origin}/old` }] : []) })
  onTestFinished(() => vi.unstubAllGlobals())
  const write = vi.spyOn(document, 'cookie', 'set')
  cookieStorage().set('a', 'b')
  expect(write.mock.calls.map(([cookie]) => cookie.split('; ', 2).join())).toEqual(['a=,Path=/old', 'a=b,Path=/'])
})
