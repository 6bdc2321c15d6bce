import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import * as original from 'next-themes'
import * as dropIn from 'themebind/next-themes'
import { setSystemPreference } from 'themebind/testing'
import { afterEach, expect, test } from 'vitest'
import {
  clearRoot,
  root,
  rootState,
  runScript,
  serverRender,
  takeConsoleErrors,
  writeFromOtherTab,
} from '../../support/dom.js'

// next-themes takes its transition styles out of the head after a millisecond, and needs them to be there.
afterEach(() => new Promise(resolve => setTimeout(resolve, 1)))

// The inputs leave out what reaches a mended fault. mended.test.tsx shows both sides of each of those.
const name = fc.constantFrom('light', 'dark', 'system', 'pink', 'unlisted')
const scheme = fc.constantFrom('light', 'dark')
const anyProps = fc.record(
  {
    themes: fc.constantFrom(['light', 'dark'], ['light', 'dark', 'pink']),
    forcedTheme: fc.constantFrom('dark', 'pink'),
    enableSystem: fc.boolean(),
    enableColorScheme: fc.boolean(),
    disableTransitionOnChange: fc.boolean(),
    storageKey: fc.constant('look'),
    defaultTheme: name,
    attribute: fc.constantFrom('class', 'data-mode', ['class', 'data-mode']),
    value: fc.constantFrom({ light: 'day', dark: 'night', pink: 'rose' }, { dark: 'night' }),
  },
  { requiredKeys: [] },
)
const action = fc.oneof(
  fc.tuple(fc.constantFrom('set', 'otherTab'), name),
  fc.tuple(fc.constant('system'), scheme),
  fc.tuple(fc.constant('force'), fc.constantFrom('light', 'pink', undefined)),
  fc.tuple(fc.constantFrom('toggle', 'remount', 'rerender')),
)

function trace({ ThemeProvider, useTheme }, given, stored, system, actions) {
  const key = given.storageKey ?? 'theme'
  clearRoot()
  root.className = 'font'
  localStorage.clear()
  if (stored) localStorage.setItem(key, stored)
  setSystemPreference({ colorScheme: system })
  let [props, mounts, hook] = [given, 0, undefined]
  const Probe = () => void (hook = { ...useTheme() })
  const app = () => (
    <ThemeProvider key={mounts} {...props}>
      <ThemeProvider forcedTheme="nested">
        <Probe />
      </ThemeProvider>
    </ThemeProvider>
  )
  const { rerender } = render(app())
  const perform = {
    set: theme => hook.setTheme(theme),
    toggle: () => hook.setTheme(theme => (theme === 'dark' ? 'light' : 'dark')),
    otherTab: theme => writeFromOtherTab(key, theme),
    system: colorScheme => setSystemPreference({ colorScheme }),
    force: forcedTheme => (props = { ...props, forcedTheme }),
    remount: () => mounts++,
    rerender() {},
  }
  const states = [['rerender'], ...actions].map(([kind, argument]) => {
    // next-themes never takes off the class of an unlisted theme.
    const listed = new Set([
      'font',
      ...(given.value ? Object.values(given.value) : (given.themes ?? ['light', 'dark'])),
    ])
    act(() => void perform[kind](argument))
    rerender(app())
    const { setTheme, ...fields } = hook
    const shown =
      props.forcedTheme ??
      (fields.theme === 'system' && given.enableSystem !== false ? fields.resolvedTheme : fields.theme)
    const classes = [...root.classList].filter(item => listed.has(item) || item === shown).toSorted()
    return { fields, setter: typeof setTheme, dom: { ...rootState(), class: classes }, stored: { ...localStorage } }
  })
  cleanup()
  return states
}

test('has the hook fields, DOM and storage of next-themes 0.4.6 after every action', () => {
  fc.assert(
    fc.property(anyProps, fc.option(name), scheme, fc.array(action, { maxLength: 10 }), (...scenario) => {
      const expected = trace(original, ...scenario)
      // React warns of the script tag of next-themes.
      takeConsoleErrors()
      expect(trace(dropIn, ...scenario)).toEqual(expected)
    }),
    { seed: 7, numRuns: 500 },
  )
})

test('its script paints what next-themes shows once it has mounted', () => {
  fc.assert(
    fc.property(anyProps, fc.option(name), scheme, (props, stored, system) => {
      trace(original, props, stored, system, [])
      takeConsoleErrors()
      const mounted = rootState()
      clearRoot()
      root.className = 'font'
      runScript(serverRender(<dropIn.ThemeProvider {...props} />).firstChild)
      expect(rootState()).toEqual(mounted)
    }),
    { seed: 8, numRuns: 500 },
  )
})

test('has the same exports beside the bridge, and the same hook outside a provider and on a server', () => {
  expect(Object.keys(dropIn).toSorted()).toEqual([...Object.keys(original), 'ThemeBridge'].toSorted())
  const Outside = ({ useTheme }) => JSON.stringify([useTheme(), useTheme().setTheme('dark')])
  const [ours, theirs] = [dropIn, original].map(library => render(<Outside {...library} />).container.textContent)
  expect(ours).toBe(theirs)
  const Fields = () => JSON.stringify(dropIn.useTheme())
  const html = serverRender(
    <dropIn.ThemeProvider forcedTheme="dark">
      <Fields />
    </dropIn.ThemeProvider>,
  )
  expect(JSON.parse(html.lastChild.data)).toEqual({ forcedTheme: 'dark', themes: ['light', 'dark', 'system'] })
})
