import { act, render } from '@testing-library/react'
import * as React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { cookieStorage, ThemeManager } from 'themebind'
import { ThemeProvider, useTheme } from 'themebind/react'
import { setSystemPreference } from 'themebind/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createThemes, hydrate, root, runScript, serverRender, takeConsoleErrors } from '../support/dom.js'
import { fail } from '../support/stores.js'

const { Activity, lazy, Suspense, useLayoutEffect } = React
const dark = { mode: 'dark' }
const light = { mode: 'light' }
const never = new Promise(() => {})
const settle = () => act(async () => {})

function setUp(options?) {
  const themes = createThemes(options)
  return { themes, App: props => <ThemeProvider manager={themes} {...props} /> }
}

/** Server HTML whose scripts have run. */
function paint(ui) {
  const html = serverRender(ui)
  html.querySelectorAll('script').forEach(runScript)
  return html
}

/** Renders its children on the server, and in the browser once `load` has been called. */
function createLate() {
  let load
  const Lazy = lazy(() => new Promise(resolve => (load = resolve)))
  const Late = ({ children }) => (
    <Suspense>{typeof window === 'undefined' ? children : <Lazy>{children}</Lazy>}</Suspense>
  )
  return { Late, load: () => act(async () => load({ default: props => props.children })) }
}

describe('among providers', () => {
  test('the deepest wins from first paint, though a shallower one comes after it', () => {
    const { App } = setUp()
    const app = (
      <App>
        <App>
          <App forced={dark} initial={{ brand: 'ocean' }} />
        </App>
        <App forced={light} initial={{ brand: 'green' }} />
      </App>
    )
    const html = paint(app)
    expect({ ...root.dataset }).toEqual({ mode: 'dark', brand: 'ocean' })
    hydrate(app, html)
    expect({ ...root.dataset }).toEqual({ mode: 'dark', brand: 'ocean' })
  })

  test('the later of two at one depth wins, though the earlier hydrates after it', async () => {
    const { App } = setUp()
    const { Late, load } = createLate()
    const app = (
      <App>
        <Late>
          <App forced={light} />
        </Late>
        <App forced={dark} />
      </App>
    )
    hydrate(app, paint(app))
    expect(root.dataset.mode).toBe('dark')
    await load()
    expect(root.dataset.mode).toBe('dark')
  })
})

test('a force() is outranked only by a `forced` that begins after it', () => {
  const { themes, App } = setUp()
  const html = paint(<App forced={dark} />)
  const release = themes.force(light)
  const { rerender } = hydrate(<App forced={dark} />, html)
  rerender(<App forced={{ ...dark, brand: 'ocean' }} initial={light} nonce="n" />)
  expect(root.dataset.mode).toBe('light')
  rerender(<App />)
  rerender(<App forced={dark} />)
  expect(root.dataset.mode).toBe('dark')
  release()
})

