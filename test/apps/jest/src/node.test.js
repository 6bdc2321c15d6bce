/** @jest-environment node */
import { ThemeManager } from 'themebind'
import { importTheme } from 'themebind/import'
import { readThemeCookies } from 'themebind/server'
import { browserEntries } from './entries'

test.each(browserEntries)('%s loads without a DOM', name => {
  expect(Object.values(require(name))).toContainEqual(expect.any(Function))
})

test('a request is read', () => {
  expect(readThemeCookies(new ThemeManager(), 'theme=dark').theme).toBe('dark')
})

test('the importer loads', () => {
  expect(importTheme).toEqual(expect.any(Function))
})
