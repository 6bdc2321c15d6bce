import { act, render, renderHook } from '@testing-library/react'
import { ThemeManager } from 'themebind'
import { ThemeProvider as DropInProvider, ThemeBridge, useTheme } from 'themebind/next-themes'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { setSystemPreference } from 'themebind/testing'
import { beforeEach, expect, test } from 'vitest'
import { createThemes, hydrate, renderError, rootState } from '../../support/dom.js'

beforeEach(() => void setSystemPreference({ colorScheme: 'dark' }))

/** A component that calls the hook, and every result that it got. */
function createProbe() {
  const results = []
  function Probe() {
    const { theme, resolvedTheme, forcedTheme, themes, setTheme } = useTheme()
    results.push({ shown: [theme, resolvedTheme, forcedTheme], themes, setTheme })
    return null
  }
  return {
    Probe,
    results,
    shown: () => results.at(-1).shown,
    setTheme: (...changes) => void act(() => void changes.forEach(change => results.at(-1).setTheme(change))),
  }
}

function mount(themes, wrap = ui => ui) {
  const probe = createProbe()
  render(
    wrap(
      <ThemeBridge manager={themes}>
        <probe.Probe />
      </ThemeBridge>,
    ),
  )
  return probe
}

test('the hook gives the preference and what is shown, and its setter applies to the manager', () => {
  const themes = createThemes()
  const probe = mount(themes)
  expect([probe.shown(), probe.results[0].themes]).toEqual([
    ['system', 'dark', undefined],
    ['light', 'dark', 'system'],
  ])
  probe.setTheme('light')
  expect([probe.shown(), themes.getSnapshot().preference.mode]).toEqual([['light', 'light', undefined], 'light'])
  act(() => void themes.apply({ mode: 'dark' }))
  expect(probe.shown()).toEqual(['dark', 'dark', undefined])
})

test('updaters see each other, and a name that the axis lacks is ignored', () => {
  const probe = mount(createThemes())
  const given = []
  const noting = theme => previous => given.push(previous) && theme
  probe.setTheme(noting('light'), 'pink', noting('ocean'), noting('dark'), undefined)
  expect([given, { ...localStorage }]).toEqual([['system', 'light', 'light'], { 'theme-mode': 'dark' }])
})

test('it serves the last axis that has light and dark', () => {
  const axes = {
    code: { values: ['light', 'dark'] },
    page: { values: ['dim', 'light', 'dark'] },
    brand: { values: ['dark', 'ocean'] },
  }
  const probe = mount(new ThemeManager({ axes }))
  probe.setTheme('system')
  expect([probe.shown(), probe.results[0].themes]).toEqual([['dim', 'dim', undefined], axes.page.values])
})

test('without such an axis, or without a manager, it says so', () => {
  const themes = new ThemeManager({ axes: { time: { values: ['day', 'night'] } } })
  expect(renderError(<ThemeBridge manager={themes} />)).toMatch(/needs an axis with .*"light" and "dark".*"time"/)
  expect(renderError(<ThemeBridge />)).toMatch(/A ThemeManager is missing/)
})

test('forcedTheme is what is shown while forced, even when the force changes nothing else', () => {
  const themes = createThemes()
  const probe = mount(themes)
  let end
  act(() => void (end = themes.force({ mode: 'system' })))
  expect(probe.shown()).toEqual(['system', 'dark', 'dark'])
  act(() => void end())
  act(() => void (end = themes.force({ brand: 'ocean' })))
  expect(probe.shown()).toEqual(['system', 'dark', undefined])
  act(() => void end())
})

test('it sees the scope in which it stands, which is no force', () => {
  const themes = createThemes()
  const probe = mount(themes, ui => (
    <ThemeScope manager={themes} value={{ mode: 'light' }}>
      {ui}
    </ThemeScope>
  ))
  expect(probe.shown()).toEqual(['system', 'light', undefined])
})

test("the fields are undefined until hydrated, and then have the provider's values", () => {
  const themes = createThemes()
  const { Probe, results } = createProbe()
  hydrate(
    <ThemeProvider manager={themes} initial={{ mode: 'dark' }} forced={{ mode: 'light' }}>
      <ThemeBridge manager={themes}>
        <Probe />
      </ThemeBridge>
    </ThemeProvider>,
  )
  const pending = [undefined, undefined, undefined]
  expect(results.map(({ shown }) => shown)).toEqual([pending, pending, ['dark', 'light', 'light']])
})

test('a change of another axis, or of the system under a choice, renders only a reader of systemTheme', () => {
  const themes = createThemes()
  themes.apply({ mode: 'dark' })
  const { Probe, results } = createProbe()
  const System = () => useTheme().systemTheme
  const { container } = render(
    <ThemeBridge manager={themes}>
      <Probe />
      <System />
    </ThemeBridge>,
  )
  expect(container.textContent).toBe('dark')
  act(() => void themes.apply({ brand: 'ocean' }))
  setSystemPreference({ colorScheme: 'light' })
  expect([results.length, container.textContent]).toEqual([1, 'light'])
})

test('a drop-in provider under it writes nothing, and the hook still serves the manager', () => {
  const themes = createThemes()
  const { Probe, shown, setTheme } = createProbe()
  const { container } = render(
    <ThemeBridge manager={themes}>
      <DropInProvider attribute="class" forcedTheme="pink">
        <Probe />
      </DropInProvider>
    </ThemeBridge>,
  )
  setTheme('light')
  expect([shown(), rootState(), container.innerHTML]).toEqual([['light', 'light', undefined], {}, ''])
})

test('it passes over an axis that has no say in the colour scheme, unless there is no other', () => {
  const sidebar = { values: ['dark', 'light'], colorScheme: false }
  const shown = [{ mode: { values: ['light', 'dark'] }, sidebar }, { sidebar }].map(axes => {
    const manager = new ThemeManager({ axes })
    const wrapper = props => <ThemeBridge manager={manager} {...props} />
    return renderHook(useTheme, { wrapper }).result.current.resolvedTheme
  })
  expect(shown).toEqual(['light', 'dark'])
})
