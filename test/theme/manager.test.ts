import { batch, defineTokens, derive, effect, ThemeManager } from 'themebind'
import { htmlAttributes } from 'themebind/server'
import { setSystemPreference } from 'themebind/testing'
import { describe, expect, test, vi } from 'vitest'
import { axes, createThemes, root, runScript } from '../support/dom.js'
import { isCollected } from '../support/gc.js'

test('with no options it has light, dark and system, and works in a bare jsdom', () => {
  expect(window.matchMedia).toBeUndefined()
  const themes = new ThemeManager()
  using _attached = themes.attach()
  expect(themes.axes).toEqual({
    theme: { values: ['light', 'dark'], preferences: ['light', 'dark', 'system'], default: 'system' },
  })
  expect(themes.getSnapshot()).toEqual({
    preference: { theme: 'system' },
    resolved: { theme: 'light' },
    system: { theme: 'light' },
    colorScheme: 'light',
    tokens: undefined,
    pending: false,
  })
  setSystemPreference({ colorScheme: 'dark' })
  expect([root.dataset.theme, root.style.colorScheme]).toEqual(['dark', 'dark'])
})

test('constructing it touches no storage, media query or DOM', () => {
  setSystemPreference({})
  const spies = [
    vi.spyOn(globalThis, 'localStorage', 'get'),
    vi.spyOn(window, 'matchMedia'),
    vi.spyOn(window, 'addEventListener'),
    vi.spyOn(document, 'documentElement', 'get'),
  ]
  const themes = createThemes({ themeColor: { dark: '#000' } })
  expect([themes.css, themes.script, themes.getServerSnapshot()]).not.toContain(undefined)
  expect(spies.flatMap(spy => spy.mock.calls)).toEqual([])
})

test('listens only while observed, and reads are right when it is not', () => {
  const [add, remove] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')]
  const themes = createThemes()
  const label = derive(() => Object.values(themes.getSnapshot().resolved).join())
  expect(label.getSnapshot()).toBe('light,green')
  localStorage.setItem('theme-brand', 'ocean')
  setSystemPreference({ colorScheme: 'dark' })
  expect(label.getSnapshot()).toBe('dark,ocean')
  expect(add).not.toHaveBeenCalled()
  label.subscribe(() => {})()
  expect(add).toHaveBeenCalled()
  expect(remove.mock.calls).toEqual(add.mock.calls)
})

test('its methods work detached, and what did not change keeps its identity', () => {
  const { apply, getSnapshot, bindAndFire, bind } = createThemes()
  const [fired, bound] = [vi.fn(), vi.fn()]
  using _fired = bindAndFire(fired)
  bind(bound, { once: true })
  const before = getSnapshot()
  apply({ mode: 'dark', brand: undefined })
  apply({ mode: 'dark' })
  const after = getSnapshot()
  expect(fired.mock.calls).toEqual([
    [before, undefined],
    [after, before],
  ])
  expect(bound.mock.calls).toEqual([[after, before]])
  expect(after.tokens.color).toEqual({ bg: 'black', accent: 'green' })
  expect(after.tokens.space).toBe(before.tokens.space)
  expect(after.system).toBe(before.system)
})

test('two functional updates in one event both apply', () => {
  const themes = new ThemeManager({ axes: { size: { values: ['s', 'm', 'l'] } } })
  const grow = ({ resolved }) => ({ size: { s: 'm', m: 'l' }[resolved.size] })
  batch(() => {
    themes.apply(grow)
    themes.apply(grow)
  })
  expect(themes.getSnapshot().resolved.size).toBe('l')
})

test('the system may map to any values, the first match winning, and any value may count as dark', () => {
  const themes = new ThemeManager({
    axes: {
      time: {
        values: ['day', 'night', 'midnight'],
        system: { '(prefers-contrast: more)': 'midnight', '(prefers-color-scheme: dark)': 'night' },
        colorSchemes: { day: 'light', night: 'dark', midnight: 'dark' },
      },
      paper: { values: ['plain', 'white'], colorSchemes: { white: 'light' } },
    },
  })
  const shown = () => [themes.getSnapshot().resolved.time, themes.getSnapshot().colorScheme]
  expect(shown()).toEqual(['day', 'light'])
  setSystemPreference({ colorScheme: 'dark' })
  expect(shown()).toEqual(['night', 'dark'])
  setSystemPreference({ contrast: 'more' })
  expect(shown()).toEqual(['midnight', 'dark'])
  themes.apply({ paper: 'white' })
  expect(shown()).toEqual(['midnight', 'light'])
})

test('the latest force wins while held, and none is stored or shown on the server', () => {
  const themes = createThemes()
  const shown = () => Object.values(themes.getSnapshot().resolved).join()
  const first = themes.force({ mode: 'dark', brand: 'ocean' })
  const second = themes.force({ mode: 'light' })
  expect([shown(), localStorage.length]).toEqual(['light,ocean', 0])
  themes.apply({ mode: 'light' })
  second()
  expect([shown(), themes.getSnapshot().preference.mode]).toEqual(['dark,ocean', 'light'])
  expect(themes.getServerSnapshot()).toMatchObject({
    preference: { mode: 'system' },
    resolved: { mode: 'light', brand: 'green' },
    pending: true,
  })
  first()
  expect(shown()).toBe('light,green')
})

test('the DOM has a change before any listener or effect hears of it, even in a batch', () => {
  const themes = createThemes()
  const seen = []
  using _listener = themes.subscribe(() => seen.push(root.dataset.mode))
  using _effect = effect(() => void (themes.getSnapshot().preference.mode === 'dark' && seen.push(root.dataset.mode)))
  using _attached = themes.attach()
  batch(() => {
    themes.apply({ mode: 'dark' })
    seen.push(`in batch ${root.dataset.mode}`)
  })
  expect(seen).toEqual(['in batch dark', 'dark', 'dark'])
})

