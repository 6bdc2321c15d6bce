import { cookieStorage, ThemeManager, webStorage } from 'themebind'
import { readThemeCookies } from 'themebind/server'
import { setSystemPreference } from 'themebind/testing'
import { describe, expect, test, vi } from 'vitest'
import { axes, blockStorage, root, runScript, takeConsoleErrors, writeFromOtherTab } from '../support/dom.js'
import { fail } from '../support/stores.js'

const shown = themes => themes.getSnapshot().resolved.theme
const entries = area => Object.fromEntries(Object.entries(area))

describe('stored format, version 1', () => {
  const options = {
    axes: { theme: axes.mode, brand: axes.brand, size: { values: ['s', 'très grand'], storageKey: 'app:size' } },
  }
  const choice = { theme: 'system', brand: 'ocean', size: 'très grand' }
  const stored = { theme: 'system', 'theme-brand': 'ocean', 'app:size': 'très grand' }
  const cookies = 'theme=system; theme-brand=ocean; app%3Asize=tr%C3%A8s%20grand'

  test.each(['local', 'session'])('is written to and read from %s storage', storage => {
    const area = window[`${storage}Storage`]
    new ThemeManager({ ...options, storage }).apply(choice)
    expect(entries(area)).toEqual(stored)
    expect(new ThemeManager({ ...options, storage }).getSnapshot().preference).toEqual(choice)
  })

  test('is written to, read from and removed from cookies', () => {
    new ThemeManager({ ...options, storage: cookieStorage() }).apply(choice)
    expect(document.cookie).toBe(cookies)
    const later = new ThemeManager({ ...options, storage: cookieStorage() })
    expect(later.getSnapshot().preference).toEqual(choice)
    later.reset()
    expect(document.cookie).toBe('')
  })
})

test('nothing is written until the user chooses, and reset removes only its own entries', () => {
  const themes = new ThemeManager({ axes })
  using _attached = themes.attach()
  localStorage.setItem('other', 'kept')
  expect(localStorage.length).toBe(1)
  themes.apply({ mode: 'dark' })
  expect(entries(localStorage)).toEqual({ other: 'kept', 'theme-mode': 'dark' })
  themes.reset()
  expect([entries(localStorage), root.dataset.mode]).toEqual([{ other: 'kept' }, 'light'])
})

test.each(['[object Object]', 'dark mode', 'banana', '', '__proto__'])(
  'a stored %j gives the default and is left in place',
  garbage => {
    localStorage.setItem('theme', garbage)
    using _attached = new ThemeManager({ axes: { theme: { ...axes.mode, attribute: 'class' } } }).attach()
    expect([root.className, localStorage.getItem('theme')]).toEqual(['light', garbage])
  },
)

test.each([
  ['blocked', () => void blockStorage()],
  ['absent', () => 'none'],
  [
    'of your own and broken',
    () => Object.fromEntries(['get', 'set', 'remove', 'subscribe'].map(name => [name, () => fail(name)])),
  ],
])('with storage that is %s, the system theme shows and switching works in memory', (_, prepare) => {
  setSystemPreference({ colorScheme: 'dark' })
  const themes = new ThemeManager({ storage: prepare() })
  themes.attach()()
  expect(root.dataset.theme).toBe('dark')
  themes.apply({ theme: 'light' })
  expect(shown(themes)).toBe('light')
  themes.reset()
  expect(shown(themes)).toBe('dark')
})

test('with storage that is full, a choice holds over the old entry until another tab changes that', () => {
  localStorage.setItem('theme', 'light')
  const themes = new ThemeManager()
  using _attached = themes.attach()
  vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => fail('QuotaExceededError'))
  themes.apply({ theme: 'dark' })
  writeFromOtherTab('unrelated', '1')
  expect(shown(themes)).toBe('dark')
  writeFromOtherTab('theme', 'system')
  writeFromOtherTab('theme', 'light')
  expect(shown(themes)).toBe('light')
})

test('a change in another tab shows and is never written back, and a late event does not undo a newer choice', () => {
  const themes = new ThemeManager()
  using _attached = themes.attach()
  const write = vi.spyOn(Storage.prototype, 'setItem')
  writeFromOtherTab('theme', 'dark')
  window.dispatchEvent(new StorageEvent('storage', { key: 'theme', newValue: 'light' }))
  expect(root.dataset.theme).toBe('dark')
  writeFromOtherTab('theme', null)
  expect([root.dataset.theme, write.mock.calls.length]).toEqual(['light', 1])
})

test('two managers of one page stay in step', () => {
  using _attached = new ThemeManager().attach()
  new ThemeManager().apply({ theme: 'dark' })
  expect(root.dataset.theme).toBe('dark')
})