describe('a forced page', () => {
  test('stays forced behind a fallback, and ends when the user leaves from there', () => {
    const { App } = setUp()
    const Suspending = ({ on }) => {
      if (on) throw never
      return null
    }
    const app = waiting => (
      <App>
        <Suspense>
          <App forced={dark} />
          <Suspending on={waiting} />
        </Suspense>
      </App>
    )
    const { rerender } = render(app(false))
    rerender(app(true))
    expect(root.dataset.mode).toBe('dark')
    rerender(<App />)
    expect(root.dataset.mode).toBe('light')
  })

  test.each([true, false])('behind a fallback, beside another, lets React come to rest (nested: %s)', async nested => {
    const { App } = setUp()
    const Route = React.createContext(0)
    const rendered = []
    const Page = React.memo(({ readyUntil, children }) => {
      if (React.useContext(Route) >= readyUntil && rendered.push(readyUntil) < 100) throw never
      return children
    })
    const pages = [0, 1].map(at => (
      <Suspense key={at}>
        <Page readyUntil={at}>
          <App forced={dark} />
        </Page>
      </Suspense>
    ))
    const app = route => <Route.Provider value={route}>{nested ? <App>{pages}</App> : pages}</Route.Provider>
    const { rerender } = render(app(0))
    await act(async () => rerender(app(1)))
    expect([rendered.length < 50, root.dataset.mode]).toEqual([true, 'dark'])
  })

  test("has ended by the next page's layout effects", () => {
    const { App } = setUp()
    const seen = []
    const Next = () => useLayoutEffect(() => void seen.push(root.dataset.mode), [])
    const { rerender } = render(
      <App>
        <App forced={dark} />
      </App>,
    )
    rerender(
      <App>
        <Next />
      </App>,
    )
    expect(seen).toEqual(['light'])
  })

  test('ends when the user leaves before it hydrates', async () => {
    const { App } = setUp()
    const { Late } = createLate()
    const app = (
      <App>
        <Late>
          <App forced={dark} />
        </Late>
      </App>
    )
    const { rerender } = hydrate(app, paint(app))
    expect(root.dataset.mode).toBe('dark')
    rerender(<App />)
    await settle()
    expect(root.dataset.mode).toBe('light')
  })

  test.runIf(Activity)('ends when it hydrates in an Activity that was hidden meanwhile', async () => {
    const { App } = setUp()
    const { Late, load } = createLate()
    const page = (
      <Late>
        <App forced={dark} />
      </Late>
    )
    const app = mode => (
      <App>
        <Activity mode={mode}>{page}</Activity>
      </App>
    )
    const { rerender } = hydrate(app('visible'), paint(app('visible')))
    rerender(app('hidden'))
    await load()
    expect(root.dataset.mode).toBe('light')
    rerender(app('visible'))
    expect(root.dataset.mode).toBe('dark')
  })

  test('that streams in counts once it is shown, and never if the user has left', async () => {
    const { App } = setUp()
    const tag = serverRender(
      <App>
        <App forced={dark} />
      </App>,
    ).lastChild
    document.body.replaceChildren()
    const { container } = render(<App />)
    const segment = Object.assign(document.createElement('div'), { hidden: true })
    document.body.append(segment)
    segment.append(tag)
    runScript(tag)
    await settle()
    expect(root.dataset.mode).toBe('light')
    container.append(tag)
    await settle()
    expect(root.dataset.mode).toBe('dark')
  })

  test('that was painted while hidden, before the app started, stays forced', () => {
    const { App } = setUp()
    paint(<App forced={dark} />).hidden = true
    render(<App />)
    expect(root.dataset.mode).toBe('dark')
  })

  test('keeps its place before a force() when React throws its markup away', async () => {
    const { themes, App } = setUp()
    const Mismatch = () => <p>{typeof window}</p>
    const app = (
      <App forced={dark}>
        <Mismatch />
      </App>
    )
    const html = paint(app)
    const release = themes.force(light)
    const quiet = event => event.preventDefault()
    window.addEventListener('error', quiet)
    onTestFinished(() => window.removeEventListener('error', quiet))
    const reactRoot = await act(async () => hydrateRoot(html, app, { onRecoverableError() {} }))
    expect([html.textContent.endsWith('object'), root.dataset.mode]).toEqual([true, 'light'])
    release()
    act(() => reactRoot.unmount())
    takeConsoleErrors()
  })

  test('that has hydrated no longer counts by its tag', () => {
    const { App } = setUp()
    const { rerender } = hydrate(<App forced={dark} />, paint(<App forced={dark} />))
    rerender(<App />)
    expect(root.dataset.mode).toBe('light')
  })
})