test('it works where `window` has no events and there is no document, as in React Native', () => {
  vi.stubGlobal('window', {})
  vi.stubGlobal('document', undefined)
  try {
    const themes = createThemes({ viewTransition: true })
    const seen = []
    using _bound = themes.bind(({ resolved }) => seen.push(resolved.mode))
    themes.apply({ mode: 'dark' })
    themes.force({ mode: 'light' })()
    expect(seen).toEqual(['dark', 'light', 'dark'])
  } finally {
    vi.unstubAllGlobals()
  }
})

test('tokens are resolved when they are read', () => {
  const tokens = defineTokens({ bg: 'white' })
  const resolve = vi.spyOn(tokens, 'resolve')
  const themes = new ThemeManager({ tokens })
  using _attached = themes.attach()
  themes.apply({ theme: 'dark' })
  expect(resolve).not.toHaveBeenCalled()
  expect({ ...themes.getSnapshot() }.tokens).toEqual({ bg: 'white' })
})

test('it does not keep every snapshot that it ever gave', async () => {
  const values = Array.from({ length: 40 }, (_, at) => `v${at}`)
  const themes = new ThemeManager({ axes: { a: { values }, b: { values } }, storage: 'none' })
  const first = new WeakRef(themes.getSnapshot())
  const { system } = themes.getSnapshot()
  for (const a of values) for (const b of values) themes.apply({ a, b })
  expect([await isCollected(first), themes.getSnapshot().system === system]).toEqual([true, true])
})

test('`layer` wraps the stylesheet', () => {
  expect(createThemes({ layer: 'themebind' }).css).toBe(`@layer themebind{\n${createThemes().css}}\n`)
})

test("'only light' reaches the style from script, runtime and server, and the snapshot says light", () => {
  const themes = new ThemeManager({ axes: { mode: { ...axes.mode, colorSchemes: { light: 'only light' } } } })
  runScript({ text: themes.script })
  expect(root.style.colorScheme).toBe('only light')
  root.removeAttribute('style')
  using _attached = themes.attach()
  expect([root.style.colorScheme, themes.getSnapshot().colorScheme]).toEqual(['only light', 'light'])
  expect(htmlAttributes(themes, { mode: 'light' }).style).toEqual({ colorScheme: 'only light' })
})

describe('a mistake names what is valid', () => {
  test.each([
    [{ mood: 'dark' }, 'Unknown axis "mood". Valid: mode, brand'],
    [{ brand: 'ocean', mode: 'dim' }, 'Unknown mode "dim". Valid: light, dark, system'],
    [{ brand: 'system' }, 'Unknown brand "system". Valid: green, ocean'],
    ['dark', 'A theme is an object such as { mode: … }, not "dark"'],
  ])('in the choice %j, and nothing is written', (choice, message) => {
    const themes = createThemes()
    expect(() => themes.apply(choice)).toThrow(message)
    expect(() => themes.force(choice)).toThrow(message)
    expect(localStorage.length).toBe(0)
  })

  const mode = more => ({ axes: { mode: { ...axes.mode, ...more } } })
  test.each([
    [mode({ default: 'dim' }), 'Unknown mode "dim". Valid: light, dark, system'],
    [mode({ system: { print: 'dim' } }), 'Unknown mode "dim". Valid: light, dark'],
    [mode({ domValues: { dim: 'x' } }), 'Unknown mode "dim"'],
    [mode({ colorSchemes: { dark: 'black' } }), '"black". Valid: light, dark'],
    [mode({ values: [] }), 'Axis "mode" has an invalid name or values'],
    [mode({ values: undefined }), 'Axis "mode" has an invalid'],
    [mode({ values: ['dark', 'dark'] }), 'Axis "mode" has an invalid'],
    [mode({ values: ['dark', 'system'] }), '"system" is reserved'],
    [mode({ attribute: 'onload' }), 'Axis "mode" cannot use the attribute "onload"'],
    [mode({ attribute: [] }), 'Axis "mode" cannot use the attribute ""'],
    [{ axes: { 'a"]{': axes.brand } }, 'Axis "a"]{" has an invalid name'],
    [
      { axes: { a: { ...axes.brand, attribute: 'class' }, b: { ...axes.brand, attribute: 'class' } } },
      'Axes "a" and "b" both use class green',
    ],
    [
      { axes: { ...axes, b: { ...axes.brand, storageKey: 'theme-mode' } } },
      'Axes "mode" and "b" both use storage key theme-mode',
    ],
    [mode({ renamed: { night: 'dim' } }), 'Unknown mode "dim". Valid: light, dark, system'],
    [mode({ renamed: { light: 'dark' } }), 'Axis "mode" renames "light", which it still has'],
    [{ layer: 'a..b' }, 'The layer "a..b" is not a name'],
    [{ layer: true }, 'The layer "true" is not a name'],
    [{ themeColor: { dim: '#000' } }, '"dim". Valid: light, dark'],
    [{ storage: 'cookie' }, 'Unknown storage "cookie". Valid: local, session, none'],
    [{ storage: { getItem() {} } }, 'no "get" method'],
  ])('in the options %j', (options, message) => {
    expect(() => new ThemeManager(options)).toThrow(message)
  })

  test('in tokens for values that CSS could not tell apart', () => {
    expect(() => createThemes({ axes: { ...axes, brand: { ...axes.brand, domValues: { ocean: 'green' } } } })).toThrow(
      'two values with the DOM text "green"',
    )
  })
})
