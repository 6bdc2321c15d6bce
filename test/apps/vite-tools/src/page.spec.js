import { expect, test } from 'vitest'
import { themes } from './themes.js'

test('the page has no theme until a test gives it one', () => {
  expect([document.documentElement.dataset.theme, document.querySelector('[data-themebind-sheet]')]).toEqual([
    undefined,
    null,
  ])
  themes.attach()
  expect(document.documentElement.dataset.theme).toBe('light')
})
