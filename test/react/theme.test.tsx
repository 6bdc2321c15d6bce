import { act, render } from '@testing-library/react'
import * as React from 'react'
import { createPortal } from 'react-dom'
import { ThemeManager } from 'themebind'
import { ThemeProvider, ThemeScope, useTheme, useThemeScopeProps } from 'themebind/react'
import { setSystemPreference } from 'themebind/testing'
import { describe, expect, test } from 'vitest'
import { axes, createThemes, hydrate, renderError, root, runScript, serverRender } from '../support/dom.js'

const { Activity, createRef, lazy, StrictMode, Suspense, useLayoutEffect } = React

function setUp(options?) {
  const themes = createThemes(options)
  const seen = []
  function Label() {
    const { resolved, pending } = useTheme(themes)
    const text = `${resolved.mode} ${resolved.brand}${pending ? ' pending' : ''}`
    seen.push(text)
    return <output>{text}</output>
  }
  const App = props => <ThemeProvider manager={themes} {...props} />
  return { themes, seen, Label, App }
}
const labels = () => [...document.querySelectorAll('output')].map(output => output.textContent)

describe('useTheme', () => {
  test('needs no provider', () => {
    const { themes, Label } = setUp()
    render(<Label />)
    act(() => themes.apply({ brand: 'ocean' }))
    expect(labels()).toEqual(['light ocean'])
  })

  test('renders only those whose selection changed', () => {
    const { themes, App } = setUp()
    themes.apply({ mode: 'light' })
    const rendered = []
    const Selecting = ({ name, select }) => void rendered.push(useTheme(themes, select) && name)
    const Styled = () => rendered.push('vars') && <p style={{ color: themes.vars.color.bg }} />
    const selectors = {
      mode: s => s.resolved.mode,
      brand: s => [s.resolved.brand],
      space: s => s.tokens.space,
      system: s => s.system,
    }
    render(
      <App>
        <Styled />
        {Object.entries(selectors).map(([name, select]) => (
          <Selecting key={name} name={name} select={select} />
        ))}
      </App>,
    )
    rendered.length = 0
    setSystemPreference({ colorScheme: 'dark' })
    act(() => themes.apply({ mode: 'dark' }))
    expect(rendered).toEqual(['system', 'mode'])
  })

  test('prints the theme during hydration without a mismatch', () => {
    const { seen, Label, App } = setUp()
    localStorage.setItem('theme-mode', 'dark')
    hydrate(
      <App initial={{ brand: 'ocean' }}>
        <Label />
      </App>,
    )
    expect(seen).toEqual(['light ocean pending', 'light ocean pending', 'dark ocean'])
  })
})