test('storage of your own is read, written, and watched while observed', () => {
  const data = new Map([['theme', 'dark']])
  const listeners = new Set()
  const storage = {
    get: key => data.get(key),
    set: (key, value) => data.set(key, value),
    remove: key => data.delete(key),
    subscribe: listener => listeners.add(listener) && (() => listeners.delete(listener)),
  }
  const themes = new ThemeManager({ storage })
  const detach = themes.attach()
  themes.apply({ theme: 'light' })
  expect(data.get('theme')).toBe('light')
  data.set('theme', 'dark')
  for (const listener of listeners) listener()
  detach()
  expect([root.dataset.theme, listeners.size]).toEqual(['dark', 0])
})

test.each([
  ['web storage', () => webStorage('local')],
  ['cookies', cookieStorage],
])('a write that a wrapper of %s drops holds in memory, over an older entry too', (_, create) => {
  const storage = create()
  storage.set('theme', 'light')
  const themes = new ThemeManager({ storage: { ...storage, set() {} } })
  themes.apply({ theme: 'dark' })
  expect([shown(themes), storage.get('theme')]).toEqual(['dark', 'light'])
})

test('webStorage names the areas that there are', () => {
  expect(() => webStorage('localStorage')).toThrow('Unknown storage "localStorage". Valid: local, session')
})

test('a storage whose get is async is reported once, and switching works in memory', () => {
  const themes = new ThemeManager({ storage: { get: async () => 'light', set() {}, remove() {} } })
  themes.apply({ theme: 'dark' })
  expect([shown(themes), takeConsoleErrors()]).toEqual(['dark', [[expect.stringMatching(/"get" is async/)]]])
})

test('a prerendered page reads again when it is activated', () => {
  using _attached = new ThemeManager({ storage: 'session' }).attach()
  sessionStorage.setItem('theme', 'dark')
  document.dispatchEvent(new Event('prerenderingchange'))
  expect(root.dataset.theme).toBe('dark')
})

describe('renamed', () => {
  const renamed = JSON.parse('{ "night": "dark", "auto": "system", "__proto__": "dark", "</script>": "dark" }')
  const create = storage =>
    new ThemeManager({ axes: { theme: { ...axes.mode, default: 'light', renamed }, brand: axes.brand }, storage })

  test.each([
    ['night', 'dark', 'dark'],
    ['auto', 'system', 'dark'],
    ['__proto__', 'dark', 'dark'],
    ['</script>', 'dark', 'dark'],
    ['dark', 'dark', 'dark'],
    ['constructor', undefined, 'light'],
  ])('has %s read as %s by script, runtime and server, and left in place', (stored, preference, resolved) => {
    setSystemPreference({ colorScheme: 'dark' })
    for (const storage of [webStorage('local'), cookieStorage()]) {
      storage.set('theme', stored)
      const themes = create(storage)
      runScript({ text: themes.script })
      expect([root.dataset.theme, shown(themes), storage.get('theme')]).toEqual([resolved, resolved, stored])
    }
    expect(readThemeCookies(create(), document.cookie).theme).toBe(preference)
  })

  test('belongs to its axis, and adds nothing that can be applied', () => {
    const themes = new ThemeManager({
      axes: { theme: { ...axes.mode, renamed: { ocean: 'dark' } }, brand: axes.brand },
    })
    localStorage.setItem('theme-brand', 'ocean')
    runScript({ text: themes.script })
    expect(root.dataset.brand).toBe('ocean')
    expect(() => themes.apply({ theme: 'ocean' })).toThrow('Unknown theme "ocean"')
  })
})

describe('cookies', () => {
  test('carry the domain and lifetime, and a value cannot add attributes', () => {
    const write = vi.spyOn(document, 'cookie', 'set')
    const storage = cookieStorage({ domain: 'localhost', maxAge: 60 })
    new ThemeManager({ axes: { theme: { values: ['a; Path=/x'], storageKey: 'k=;' } }, storage }).apply({
      theme: 'a; Path=/x',
    })
    expect(write).toHaveBeenLastCalledWith(
      'k%3D%3B=a%3B%20Path%3D%2Fx; Path=/; Max-Age=60; SameSite=Lax; Domain=localhost',
    )
  })

  test("that another tab overwrites at once give that tab's value, and blocked ones give the choice", () => {
    const read = vi.spyOn(document, 'cookie', 'get').mockReturnValue('theme=light')
    const themes = new ThemeManager({ storage: cookieStorage() })
    themes.apply({ theme: 'dark' })
    expect(shown(themes)).toBe('light')
    read.mockReturnValue('')
    themes.apply({ theme: 'dark' })
    expect(shown(themes)).toBe('dark')
    expect(console.warn.mock.calls.splice(0)).toEqual([[expect.stringContaining('cookies are blocked')]])
  })

  test('refuse a domain or lifetime that is not one', () => {
    expect(() => cookieStorage({ domain: 'a; Secure' })).toThrow('"a; Secure"')
    expect(() => cookieStorage({ maxAge: '1; Secure' })).toThrow('maxAge "1; Secure"')
  })
})
