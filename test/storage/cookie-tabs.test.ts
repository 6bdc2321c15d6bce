import { cookieStorage, ThemeManager } from 'themebind'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

// Real tabs are in test/browser. Here the order of messages is chosen, and each tab is a storage of its own.
let open, queue
class Channel extends EventTarget {
  constructor() {
    super()
    open.add(this)
  }
  postMessage(data) {
    for (const other of open)
      if (other !== this) queue.push(() => other.dispatchEvent(new MessageEvent('message', { data })))
  }
  close = () => open.delete(this)
}

beforeEach(() => {
  open = new Set()
  queue = []
  vi.useFakeTimers()
  vi.stubGlobal('BroadcastChannel', Channel)
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

function settle() {
  for (let round = 0; queue.length; round++) {
    expect(round).toBeLessThan(5)
    for (const deliver of queue.splice(0)) deliver()
    vi.runAllTimers()
  }
}

test.each([
  ['a moment later', 1, 0.9],
  ['in the same millisecond', 0, 0.1],
])('of two tabs that write at once, the one that wrote %s writes again', (_, delay, firstName) => {
  vi.spyOn(Math, 'random').mockReturnValueOnce(firstName).mockReturnValueOnce(0.5)
  const [first, second] = [cookieStorage(), cookieStorage()]
  const stops = [first, second].map(tab => tab.subscribe(() => {}))
  first.set('theme', 'light')
  vi.advanceTimersByTime(delay)
  second.set('theme', 'dark')
  // The browser lets the earlier write land last.
  document.cookie = 'theme=light; Path=/'
  settle()
  expect(document.cookie).toBe('theme=dark')
  for (const stop of stops) stop()
})

test('the channel is closed while the page is in the back/forward cache, and for good at the end', () => {
  const listener = vi.fn()
  const stop = cookieStorage().subscribe(listener)
  const after = name => window.dispatchEvent(new Event(name)) && open.size
  expect(['pageshow', 'pagehide', 'pageshow'].map(after)).toEqual([1, 0, 1])
  cookieStorage().set('theme', 'dark')
  settle()
  expect(listener).toHaveBeenCalledTimes(2)
  stop()
  expect(after('pageshow')).toBe(0)
})

test('a second look tells nobody once a test runner has taken the window away', () => {
  const [storage, listener] = [cookieStorage(), vi.fn()]
  const stop = storage.subscribe(listener)
  storage.set('theme', 'dark')
  vi.stubGlobal('window', undefined)
  settle()
  vi.unstubAllGlobals()
  stop()
  expect(listener).not.toHaveBeenCalled()
})

test('a tab forgets its oldest writes, so cookies that come and go take no memory', () => {
  const tab = cookieStorage()
  const stop = tab.subscribe(() => {})
  for (const key of ['recent', 'old']) tab.set(key, 'mine')
  for (let row = 0; row < 200; row++) {
    tab.remove(`draft-${row}`)
    if (row === 100) tab.set('recent', 'mine')
  }
  queue = []
  for (const key of ['recent', 'old']) {
    document.cookie = `${key}=theirs; Path=/`
    new Channel().postMessage({ key, time: 0, tab: 0 })
  }
  settle()
  expect([tab.get('recent'), tab.get('old')]).toEqual(['mine', 'theirs'])
  stop()
})

test('a write that nobody contests is made once, and a burst of messages gets one second look', () => {
  const [tab, other, listener] = [cookieStorage(), cookieStorage(), vi.fn()]
  const stop = tab.subscribe(listener)
  tab.set('mine', 'a')
  other.set('theirs', 'b')
  const write = vi.spyOn(document, 'cookie', 'set')
  settle()
  expect([write.mock.calls, listener.mock.calls.length, open.size]).toEqual([[], 3, 1])
  other.set('theirs', 'c')
  queue.pop()()
  stop()
  vi.runAllTimers()
  expect(listener).toHaveBeenCalledTimes(4)
})

test('a cookie that a reply sets is heard of through cookieStore, until the end', () => {
  vi.stubGlobal('cookieStore', new EventTarget())
  const listener = vi.fn()
  const stop = cookieStorage().subscribe(listener)
  window.cookieStore.dispatchEvent(new Event('change'))
  stop()
  window.cookieStore.dispatchEvent(new Event('change'))
  expect(listener).toHaveBeenCalledOnce()
})

test.each([
  ['BroadcastChannel', undefined],
  ['window', {}],
  ['window', undefined],
])('with %s as %j, cookies work and no channel opens', (name, value) => {
  vi.stubGlobal(name, value)
  const storage = cookieStorage()
  const stop = storage.subscribe(() => {})
  storage.set('theme', 'dark')
  const opened = open.size
  stop()
  vi.unstubAllGlobals()
  expect([storage.get('theme'), opened]).toEqual(['dark', 0])
})

test.each([...[0, 1, 2, 3].map(reads => ['apply', reads]), ...[1, 2, 3].map(reads => ['reset', reads])])(
  "when another tab's cookie lands during %s, after %i reads, the page follows it",
  (method, readsBefore) => {
    const { get } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
    const themes = new ThemeManager({ storage: cookieStorage() })
    let reads = 0
    vi.spyOn(document, 'cookie', 'get').mockImplementation(() =>
      reads++ < readsBefore ? get.call(document) : 'theme=light',
    )
    themes[method]({ theme: 'dark' })
    reads = Infinity
    expect(themes.getSnapshot().preference.theme).toBe('light')
  },
)
