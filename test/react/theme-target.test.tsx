import { act, render } from '@testing-library/react'
import { StrictMode, useEffect, useLayoutEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  axes,
  createThemes,
  hydrate,
  root,
  rootState,
  runScript,
  serverRender,
  takeConsoleErrors,
} from '../support/dom.js'

/** An element inside a shadow root of its own. */
function createTarget() {
  const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
  return shadow.appendChild(document.createElement('div'))
}

function Label({ themes }) {
  const { resolved, tokens } = useTheme(themes)
  return <output>{`${resolved.mode} ${resolved.brand} ${tokens.color.accent}`}</output>
}
const labelIn = element => element.querySelector('output').textContent
const marksOf = ({ dataset, style }) => `${dataset.mode} ${dataset.brand} ${style.colorScheme}`

function mount(themes, props = {}, target = createTarget()) {
  const app = more => (
    <StrictMode>
      <ThemeProvider manager={themes} target={target} {...more}>
        <Label themes={themes} />
        {more.children}
      </ThemeProvider>
    </StrictMode>
  )
  const { rerender, unmount } = render(app(props), { container: target })
  return { target, unmount, update: more => rerender(app(more)) }
}

function createOpenThemes() {
  const tokens = allowOverrides(defineTokens({ color: { accent: 'green' } }), { 'color.accent': 'color' })
  return createThemes({ tokens })
}
const accent = color => ({ all: { 'color.accent': color } })

test("the target is themed before its children's layout effects, and the page is not", () => {
  const themes = createThemes({ themeColor: { dark: 'black' } })
  const target = createTarget()
  let atMount
  const Child = () => useLayoutEffect(() => void (atMount = marksOf(target)), [])
  mount(themes, { initial: { brand: 'ocean' }, children: <Child /> }, target)
  act(() => themes.apply({ mode: 'dark' }))
  expect([atMount, marksOf(target), labelIn(target)]).toEqual([
    'light ocean light',
    'dark ocean dark',
    'dark ocean blue',
  ])
  expect([...target.querySelectorAll('script, style:not([media])')].map(tag => tag.textContent)).toEqual([themes.css])
  expect([rootState(), document.head.innerHTML]).toEqual([{}, ''])
})

test('with null it attaches nothing, and a server writes the stylesheet but no script', async () => {
  const themes = createThemes()
  const app = (
    <>
      <ThemeProvider manager={themes} target={null} forced={{ mode: 'dark' }}>
        <ThemeProvider manager={themes} forced={{ brand: 'ocean' }}>
          <Label themes={themes} />
        </ThemeProvider>
      </ThemeProvider>
      <section>
        <ThemeProvider manager={themes} target={null} stylesheet={false}>
          <Label themes={themes} />
        </ThemeProvider>
      </section>
    </>
  )
  const { container, rerender } = hydrate(app)
  await act(async () => themes.apply({ brand: 'green' }))
  expect(container.querySelectorAll('script, style:not([media])')).toHaveLength(1)
  expect([labelIn(container), labelIn(container.querySelector('section'))]).toEqual([
    'dark ocean blue',
    'light green green',
  ])
  expect(rootState()).toEqual({})
  rerender(null)
  expect(themes.getSnapshot().resolved).toEqual({ mode: 'light', brand: 'green' })
})

test('an element that is rendered round the provider becomes its target, and the children stay mounted', () => {
  const themes = createThemes()
  const mounted = vi.fn()
  const Child = () => useEffect(() => void mounted(), [])
  function Widget() {
    const [target, setTarget] = useState(null)
    return (
      <aside ref={setTarget}>
        <ThemeProvider manager={themes} target={target} forced={{ mode: 'dark' }}>
          <Child />
        </ThemeProvider>
      </aside>
    )
  }
  const { container } = hydrate(<Widget />)
  expect([marksOf(container.firstChild), rootState(), mounted.mock.calls.length]).toEqual(['dark green dark', {}, 1])
})

