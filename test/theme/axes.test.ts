import { ThemeManager } from 'themebind'
import { htmlAttributes } from 'themebind/server'
import { afterEach, expect, test, vi } from 'vitest'
import { root, runScript } from '../support/dom.js'

const DARK = '(prefers-color-scheme: dark)'
const LIGHT = '(prefers-color-scheme: light)'
const MORE = '(prefers-contrast: more)'

afterEach(() => vi.unstubAllEnvs())

function warningsOf(values, system) {
  const themes = new ThemeManager({ axes: { mode: { values, system } } })
  return [themes.getSnapshot().resolved.mode, console.warn.mock.calls.splice(0).flat()]
}

test.each([
  [['dark', 'light'], { [DARK]: 'dark' }],
  [['light', 'dark'], { [LIGHT]: 'light' }],
  [['high', 'normal'], { [MORE]: 'high' }],
  [['dark', 'light', 'high'], { [MORE]: 'high', [DARK]: 'dark' }],
])('the values %j with the queries %j show the first, and warn in development', (values, system) => {
  expect(warningsOf(values, system)).toEqual([values[0], [expect.stringMatching(/^Axis "mode" shows .* first in/)]])
  vi.stubEnv('NODE_ENV', 'production')
  expect(warningsOf(values, system)).toEqual([values[0], []])
})

test.each([
  [['light', 'dark'], { [DARK]: 'dark' }],
  [['dark', 'light'], { [DARK]: 'dark', [LIGHT]: 'light' }],
  [['normal', 'high'], { '(forced-colors: active)': 'normal', [MORE]: 'high' }],
  [['light', 'dark'], {}],
])('the values %j with the queries %j do not warn', (values, system) => {
  expect(warningsOf(values, system)[1]).toEqual([])
})

test('an axis with `colorScheme: false` has no say in the scheme: in script, page, snapshot, server or stylesheet', () => {
  const values = ['light', 'dark']
  const themes = new ThemeManager({ axes: { mode: { values }, sidebar: { values, colorScheme: false } } })
  const choice = { mode: 'dark', sidebar: 'light' }
  themes.apply(choice)
  runScript({ text: themes.script })
  const painted = root.style.colorScheme
  using _attached = themes.attach()
  const served = htmlAttributes(themes, choice).style.colorScheme
  expect([painted, root.style.colorScheme, themes.getSnapshot().colorScheme, served]).toEqual(Array(4).fill('dark'))
  expect(themes.css.match(/--themebind-[a-z]+(?=_\w+--scheme:)/g)).toEqual(['--themebind-mode', '--themebind-mode'])
})
