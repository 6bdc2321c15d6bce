import { act, render } from '@testing-library/react'
import { defineTokens, ThemeManager } from 'themebind'
import { ThemeProvider, useTheme } from 'themebind/react'
import { renderWithTheme } from 'themebind/testing'
import { expect, test } from 'vitest'
import { root } from '../support/dom.js'

test('where no token is open, a manager takes only the names that it has had from the start', () => {
  const themes = new ThemeManager({ tokens: defineTokens({ ink: '#000' }) })
  const names = [themes, ThemeManager.prototype].flatMap(Object.getOwnPropertyNames)
  expect(names.toSorted().join(' ')).toBe(
    'apply attach axes bind bindAndFire constructor css force getServerSnapshot getSnapshot reset script subscribe vars',
  )
})

test("a subclass's own `overrides` is left alone, as a method or a getter", () => {
  class WithMethod extends ThemeManager {
    overrides() {
      return this.getSnapshot().resolved.theme
    }
  }
  class WithGetter extends ThemeManager {
    get overrides() {
      return 'mine'
    }
  }
  const manager = new WithMethod()
  renderWithTheme(null, { manager, theme: { theme: 'dark' } })
  expect([manager.overrides(), root.dataset.theme, new WithGetter().overrides]).toEqual(['dark', 'dark', 'mine'])
})

test("a provider writes a subclass's stylesheet", () => {
  class Extended extends ThemeManager {
    get css() {
      return `${super.css}p{color:red}`
    }
  }
  const { container } = render(<ThemeProvider manager={new Extended()} />)
  expect(container.querySelector('style').textContent).toMatch(/^:root.*p{color:red}$/s)
})

test('outside a provider, useTheme reads a subclass through the methods that it has replaced', () => {
  const labelled = new WeakMap()
  const withLabel = read => () => {
    const snapshot = read()
    if (!labelled.has(snapshot)) labelled.set(snapshot, { ...snapshot, label: `${snapshot.resolved.theme} mode` })
    return labelled.get(snapshot)
  }
  class Labelled extends ThemeManager {
    getSnapshot = withLabel(this.getSnapshot)
  }
  const themes = new Labelled()
  const Label = () => useTheme(themes).label
  const { container } = render(<Label />)
  act(() => themes.apply({ theme: 'dark' }))
  expect(container.textContent).toBe('dark mode')
})
