import { fireEvent, render } from '@testing-library/react'
import { bind, createEmitter, createStore, effect } from 'themebind'
import { useStore, useTheme } from 'themebind/react'
import {
  failOnLeakedSubscriptions,
  renderWithTheme,
  resetSystemPreference,
  setSystemPreference,
  trackSubscriptions,
} from 'themebind/testing'
import { expect, test, vi } from 'vitest'
import { createThemes, root } from '../../support/dom.js'

const manager = createThemes()
const Picker = () => <button onClick={() => manager.apply({ mode: 'light' })}>{useTheme(manager).resolved.mode}</button>

test('renders under a theme that the component can change, whatever was chosen before', () => {
  manager.apply({ mode: 'light', brand: 'ocean' })
  const wrapper = ({ children }) => <nav>{children}</nav>
  const { getByRole } = renderWithTheme(<Picker />, { manager, theme: { mode: 'dark' }, wrapper })
  expect([getByRole('navigation').textContent, { ...root.dataset }]).toEqual(['dark', { mode: 'dark', brand: 'green' }])
  fireEvent.click(getByRole('button'))
  expect(getByRole('button').textContent).toBe('light')
  expect(() => renderWithTheme(null, { manager, theme: { mode: 'dim' } })).toThrow('Valid: light, dark, system')
})

test('sets the system preference for mounted components, and puts matchMedia back', () => {
  const { getByRole } = renderWithTheme(<Picker />, { manager })
  const undo = setSystemPreference({ colorScheme: 'dark' })
  expect(getByRole('button').textContent).toBe('dark')
  undo()
  expect([getByRole('button').textContent, window.matchMedia]).toEqual(['light', undefined])
  expect(() => setSystemPreference({ colorScheme: 'dim' })).toThrow('Valid: light, dark')
})

test.each([
  ['(prefers-color-scheme:dark)', true],
  ['screen and (prefers-color-scheme: dark) and (prefers-contrast: more)', false],
  ['print, (prefers-reduced-motion)', true],
  ['(forced-colors)', false],
  ['not (prefers-color-scheme: light)', true],
  ['(min-width: 1px)', false],
])('answers %s with %s', (query, expected) => {
  setSystemPreference({ colorScheme: 'dark' })
  setSystemPreference({ reducedMotion: 'reduce' })
  expect(window.matchMedia(query).matches).toBe(expected)
})

test("tells the app's own media listeners", () => {
  setSystemPreference({ contrast: 'more' })
  const listener = vi.fn()
  window.matchMedia('(prefers-contrast: more)').addEventListener('change', listener, { once: true })
  resetSystemPreference()
  expect(listener.mock.calls[0][0].matches).toBe(false)
})

test('counts each kind of subscription once, and says where it was opened', () => {
  const store = createStore(0)
  using _earlier = store.subscribe(() => {})
  const tracker = trackSubscriptions()
  const ends = [
    store.subscribe(() => {}),
    bind(store, () => {}),
    effect(() => void store.getSnapshot()),
    createEmitter().on({}),
    manager.attach(),
    manager.force({}),
  ]
  expect(tracker.assertNone).toThrow(/6 subscriptions were left open[^]*helpers\.test\.tsx/)
  for (const end of ends) end()
  expect(tracker.count).toBe(0)
  tracker.stop()
})

test('fails a test that leaves a subscription, but not for a component that is still mounted', () => {
  const hooks = {}
  failOnLeakedSubscriptions({ beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook) })
  const store = createStore(0)
  const Count = () => useStore(store)
  hooks.before()
  render(<Count />)
  using _leak = store.subscribe(() => {})
  expect(hooks.after).toThrow('1 subscription was left open')
  hooks.before()
  expect(hooks.after).not.toThrow()
})

test("leaves only the test's element in the container, and the stylesheet in <head> while it is mounted", () => {
  const { container, rerender, unmount } = renderWithTheme(<button>Save</button>, { manager, theme: { mode: 'dark' } })
  rerender(<button>Saved</button>)
  expect([container.innerHTML, document.body.textContent]).toEqual(['<button>Saved</button>', 'Saved'])
  expect(getComputedStyle(root).getPropertyValue('--color-bg')).toBe('black')
  unmount()
  expect(document.querySelector('style')).toBeNull()
})
