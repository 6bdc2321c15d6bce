import { act, render } from '@testing-library/react'
import { effect, ThemeManager } from 'themebind'
import { explainTheme } from 'themebind/devtools'
import { ThemeProvider, ThemeScope, useDerived } from 'themebind/react'
import { setSystemPreference } from 'themebind/testing'
import { expect, test, vi } from 'vitest'
import { createThemes } from '../../support/dom.js'

const entry = (value, preference, from) => ({ value, preference, from })

test('each axis has an entry, and "system" shows as what it came to', () => {
  const themes = createThemes()
  setSystemPreference({ colorScheme: 'dark' })
  expect(explainTheme(themes)).toEqual({
    mode: entry('dark', 'system', 'default'),
    brand: entry('green', 'green', 'default'),
  })
  themes.apply({ mode: 'system' })
  expect(explainTheme(themes)).toEqual({
    mode: entry('dark', 'system', 'stored'),
    brand: entry('green', 'green', 'default'),
  })
})

test('each level takes over from the one below, and gives way to it again', () => {
  const themes = new ThemeManager()
  const why = () => explainTheme(themes).theme
  const { rerender } = render(<ThemeProvider manager={themes} initial={{ theme: 'dark' }} />)
  expect(why()).toEqual(entry('dark', 'dark', 'initial'))
  themes.apply({ theme: 'light' })
  expect(why()).toEqual(entry('light', 'light', 'stored'))
  rerender(<ThemeProvider manager={themes} initial={{ theme: 'dark' }} forced={{ theme: 'dark' }} />)
  expect(why()).toEqual(entry('dark', 'dark', 'provider'))
  const end = themes.force({ theme: 'system' })
  expect([why(), themes.getSnapshot().preference]).toEqual([entry('light', 'system', 'force'), { theme: 'light' }])
  end()
  expect(why().from).toBe('provider')
})

test('of a force and a provider with the same value, it names the one that began later', () => {
  const themes = createThemes()
  using _early = themes.force({ mode: 'dark', brand: 'ocean' })
  render(<ThemeProvider manager={themes} forced={{ mode: 'dark' }} />)
  expect(explainTheme(themes)).toMatchObject({ mode: { from: 'provider' }, brand: { from: 'force' } })
  using _late = themes.force({ mode: 'dark' })
  expect(explainTheme(themes).mode.from).toBe('force')
})

test('a stored text that the axis does not know is none, and a renamed one counts', () => {
  const themes = new ThemeManager({ axes: { theme: { values: ['default', 'stored'], renamed: { old: 'stored' } } } })
  localStorage.setItem('theme', 'force')
  expect(explainTheme(themes).theme).toEqual(entry('default', 'default', 'default'))
  localStorage.setItem('theme', 'old')
  expect(explainTheme(themes).theme).toEqual(entry('stored', 'stored', 'stored'))
})

test("a scope is no part of the page's theme", () => {
  const themes = new ThemeManager()
  render(
    <ThemeProvider manager={themes}>
      <ThemeScope value={{ theme: 'dark' }} />
    </ThemeProvider>,
  )
  expect(explainTheme(themes).theme).toEqual(entry('light', 'system', 'default'))
})

test('an effect hears of a change of level that leaves the snapshot as it was', () => {
  const themes = new ThemeManager()
  const snapshot = themes.getSnapshot()
  const levels = []
  using _ = effect(() => void levels.push(explainTheme(themes).theme.from))
  themes.apply({ theme: 'system' })
  expect(levels).toEqual(['default', 'stored'])
  expect(themes.getSnapshot()).toBe(snapshot)
})

test('it keeps its identity until it changes, so a component can show it', () => {
  const themes = new ThemeManager()
  expect(explainTheme(themes)).toBe(explainTheme(themes))
  const Badge = () => useDerived(() => explainTheme(themes), []).theme.from
  const { container } = render(<Badge />)
  act(() => themes.apply({ theme: 'system' }))
  expect(container.textContent).toBe('stored')
})

test('a server has the defaults', () => {
  vi.stubGlobal('window', undefined)
  const { theme } = explainTheme(new ThemeManager())
  vi.unstubAllGlobals()
  expect(theme).toEqual(entry('light', 'system', 'default'))
})

test('what is no manager is an error', () => {
  expect(() => explainTheme({})).toThrow('A ThemeManager is missing')
})