describe('ThemeProvider', () => {
  test("is right at the first client render, and attaches before its children's layout effects", () => {
    const { seen, Label, App } = setUp()
    const Probe = () => useLayoutEffect(() => void seen.push(`DOM ${root.dataset.mode} ${root.dataset.brand}`), [])
    render(
      <App forced={{ mode: 'dark' }} initial={{ brand: 'ocean' }}>
        <Label />
        <Probe />
      </App>,
    )
    expect(seen).toEqual(['dark ocean', 'DOM dark ocean'])
  })

  test('puts scope over latest force over stored over initial over default', () => {
    const { themes, Label, App } = setUp()
    const app = forced => (
      <App initial={{ mode: 'dark', brand: 'retired' }} forced={forced}>
        <Label />
        <ThemeScope value={{ mode: 'dark' }}>
          <Label />
        </ThemeScope>
      </App>
    )
    const { rerender } = render(app(), { wrapper: StrictMode })
    expect(labels()[0]).toBe('dark green')
    act(() => themes.apply({ mode: 'light' }))
    expect(labels()[0]).toBe('light green')
    rerender(app({ mode: 'dark' }))
    expect(labels()[0]).toBe('dark green')
    let release
    act(() => void (release = themes.force({ mode: 'light' })))
    rerender(app({ mode: 'dark' }))
    expect([labels(), root.dataset.mode]).toEqual([['light green', 'dark green'], 'light'])
    act(() => void release())
    rerender(app())
    expect([labels()[0], root.dataset.mode]).toEqual(['light green', 'light'])
  })

  test('a forced page inside it is forced from the script on, and the stored choice returns on leaving', () => {
    const { Label, App } = setUp()
    localStorage.setItem('theme-mode', 'light')
    const app = page => (
      <App nonce="n" initial={{ brand: 'ocean' }}>
        <Label />
        {page}
      </App>
    )
    const forced = app(
      <App forced={{ mode: 'dark' }}>
        <Label />
      </App>,
    )
    const html = serverRender(forced)
    expect([...html.querySelectorAll('style,script')].map(tag => tag.localName + tag.getAttribute('nonce'))).toEqual([
      'stylen',
      'scriptn',
      'scriptn',
    ])
    html.querySelectorAll('script').forEach(runScript)
    expect({ ...root.dataset }).toEqual({ mode: 'dark', brand: 'ocean' })
    const { rerender } = hydrate(forced, html)
    expect([labels(), root.dataset.mode]).toEqual([['dark ocean', 'dark ocean'], 'dark'])
    rerender(app())
    expect([labels(), root.dataset.mode, localStorage.getItem('theme-mode')]).toEqual([
      ['light ocean'],
      'light',
      'light',
    ])
  })

  test.each([undefined, 'retired'])(
    'an inner initial of %s leaves the outer one in force, in the script too',
    brand => {
      const { App } = setUp()
      const app = (
        <App initial={{ brand: 'ocean' }}>
          <App initial={{ brand }} />
        </App>
      )
      const html = serverRender(app)
      html.querySelectorAll('script').forEach(runScript)
      expect(root.dataset.brand).toBe('ocean')
      hydrate(app, html)
      expect(root.dataset.brand).toBe('ocean')
    },
  )

  test('a forced page that hydrates late stays forced meanwhile', async () => {
    const { App } = setUp()
    const Page = () => <App forced={{ mode: 'dark' }} />
    const app = Content => (
      <App>
        <Suspense>
          <Content />
        </Suspense>
      </App>
    )
    const html = serverRender(app(Page))
    html.querySelectorAll('script').forEach(runScript)
    let load
    const Late = lazy(() => new Promise(resolve => (load = resolve)))
    const { rerender } = hydrate(app(Late), html)
    expect(root.dataset.mode).toBe('dark')
    await act(async () => load({ default: Page }))
    expect(root.dataset.mode).toBe('dark')
    rerender(<App />)
    expect(root.dataset.mode).toBe('light')
  })

  test('mounts and remounts on the client with an inert script, and so without a warning', () => {
    const { App } = setUp()
    const { container, rerender } = hydrate(<App key="en" />)
    expect(container.querySelector('script').type).toBe('')
    rerender(<App key="de" />)
    expect([container.querySelector('script').type, root.dataset.mode]).toEqual(['text/plain', 'light'])
  })

  test('keeps the text of its script constant, and takes scriptProps, a nonce and stylesheet={false}', () => {
    const { themes, App } = setUp({ disableTransitions: true })
    const app = (
      <App forced={{ brand: 'ocean' }} nonce="n" stylesheet={false} scriptProps={{ 'data-cfasync': 'false' }} />
    )
    const [script, ...others] = serverRender(app).children
    expect([script.text, script.dataset.cfasync, script.getAttribute('nonce'), others]).toEqual([
      themes.script,
      'false',
      'n',
      [],
    ])
    render(app)
    themes.apply({ mode: 'dark' })
    expect(document.head.querySelector('style').getAttribute('nonce')).toBe('n')
  })

  test.runIf(Activity)('in a hidden Activity it forces nothing, and shows the current theme when shown', () => {
    const { themes, Label, App } = setUp()
    const app = mode => (
      <App>
        <Activity mode={mode}>
          <App forced={{ mode: 'dark' }}>
            <Label />
          </App>
        </Activity>
      </App>
    )
    const { rerender } = render(app('visible'))
    rerender(app('hidden'))
    expect(root.dataset.mode).toBe('light')
    act(() => themes.apply({ brand: 'ocean' }))
    rerender(app('visible'))
    expect([labels(), root.dataset.mode]).toEqual([['dark ocean'], 'dark'])
  })

  test('on unmount it ends its force, and leaves the page on its initial theme', () => {
    const { themes, App } = setUp()
    render(<App initial={{ brand: 'ocean' }} forced={{ mode: 'dark' }} />).unmount()
    expect([{ ...root.dataset }, themes.getSnapshot().resolved.brand]).toEqual([
      { mode: 'light', brand: 'ocean' },
      'green',
    ])
  })

  test('names a mistake', () => {
    const { App } = setUp()
    expect(renderError(<App forced={{ mode: 'dim' }} />)).toContain('Valid: light, dark, system')
    expect(renderError(<ThemeProvider />)).toContain('A ThemeManager is missing')
    const Bare = () => useTheme()
    expect(renderError(<Bare />)).toContain('A ThemeManager is missing')
  })
})

describe('ThemeScope', () => {
  test('sets some axes, inherits the others, and passes on its props and ref', () => {
    const { themes, Label, App } = setUp()
    const ref = createRef()
    render(
      <App>
        <ThemeScope value={{ mode: 'dark' }} as="section" id="s" ref={ref}>
          <Label />
          <ThemeScope value={{ brand: 'green' }}>
            <Label />
          </ThemeScope>
        </ThemeScope>
      </App>,
    )
    act(() => themes.apply({ brand: 'ocean' }))
    expect(labels()).toEqual(['dark ocean', 'dark green'])
    expect(ref.current.cloneNode().outerHTML).toBe('<section id="s" data-mode="dark"></section>')
  })

  test('works without a provider, merges classes, and keeps managers apart', () => {
    const { themes, Label } = setUp()
    const other = new ThemeManager({ axes: { mode: { ...axes.mode, attribute: 'class' } } })
    const { container } = render(
      <ThemeScope manager={themes} value={{ brand: 'ocean' }}>
        <ThemeScope manager={other} value={{ mode: 'dark' }} className="card">
          <Label />
        </ThemeScope>
      </ThemeScope>,
    )
    expect([labels(), container.firstChild.firstChild.className]).toEqual([['light ocean'], 'dark card'])
  })

  test('a portal can carry all the scopes around it', () => {
    const { themes, App } = setUp()
    const Dialog = () => createPortal(<dialog {...useThemeScopeProps(themes)} />, document.body)
    render(
      <App>
        <Dialog />
        <ThemeScope value={{ mode: 'dark' }}>
          <ThemeScope value={{ brand: 'ocean' }}>
            <Dialog />
          </ThemeScope>
        </ThemeScope>
      </App>,
    )
    expect([...document.querySelectorAll('dialog')].map(dialog => ({ ...dialog.dataset }))).toEqual([
      {},
      { mode: 'dark', brand: 'ocean' },
    ])
  })

  test('refuses `system`, and says when it has no manager', () => {
    expect(renderError(<ThemeScope manager={createThemes()} value={{ mode: 'system' }} />)).toBe(
      'Caught: Unknown mode "system". Valid: light, dark',
    )
    expect(renderError(<ThemeScope value={{}} />)).toContain('inside a ThemeProvider')
  })
})