test("one manager's page and targets each keep their own forced, initial and overrides", () => {
  const themes = createOpenThemes()
  const page = render(
    <ThemeProvider manager={themes} overrides={accent('#111')} initial={{ brand: 'ocean' }}>
      <Label themes={themes} />
    </ThemeProvider>,
  )
  const first = mount(themes, { forced: { mode: 'dark' }, overrides: accent('#222') })
  const second = mount(themes)
  const places = [root, first.target, second.target]
  expect(places.map(marksOf)).toEqual(['light ocean light', 'dark green dark', 'light green light'])
  expect([page.container, first.target, second.target].map(labelIn)).toEqual([
    'light ocean #111',
    'dark green #222',
    'light green green',
  ])
  expect(places.map(place => /#\d+/.exec(place.style.cssText)?.[0])).toEqual(['#111', '#222', undefined])
  expect(themes.getSnapshot().resolved).toEqual({ mode: 'light', brand: 'ocean' })

  // What the user chooses, and a `force`, are the manager's.
  act(() => themes.apply({ brand: 'ocean' }))
  let end
  act(() => void (end = themes.force({ mode: 'light' })))
  expect(new Set(places.map(marksOf))).toEqual(new Set(['light ocean light']))
  act(() => void end())
})

test("providers inside share the target, another manager's too, and add no stylesheet of the same", () => {
  const themes = createThemes()
  const other = new ThemeManager({ axes: { size: { values: ['small', 'large'] } } })
  const children = (
    <ThemeProvider manager={other} forced={{ size: 'large' }}>
      <ThemeProvider manager={themes} forced={{ mode: 'dark' }} />
    </ThemeProvider>
  )
  const { target, update } = mount(themes, { forced: { mode: 'light' }, children })
  expect([marksOf(target), target.dataset.size, labelIn(target)]).toEqual([
    'dark green dark',
    'large',
    'dark green green',
  ])
  expect([...target.querySelectorAll('script, style')].map(tag => tag.textContent)).toEqual([themes.css, other.css])
  update({})
  expect([marksOf(target), rootState()]).toEqual(['light green light', {}])
})

test("a widget in the page's own tree takes nothing from the providers and scopes around it", () => {
  const themes = createOpenThemes()
  const target = createTarget()
  render(
    <ThemeProvider manager={themes} forced={{ mode: 'dark' }} overrides={accent('#111')} nonce="abc">
      <ThemeScope value={{ brand: 'ocean' }}>
        {createPortal(
          <ThemeProvider manager={themes} target={target}>
            <Label themes={themes} />
          </ThemeProvider>,
          target,
        )}
      </ThemeScope>
    </ThemeProvider>,
  )
  expect([marksOf(root), marksOf(target), labelIn(target)]).toEqual([
    'dark green dark',
    'light green light',
    'light green green',
  ])
  expect(target.querySelector('style').getAttribute('nonce')).toBe('abc')
})

test("the host's script tag is neither obeyed nor taken over, though its manager is alike", async () => {
  const [host, themes] = [createOpenThemes(), createOpenThemes()]
  const props = { forced: { mode: 'dark' }, overrides: accent('#111') }
  const tag = serverRender(<ThemeProvider manager={host} {...props} />).querySelector('script')
  runScript(tag)
  const before = [rootState(), tag.outerHTML]

  const { target, update, unmount } = mount(themes)
  await act(async () => {})
  expect([marksOf(target), labelIn(target)]).toEqual(['light green light', 'light green green'])
  expect(themes.getSnapshot().resolved.mode).toBe('light')
  update(props)
  unmount()
  await act(async () => {})
  expect([rootState(), tag.outerHTML]).toEqual(before)
})

test('a target that is left loses its force, and is no longer followed', () => {
  const themes = createThemes()
  const { target, update, unmount } = mount(themes, { forced: { mode: 'dark' } })
  const next = createTarget()
  update({ forced: { mode: 'dark' }, target: next })
  act(() => themes.apply({ brand: 'ocean' }))
  expect([target, next].map(marksOf)).toEqual(['light green light', 'dark ocean dark'])
  unmount()
  themes.apply({ brand: 'green' })
  expect(marksOf(next)).toBe('light ocean light')
})

test("a value with no class gets one, or the target would inherit the page's", () => {
  const mode = { ...axes.mode, attribute: 'class', domValues: { light: '' } }
  const themes = createThemes({ axes: { ...axes, mode } })
  const { target } = mount(themes)
  expect(target.className).toBe('themebind-mode')
  act(() => themes.apply({ mode: 'dark' }))
  expect(target.className).toBe('dark')
})

test.each([
  ['inside a shadow root', target => target],
  ['that is a shadow host', target => target.getRootNode().host],
])('for a target %s, transitions are muted in that root alone', (_, pick) => {
  const themes = createThemes({ disableTransitions: true })
  const container = createTarget()
  render(<ThemeProvider manager={themes} target={pick(container)} />, { container })
  const muted = place => [...place.querySelectorAll('style')].some(tag => tag.textContent.includes('transition:none'))
  expect([muted(container.getRootNode()), muted(document)]).toEqual([true, false])
})

test('a view transition, which takes the whole page, starts only if the manager themes that', () => {
  const start = (document.startViewTransition = vi.fn(update => void update()))
  onTestFinished(() => void delete document.startViewTransition)
  const themes = createThemes({ viewTransition: true })
  const { target } = mount(themes)
  act(() => themes.apply({ mode: 'dark' }))
  expect([target.dataset.mode, start.mock.calls.length]).toEqual(['dark', 0])
  render(<ThemeProvider manager={themes} />)
  act(() => themes.apply({ mode: 'light' }))
  expect([target.dataset.mode, start.mock.calls.length]).toEqual(['light', 1])
})

test.each([
  ['a shadow root', () => createTarget().getRootNode(), '[object ShadowRoot]'],
  ['a ref', () => ({ current: null }), '[object Object]'],
  ['a selector', () => '#widget', '#widget'],
  ['false', () => false, 'false'],
])('%s is no target: that is printed, and the page is left alone', (_, create, text) => {
  const { container } = render(
    <ThemeProvider manager={createThemes()} target={create()}>
      shown
    </ThemeProvider>,
  )
  expect(takeConsoleErrors().map(String)).toEqual([`Error: Cannot attach to "${text}", which is no element`])
  expect([container.lastChild.textContent, rootState()]).toEqual(['shown', {}])
})

test("while one target is all that the manager themes, its snapshot is that target's, so a toggle works", () => {
  const themes = createThemes()
  const modeNow = () => themes.getSnapshot().resolved.mode
  const { target } = mount(themes, { initial: { mode: 'dark' } })
  mount(themes, { target: null })
  expect(modeNow()).toBe('dark')

  const second = mount(themes)
  expect([modeNow(), marksOf(second.target)]).toEqual(['light', 'light green light'])
  second.unmount()
  const page = render(<ThemeProvider manager={themes} />)
  expect([modeNow(), marksOf(root)]).toEqual(['light', 'light green light'])
  page.unmount()
  const { container } = render(<Label themes={themes} />)
  expect([modeNow(), labelIn(container)]).toEqual(['dark', 'light green green'])

  act(() => themes.apply(({ resolved }) => ({ mode: resolved.mode === 'dark' ? 'light' : 'dark' })))
  expect(marksOf(target)).toBe('light green light')
})
