// @vitest-environment-options { "url": "https://app.example.com/docs/page;Domain=x" }
import { cookieStorage, ThemeManager } from 'themebind'
import { beforeEach, expect, test, vi } from 'vitest'

const { cookieJar } = globalThis.jsdom
const shown = themes => themes.getSnapshot().preference.theme
beforeEach(() => cookieJar.removeAllCookiesSync())

test('on HTTPS a cookie is Secure', () => {
  new ThemeManager({ storage: cookieStorage() }).apply({ theme: 'dark' })
  expect(cookieJar.getCookiesSync(location.href)).toMatchObject([{ value: 'dark', secure: true, path: '/' }])
})

test.each([
  ['Path=/docs', {}],
  ['Path=/docs/', {}],
  ['Path=/; Domain=example.com', {}],
  ['Path=/docs; Domain=example.com', {}],
  ['Path=/', { domain: 'example.com' }],
  ['Path=/docs; Domain=example.com', { domain: 'example.com' }],
])('an older cookie with %s is read, and then gives way to apply and reset, with %j', (attributes, options) => {
  const create = () => new ThemeManager({ storage: cookieStorage(options) })
  document.cookie = `theme=dark; ${attributes}`
  expect(shown(create())).toBe('dark')
  create().apply({ theme: 'light' })
  expect([shown(create()), document.cookie]).toEqual(['light', 'theme=light'])
  document.cookie = `theme=dark; ${attributes}`
  create().reset()
  expect(document.cookie).toBe('')
})

test('a cookie of a domain above stays while it is not in the way', () => {
  const themes = new ThemeManager({ storage: cookieStorage() })
  themes.apply({ theme: 'dark' })
  document.cookie = 'theme=theirs; Path=/; Domain=example.com'
  themes.apply({ theme: 'light' })
  expect(document.cookie).toBe('theme=light; theme=theirs')
})

test("the page's path adds no attribute to a cookie", () => {
  const write = vi.spyOn(document, 'cookie', 'set')
  cookieStorage().set('theme', 'dark')
  expect(write.mock.calls.join()).not.toContain('Domain')
})
