// @vitest-environment-options { "url": "http://app.example.com/docs" }
import { cookieStorage, createPersistedStore, ThemeManager } from 'themebind'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'

// What browsers make of these attributes is in test/browser/cookies.test.ts.
const { cookieJar } = globalThis.jsdom
beforeEach(() => cookieJar.removeAllCookiesSync())

/** The texts that one `set` assigns, in a browser that takes the last of them. */
function writtenBy(options, key) {
  const written = []
  const set = text => written.push(text)
  Object.defineProperty(document, 'cookie', { configurable: true, get: () => `${key}=b`, set })
  cookieStorage({ maxAge: 1, ...options }).set(key, 'b')
  delete document.cookie
  return written
}

const takeWarnings = () => console.warn.mock.calls.splice(0).flat()

test.each([
  [{}, 'a', 'SameSite=Lax'],
  [{ sameSite: 'strict' }, 'a', 'SameSite=Strict'],
  [{ sameSite: 'none' }, 'a', 'SameSite=None; Secure'],
  [{ partitioned: true }, 'a', 'SameSite=Lax; Secure; Partitioned'],
  [{ domain: 'example.com' }, '__Secure-a', 'SameSite=Lax; Domain=example.com; Secure'],
  [{ domain: 'example.com' }, '__Host-a', 'SameSite=Lax; Secure'],
  [{ domain: 'example.com' }, '__host-a', 'SameSite=Lax; Secure'],
  [{ domain: 'example.com' }, 'a__Host-', 'SameSite=Lax; Domain=example.com'],
])('with %j, the cookie %s has %s', (options, key, attributes) => {
  expect(writtenBy(options, key).at(-1)).toBe(`${key}=b; Path=/; Max-Age=1; ${attributes}`)
})

test('a partitioned cookie first removes the unpartitioned one, and a __Host- cookie has no other to remove', () => {
  expect(writtenBy({ sameSite: 'none', partitioned: true }, '__Host-a')).toEqual([
    '__Host-a=; Path=/; Max-Age=0; SameSite=None; Secure',
    '__Host-a=b; Path=/; Max-Age=1; SameSite=None; Secure; Partitioned',
  ])
})

test.each(['None', 'lax; Domain=x', 'constructor', true])('the sameSite %j is refused', sameSite => {
  expect(() => cookieStorage({ sameSite })).toThrow(`unknown sameSite "${sameSite}". Valid: lax, strict, none`)
})

test.each([
  [{ domain: 'production.example' }, 'theme', 'its domain "production.example" does not cover'],
  [{ domain: 'ample.com' }, 'theme', 'its domain "ample.com" does not cover'],
  [{ domain: 'com' }, 'theme', '"com" is a public suffix'],
  [{ maxAge: 0.5 }, 'theme', 'its maxAge is 0'],
  [{}, '__Host-theme', 'not on HTTPS'],
  [{ sameSite: 'none', domain: '.Example.com' }, 'theme', 'not on HTTPS'],
])('with %j, a dropped %s cookie prints its cause once, and the choice holds', (options, storageKey, cause) => {
  const axes = { theme: { values: ['light', 'dark'], storageKey } }
  const themes = new ThemeManager({ axes, storage: cookieStorage(options) })
  for (const theme of ['dark', 'light', 'dark']) themes.apply({ theme })
  expect(takeWarnings()).toEqual([expect.stringContaining(cause)])
  expect([themes.getSnapshot().resolved.theme, document.cookie]).toEqual(['dark', ''])
})

test("a frame that may not replace a cookie is told so, and does not take the old one for another tab's", async () => {
  document.cookie = 'count=1; Path=/'
  vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
  vi.stubGlobal('self', {})
  onTestFinished(() => vi.unstubAllGlobals())
  const onError = vi.fn()
  const count = createPersistedStore('count', 0, { parse: Number, storage: cookieStorage(), onError })
  count.set(2)
  await Promise.resolve()
  expect([count.getSnapshot(), onError.mock.calls.length]).toEqual([2, 1])
  expect(takeWarnings()).toEqual([expect.stringContaining("sameSite: 'none', partitioned: true")])
})
