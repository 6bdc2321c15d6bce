import { fireEvent, render } from '@testing-library/react'
import { bind, createEmitter, createStore, effect } from 'themebind'
import { ThemeProvider, useStore, useTheme } from 'themebind/react'
import {
  failOnLeakedSubscriptions,
  renderWithTheme,
  resetSystemPreference,
  setSystemPreference,
  trackSubscriptions,
} from 'themebind/testing'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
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

function leakHooks() {
  const hooks = {}
  failOnLeakedSubscriptions({ beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook) })
  return hooks
}

test('what a module opens as a test first imports it is no leak, and what the test then opens is', async () => {
  const { before, after } = leakHooks()
  before()
  const { store, end } = await import('./listening-module.js')
  using _leak = bind(store, () => {})
  expect(after).toThrow('1 subscription was left open')
  end()
})

test.each([
  ['a binding', () => bind(createStore(0), () => {})],
  ['an event listener', () => createEmitter().on({})],
  ['an attachment', () => manager.attach()],
])("the report of %s that leaks starts with the user's line", (_, open) => {
  const { before, after } = leakHooks()
  before()
  using _leak = open()
  expect(after).toThrow(/\n\nOpened\n[^\n]*helpers\.test\.tsx/)
})

test("leaves only the `ui` in the container, with the app's own provider as wrapper", () => {
  const wrapper = ({ children }) => <ThemeProvider manager={manager}>{children}</ThemeProvider>
  const { container } = renderWithTheme(<Picker />, { manager, theme: { mode: 'dark' }, wrapper })
  expect(container.innerHTML).toBe('<button>dark</button>')
})

describe("beside a test's own mock of matchMedia", () => {
  const mock = vi.fn(media => ({ media, matches: media === '(min-width: 600px)', isMock: true }))
  beforeEach(() => void vi.stubGlobal('matchMedia', mock))
  afterEach(() => vi.unstubAllGlobals())

  test('other queries go to the mock, also as part of one of ours', () => {
    setSystemPreference({ colorScheme: 'dark' })
    expect(window.matchMedia('(min-width: 600px)')).toMatchObject({ matches: true, isMock: true })
    const both = width => window.matchMedia(`(min-width: ${width}px) and (prefers-color-scheme: dark)`).matches
    expect([both(600), both(900)]).toEqual([true, false])
    resetSystemPreference()
    expect(window.matchMedia).toBe(mock)
  })

  test('a mock that came later is left in place, and one that was reset matches nothing', () => {
    setSystemPreference({ colorScheme: 'dark' })
    const later = (window.matchMedia = vi.fn())
    resetSystemPreference()
    expect(window.matchMedia).toBe(later)
    setSystemPreference({ colorScheme: 'dark' })
    expect(window.matchMedia('(min-width: 600px)').matches).toBe(false)
    resetSystemPreference()
  })

  test.each([true, false])('one that cannot be configured is replaced if it is writable: %s', writable => {
    vi.stubGlobal('window', Object.defineProperty({ EventTarget, Event }, 'matchMedia', { value: mock, writable }))
    const set = () => setSystemPreference({ colorScheme: 'dark' })
    if (writable) expect([set() && window.matchMedia('(prefers-color-scheme: dark)').matches]).toEqual([true])
    else expect(set).toThrow('Define its mock with `writable: true`')
    resetSystemPreference()
    expect(window.matchMedia).toBe(mock)
  })
})
