import { act, render } from '@testing-library/react'
import { lazy, StrictMode, Suspense } from 'react'
import { bind, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { renderWithTheme } from 'themebind/testing'
import { describe, expect, test, vi } from 'vitest'
import { blockStorage, hydrate, root, runScript, serverRender, writeFromOtherTab } from '../support/dom.js'

const KEY = 'themebind-overrides'
const axes = { mode: { values: ['light', 'dark'] }, contrast: { values: ['normal', 'high'] } }
const tokens = defineTokens({ color: { ink: '#000', link: '{color.ink}' }, font: { size: '16px' } }, [
  { when: { contrast: 'high' }, tokens: { color: { ink: '#111' } } },
])
const rules = { 'color.ink': 'color', 'font.size': { min: 12, max: 24, unit: 'px' } }
const create = (options?) => new ThemeManager({ axes, tokens: allowOverrides(tokens, rules, options) })

const ink = value => ({ all: { 'color.ink': value } })
const stored = (key = KEY) => JSON.parse(localStorage.getItem(key))
const Link = ({ themes }) => <output>{useTheme(themes, theme => theme.tokens.color.link)}</output>
const links = () => [...document.querySelectorAll('output')].map(each => each.textContent).join(' ')
const slots = () => [...root.style].filter(name => name.startsWith('--')).map(name => root.style.getPropertyValue(name))

describe("the user's overrides", () => {
  test('are stored as version 1, merged by path, and removed by their own reset alone', () => {
    const themes = create()
    const { apply, reset, getSnapshot } = themes.overrides
    apply({ all: { 'font.size': 18 }, dark: { 'color.ink': '#ddd', 'font.size': 20 } })
    apply({ light: { 'color.ink': '#222' }, all: { 'font.size': 19 } })
    expect(stored()).toEqual({
      version: 1,
      all: { 'font.size': 19 },
      light: { 'color.ink': '#222' },
      dark: { 'color.ink': '#ddd' },
    })
    apply({ light: { 'color.ink': undefined }, all: { 'font.size': 99 } })
    themes.reset()
    expect(getSnapshot()).toEqual({ all: { 'font.size': 19 }, dark: { 'color.ink': '#ddd' } })
    reset()
    expect([localStorage.length, getSnapshot()]).toEqual([0, {}])
  })

  test('leave in place what a rule refuses, and an entry of another version', () => {
    const { overrides } = create({ storageKey: 'mine' })
    localStorage.setItem('mine', '{"version":2,"all":{"font.size":18}}')
    overrides.apply(ink('refused'))
    expect([overrides.getSnapshot(), stored('mine').version]).toEqual([{}, 2])
    localStorage.setItem('mine', '{"version":1,"all":{"font.size":99,"gone":"x"}}')
    overrides.apply(ink('#222'))
    expect([overrides.getSnapshot(), stored('mine').all]).toEqual([
      ink('#222'),
      { 'font.size': 99, gone: 'x', 'color.ink': '#222' },
    ])
  })

  test('follow other tabs, reach the page before any listener, and notify nobody of no change', () => {
    const themes = create()
    const heard = []
    using _binding = bind(themes.overrides, value => heard.push([value, slots()]))
    using _attachment = themes.attach()
    writeFromOtherTab(KEY, JSON.stringify({ version: 1, ...ink('#222') }))
    themes.overrides.apply(ink('#222'))
    themes.apply({ mode: 'dark' })
    writeFromOtherTab(KEY, null)
    expect(heard).toEqual([
      [ink('#222'), ['#222', '#222']],
      [{}, []],
    ])
  })

  test('hold in memory where storage is blocked', () => {
    blockStorage()
    const themes = create()
    themes.overrides.apply(ink('#222'))
    expect(themes.getSnapshot().tokens.color.link).toBe('#222')
  })

  test('are put back when something strips the root', async () => {
    const themes = create()
    themes.overrides.apply(ink('#222'))
    using _attachment = themes.attach()
    root.removeAttribute('style')
    await Promise.resolve()
    expect(slots()).toEqual(['#222', '#222'])
  })
})

test('the precedence is scope, force, user, the deepest provider, own rules; and `keep` beats them all', () => {
  const themes = create({ keep: ['contrast'] })
  const app = inner => (
    <ThemeProvider manager={themes} overrides={ink('#a00')}>
      <Link themes={themes} />
      {inner && <ThemeProvider manager={themes} overrides={ink('#b00')} />}
      <ThemeScope overrides={{ ...ink('#e00'), dark: { 'color.ink': '#e0e' } }}>
        <Link themes={themes} />
        <ThemeScope value={{ mode: 'dark' }}>
          <Link themes={themes} />
        </ThemeScope>
      </ThemeScope>
    </ThemeProvider>
  )
  const { rerender } = render(app(false), { wrapper: StrictMode })
  const seen = [links()]
  let end
  for (const step of [
    () => rerender(app(true)),
    () => themes.overrides.apply(ink('#c00')),
    () => (end = themes.overrides.force(ink('#d00'))),
    () => themes.apply({ contrast: 'high' }),
    () => [end(), themes.reset()],
    () => [themes.overrides.reset(), rerender(app(false))],
  ]) {
    act(() => void step())
    seen.push(links())
  }
  const page = ['#a00', '#b00', '#c00', '#d00', '', '#c00', '#a00']
  expect(seen).toEqual(page.map(link => (link ? `${link} #e00 #e0e` : '#111 #111 #111')))
})

test('overrides are compared by content, and render only those whose selection they change', () => {
  const themes = create()
  const rendered = []
  const Reader = ({ group }) => void (useTheme(themes, theme => theme.tokens[group]) && rendered.push(group))
  const Styled = () => rendered.push('styled') && <p style={{ color: themes.vars.color.ink }} />
  const children = [<Reader key="a" group="color" />, <Reader key="b" group="font" />, <Styled key="c" />]
  const app = all => (
    <ThemeProvider manager={themes} overrides={{ all }}>
      <ThemeScope overrides={{ dark: all }}>{children}</ThemeScope>
    </ThemeProvider>
  )
  const { rerender } = render(app({ 'color.ink': '#a00', 'font.size': 12 }))
  rendered.length = 0
  rerender(app({ 'font.size': 12, 'color.ink': '#a00', closed: 1 }))
  act(() => themes.overrides.apply(ink('#b00')))
  act(() => themes.overrides.apply({ dark: { 'font.size': 20 } }))
  expect(rendered).toEqual(['color'])
})

test('dragging a scope through many values keeps its element, and leaves no styles behind', () => {
  const themes = create()
  const app = overrides => (
    <ThemeProvider manager={themes} stylesheet={false} overrides={overrides} nonce="abc">
      <ThemeScope overrides={overrides} as="section" />
    </ThemeProvider>
  )
  const { container, rerender, unmount } = render(app(undefined))
  const section = container.querySelector('section')
  for (let step = 100; step < 120; step++) rerender(app(ink(`#${step}`)))
  const styles = [...document.querySelectorAll('style')]
  expect(styles.map(style => [style.nextSibling, style.getAttribute('nonce'), /#119/.test(style.textContent)])).toEqual(
    [[section, 'abc', true]],
  )
  expect([section.hasAttribute('style'), section.hasAttribute('overrides'), slots()]).toEqual([
    false,
    false,
    ['#119', '#119'],
  ])
  unmount()
  expect([slots(), document.querySelector('style')]).toEqual([[], null])
})

test('what a script painted lasts until its provider hydrates, and a tag written by hand counts too', () => {
  const themes = create()
  const app = (
    <ThemeProvider manager={themes} overrides={ink('#a00')}>
      <Link themes={themes} />
    </ThemeProvider>
  )
  const html = serverRender(app)
  const byHand = Object.assign(document.createElement('script'), { type: 'text/plain', text: themes.script })
  byHand.dataset.themebind = JSON.stringify({ overrides: { dark: { 'font.size': 20 }, ...ink('#f00') } })
  document.head.append(byHand)
  runScript(html.querySelector('script'))
  const painted = slots()
  using _attachment = themes.attach()
  expect([painted, slots()]).toEqual(Array(2).fill(['#a00', '#a00', '20px']))
  hydrate(app, html)
  expect([links(), slots()]).toEqual(['#a00', painted])
})

test('where no token is open, a scope passes `overrides` on to its element', () => {
  const Widget = vi.fn(() => null)
  const overrides = { Root: {} }
  render(<ThemeScope manager={new ThemeManager({ axes })} value={{}} as={Widget} overrides={overrides} />)
  expect(Widget.mock.calls[0][0].overrides).toBe(overrides)
})

test('of two providers at one depth, the later wins', () => {
  const themes = create()
  render(['#a00', '#b00'].map(color => <ThemeProvider key={color} manager={themes} overrides={ink(color)} />))
  expect(themes.getSnapshot().tokens.color.ink).toBe('#b00')
})

test('a snapshot with overrides keeps its identity while nothing that it shows changes', () => {
  const themes = create()
  themes.overrides.apply(ink('#222'))
  const snapshot = themes.getSnapshot()
  themes.overrides.apply({ dark: { 'font.size': 20 } })
  expect(themes.getSnapshot()).toBe(snapshot)
})

test('the first render after a change has it, though nothing observed the manager', () => {
  const themes = create()
  const seen = []
  const Reader = () => void seen.push(useTheme(themes).tokens.color.ink)
  const Never = lazy(() => new Promise(() => {}))
  const suspended = () =>
    render(
      <Suspense>
        <Reader />
        <Never />
      </Suspense>,
    ).unmount()
  suspended()
  themes.overrides.apply(ink('#222'))
  suspended()
  expect(seen.at(-1)).toBe('#222')
})

test('renderWithTheme leaves nothing of the overrides that an earlier test applied', () => {
  const themes = create()
  themes.overrides.apply(ink('#222'))
  renderWithTheme(<Link themes={themes} />, { manager: themes })
  expect(links()).toBe('#000')
})

test('a scope hears of overrides for its scheme, which change nothing on the page round it', () => {
  const themes = create()
  render(
    <ThemeProvider manager={themes}>
      <Link themes={themes} />
      <ThemeScope value={{ mode: 'dark' }}>
        <Link themes={themes} />
      </ThemeScope>
    </ThemeProvider>,
  )
  act(() => void themes.overrides.apply({ dark: { 'color.ink': '#ddd' } }))
  expect(links()).toBe('#000 #ddd')
  let release
  act(() => void (release = themes.overrides.force({ dark: { 'color.ink': '#eee' } })))
  expect(links()).toBe('#000 #eee')
  act(() => void release())
  expect(links()).toBe('#000 #ddd')
})

test('when the entry is written directly, the overrides, the snapshot and the page agree', () => {
  const themes = create()
  using _attached = themes.attach()
  const all = () => [themes.overrides.getSnapshot(), themes.getSnapshot().tokens.color.ink, slots()]
  localStorage.setItem(KEY, JSON.stringify({ version: 1, ...ink('#222') }))
  expect(all()).toEqual([{}, '#000', []])
  window.dispatchEvent(new Event('pageshow'))
  expect(all()).toEqual([ink('#222'), '#222', ['#222', '#222']])
})

test("a restore keeps the user's overrides after the app has cleared storage", async () => {
  const themes = create()
  themes.overrides.apply(ink('#222'))
  using _attached = themes.attach()
  localStorage.clear()
  root.removeAttribute('style')
  await Promise.resolve()
  expect(slots()).toEqual(['#222', '#222'])
})

test("a tenant's tag counts for a later one that is indented otherwise", () => {
  const { script } = create()
  document.head.innerHTML = `<script data-themebind='${JSON.stringify({ overrides: ink('#222') })}'>\n  ${script}\n</script><script>${script}</script>`
  runScript(document.head.lastChild)
  expect(slots()).toEqual(['#222', '#222'])
})
