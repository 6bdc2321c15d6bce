import { cookieStorage } from 'themebind'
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