describe('the stylesheet', () => {
  test('is neither computed nor written at hydration, or when the parent renders', () => {
    const html = paint(<ThemeProvider manager={createThemes()} />)
    const { themes, App } = setUp()
    const computed = vi.spyOn(ThemeManager.prototype, 'css', 'get')
    const observer = new MutationObserver(() => {})
    observer.observe(html, { childList: true, characterData: true, subtree: true })
    hydrate(<App />, html).rerender(<App initial={dark} />)
    expect([computed.mock.calls, observer.takeRecords()]).toEqual([[], []])
    expect(html.querySelector('style').textContent).toBe(themes.css)
  })

  test('is not written again after a client mount either', () => {
    const { App } = setUp()
    const { container, rerender } = render(<App />)
    const observer = new MutationObserver(() => {})
    observer.observe(container, { childList: true, characterData: true, subtree: true })
    rerender(<App initial={dark} />)
    expect(observer.takeRecords()).toEqual([])
  })

  test('is rendered by a server that has a window', () => {
    const { themes, App } = setUp()
    expect(serverRender(<App />, { keepWindow: true }).querySelector('style').textContent).toBe(themes.css)
    // React 18 warns of the layout effects.
    takeConsoleErrors()
  })

  test('follows a change of manager, as <html> does', () => {
    const next = createThemes({ layer: 'next' })
    const { container, rerender } = hydrate(<ThemeProvider manager={createThemes()} forced={dark} />)
    rerender(<ThemeProvider manager={next} />)
    expect([container.querySelector('style').textContent, root.dataset.mode]).toEqual([next.css, 'light'])
  })
})

test('of `initial`, only what the axes know is written into the page', () => {
  const { App } = setUp()
  const user = { ...dark, email: 'a@example.com', depth: 7, overrides: { mode: 'x' }, forced: true, brand: 'secret' }
  const { dataset } = serverRender(<App initial={user} />).querySelector('script')
  expect(JSON.parse(dataset.themebind)).toEqual({ depth: 1, initial: dark })
})

test('a reply that sets the cookie back to what its `initial` said before shows too', () => {
  const { themes, App } = setUp({ storage: cookieStorage() })
  const { rerender } = render(<App initial={{ ...dark }} />)
  act(() => themes.apply(light))
  document.cookie = 'theme-mode=dark; Path=/'
  rerender(<App initial={{ ...dark }} />)
  expect(root.dataset.mode).toBe('dark')
})

test('a new `initial` has storage read again, since its response may have set cookies', () => {
  const { App } = setUp()
  const { rerender } = render(<App />)
  localStorage.setItem('theme-brand', 'ocean')
  rerender(<App forced={dark} />)
  expect(root.dataset.brand).toBe('green')
  rerender(<App initial={dark} />)
  expect(root.dataset.brand).toBe('ocean')
})

test.each([true, false])('1,000 useTheme that mount ask the browser a few times (provider: %s)', provided => {
  const { themes, App } = setUp()
  setSystemPreference({})
  const spies = [vi.spyOn(Storage.prototype, 'getItem'), vi.spyOn(window, 'matchMedia')]
  const Reader = () => useTheme(themes).resolved.mode
  const readers = Array.from({ length: 1000 }, (_, at) => <Reader key={at} />)
  render(provided ? <App>{readers}</App> : readers)
  for (const spy of spies) expect(spy.mock.calls.length).toBeLessThan(10)
})

test('a first render sees what was stored since the last component left', () => {
  const themes = createThemes()
  const seen = []
  const Reader = () => void seen.push(useTheme(themes).resolved.mode)
  render(<Reader />).unmount()
  localStorage.setItem('theme-mode', 'dark')
  render(<Reader />)
  expect(seen).toEqual(['light', 'dark'])
})

test("someone else's listener that throws does not unmount a provider", () => {
  const { themes, App } = setUp()
  using _listening = themes.subscribe(() => fail('listener'))
  const { container, rerender } = render(
    <App forced={dark} stylesheet={false}>
      page
    </App>,
  )
  expect([container.lastChild.textContent, root.dataset.mode]).toEqual(['page', 'dark'])
  rerender(null)
  expect([root.dataset.mode, takeConsoleErrors().join()]).toEqual(['light', 'Error: listener,Error: listener'])
})
