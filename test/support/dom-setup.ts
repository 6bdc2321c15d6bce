import { failOnLeakedSubscriptions, resetSystemPreference } from 'themebind/testing'
import { afterEach, beforeEach, expect, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

// React reports mismatches, loops and stray script tags on the console, so a word there fails the test.
// A test that expects one takes it with `takeConsoleErrors`.
beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  const printed = [console.error, console.warn].flatMap(method => method.mock.calls)
  vi.restoreAllMocks()
  resetSystemPreference()
  localStorage.clear()
  sessionStorage.clear()
  for (const pair of document.cookie.split('; ')) document.cookie = `${pair}; Path=/; Max-Age=0`
  const root = document.documentElement
  for (const name of root.getAttributeNames()) root.removeAttribute(name)
  document.head.replaceChildren()
  document.body.replaceChildren()
  expect(printed).toEqual([])
})

failOnLeakedSubscriptions({ beforeEach, afterEach })
