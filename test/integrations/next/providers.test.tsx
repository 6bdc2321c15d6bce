import { act, render } from '@testing-library/react'
import { ServerInsertedHTMLContext } from 'next/navigation.js'
import { Activity, StrictMode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { NextThemesProvider, ThemeProvider } from 'themebind/next'
import { ThemeProvider as PlainDropIn } from 'themebind/next-themes'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider as PlainProvider } from 'themebind/react'
import { afterEach, expect, test, vi } from 'vitest'
import { createThemes, hydrate, root, runScript, serverRender } from '../../support/dom.js'

afterEach(() => document.head.replaceChildren())

/** One response of the App Router. `flush` gives what it would insert before its next chunk. */
function createResponse() {
  const callbacks = []
  const insert = callback => void callbacks.push(callback)
  return {
    render: ui => serverRender(<ServerInsertedHTMLContext value={insert}>{ui}</ServerInsertedHTMLContext>),
    flush: () => callbacks.map(callback => renderToStaticMarkup(callback())).join(''),
  }
}

/** Loads a page as the App Router would send it, and returns its body. */
function load(ui) {
  const response = createResponse()
  const body = response.render(ui)
  document.head.innerHTML = response.flush()
  for (const tag of document.scripts) runScript(tag)
  return body
}

const tagsIn = parent => [...parent.querySelectorAll('style, script')].map(tag => tag.localName)
const stylesheets = () => [...document.querySelectorAll('style')]

test('with no App Router, both are the plain providers', () => {
  const themes = createThemes()
  for (const [Provider, Plain] of [
    [ThemeProvider, PlainProvider],
    [NextThemesProvider, PlainDropIn],
  ]) {
    const ui = <Provider manager={themes} nonce="n" />
    const html = serverRender(ui)
    expect(html.innerHTML).toBe(serverRender(<Plain manager={themes} nonce="n" />).innerHTML)
    hydrate(ui, html).unmount()
    expect(tagsIn(document.head)).toEqual([])
  }
})

test("the drop-in's script is in the head alone, with its nonce and props", () => {
  const ui = <NextThemesProvider forcedTheme="dark" nonce="n" scriptProps={{ 'data-cfasync': 'false' }} />
  const body = load(ui)
  const [script] = document.scripts
  expect([root.dataset.theme, script.getAttribute('nonce'), script.dataset.cfasync]).toEqual(['dark', 'n', 'false'])
  hydrate(ui, body)
  expect([tagsIn(document.head), tagsIn(body)]).toEqual([['script'], []])
})

test('hydration keeps the served stylesheet without working it out, and unmounting removes it', () => {
  const themes = createThemes()
  const app = nonce => (
    <StrictMode>
      <ThemeProvider manager={themes} nonce={nonce} />
    </StrictMode>
  )
  const body = load(app('n'))
  const [served] = stylesheets()
  const css = vi.spyOn(themes, 'css', 'get')
  const { rerender, unmount } = hydrate(app('n'), body)
  rerender(app('after a refresh'))
  expect([document.head.firstChild, stylesheets().length, css.mock.calls.length]).toEqual([served, 1, 0])
  unmount()
  expect(stylesheets()).toEqual([])
})

test("a provider that mounts anew takes over the served stylesheet, which has the document's nonce", () => {
  const themes = createThemes()
  load(<ThemeProvider manager={themes} nonce="first" />)
  const { rerender } = render(<ThemeProvider manager={themes} nonce="second" />)
  rerender(<ThemeProvider key="another locale" manager={themes} nonce="third" />)
  expect(stylesheets().map(tag => tag.getAttribute('nonce'))).toEqual(['first'])
})

test('another manager replaces the stylesheet', () => {
  const [first, second] = [createThemes(), createThemes({ layer: 'second' })]
  const app = (left, right) => (
    <>
      <ThemeProvider manager={left} nonce="n" />
      <ThemeProvider manager={right} nonce="n" />
    </>
  )
  const sheets = () => stylesheets().map(tag => [tag.textContent, tag.getAttribute('nonce')])
  const { rerender } = hydrate(app(first, first), load(app(first, first)))
  rerender(app(second, first))
  expect(sheets()).toEqual([
    [first.css, 'n'],
    [second.css, 'n'],
  ])
  rerender(app(second, second))
  expect(sheets()).toEqual([[second.css, 'n']])
})

test('providers side by side share one stylesheet until the last has gone, hidden or not', async () => {
  const themes = createThemes()
  const app = (both, mode) => (
    <>
      {both && <ThemeProvider manager={themes} />}
      <Activity mode={mode}>
        <ThemeProvider manager={themes} />
      </Activity>
    </>
  )
  const body = load(app(true, 'visible'))
  expect(stylesheets()).toHaveLength(1)
  const { rerender, unmount } = hydrate(app(true, 'visible'), body)
  await act(async () => rerender(app(false, 'hidden')))
  expect(stylesheets()).toHaveLength(1)
  unmount()
  expect(stylesheets()).toHaveLength(0)
})

test('stylesheet={false} leaves it out, on the server and in the browser', () => {
  const ui = <ThemeProvider manager={createThemes()} stylesheet={false} />
  hydrate(ui, load(ui))
  expect(tagsIn(document)).toEqual(['script'])
})

test('each tag is sent once, and a nested provider that is too late for the head sends none', () => {
  const themes = createThemes()
  const response = createResponse()
  response.render(<ThemeProvider manager={themes} />)
  expect([response.flush(), response.flush()]).toEqual([expect.stringContaining(themes.script), ''])
  const late = response.render(
    <PlainProvider manager={themes} stylesheet={false}>
      <ThemeProvider manager={themes} forced={{ mode: 'dark' }} />
    </PlainProvider>,
  )
  expect([response.flush(), tagsIn(late)]).toEqual(['', ['script', 'script']])
})

test("a nested provider's copy leaves the id to its own tag", () => {
  const themes = createThemes()
  const body = load(
    <ThemeProvider manager={themes}>
      <ThemeProvider manager={themes} scriptProps={{ id: 'nested' }} />
    </ThemeProvider>,
  )
  expect([...document.querySelectorAll('#nested')]).toEqual([body.firstChild])
})

test('every response gets its own tags', () => {
  const ui = <ThemeProvider manager={createThemes()} />
  const [first, second] = [createResponse(), createResponse()]
  for (const response of [first, second]) response.render(ui)
  expect([first.flush(), second.flush()]).toEqual([expect.stringMatching(/^<style/), expect.stringMatching(/^<style/)])
})

/** A page whose head has the copy of a nested provider, while its body has only the outer one and `boundary`. */
function loadWithoutNested(themes, boundary, props: object = { forced: { mode: 'dark' } }) {
  const app = nested => <ThemeProvider manager={themes}>{nested}</ThemeProvider>
  const nested = load(app(<ThemeProvider manager={themes} {...props} />))
  nested.remove()
  const rest = document.body.appendChild(document.createElement('div'))
  rest.innerHTML = boundary
  const { unmount } = render(app())
  return { rest, unmount, tag: nested.firstChild }
}

const UNFILLED = '<template id="B:0"></template>'

test('overrides in the head hold while their provider is awaited, below those of the user', async () => {
  const themes = new ThemeManager({ tokens: allowOverrides(defineTokens({ a: '#000', b: '#000' }), { '*': 'color' }) })
  themes.overrides.apply({ all: { b: '#222' } })
  const { rest } = loadWithoutNested(themes, UNFILLED, { overrides: { all: { a: '#111', b: '#111' } } })
  expect(themes.getSnapshot().tokens).toEqual({ a: '#111', b: '#222' })
  await act(async () => rest.replaceChildren())
  expect(themes.getSnapshot().tokens).toEqual({ a: '#000', b: '#222' })
})

test('a force in the head does not count on a page that has arrived without its provider', () => {
  loadWithoutNested(createThemes(), '')
  expect(root.dataset.mode).toBe('light')
})

test.each([
  ['the outer provider unmounts', ({ unmount }) => unmount()],
  ['the page arrives without it', ({ rest }) => rest.replaceChildren()],
  [
    'the user leaves',
    ({ rest }) => {
      history.pushState(null, '', `${location.pathname}next/`)
      rest.append('The next page')
    },
  ],
  [
    'its own tag has come and gone',
    async ({ rest, tag }) => {
      await act(async () => rest.append(tag))
      expect(root.dataset.mode).toBe('dark')
      tag.remove()
    },
  ],
])('a force in the head holds while its provider is awaited, until %s', async (_, happen) => {
  const themes = createThemes()
  const page = loadWithoutNested(themes, UNFILLED)
  await act(async () => page.rest.insertAdjacentHTML('beforeend', `<div hidden>${page.tag.outerHTML}</div>`))
  expect(root.dataset.mode).toBe('dark')
  await happen(page)
  await act(async () => {})
  expect(themes.getSnapshot().resolved.mode).toBe('light')
})

test("while a page streams, neither the outer provider's first force nor another manager's is held", () => {
  const [themes, other] = [createThemes(), createThemes({ storage: 'session' })]
  load(
    <ThemeProvider manager={other}>
      <ThemeProvider manager={other} forced={{ brand: 'ocean' }} />
      <ThemeProvider manager={themes} forced={{ mode: 'dark' }} />
    </ThemeProvider>,
  ).innerHTML = UNFILLED
  render(<ThemeProvider manager={themes} />)
  expect(themes.getSnapshot().resolved).toEqual({ mode: 'light', brand: 'green' })
})

test("a hidden route's stylesheet keeps its place in the head, and applies again when the route shows", async () => {
  const [shop, admin] = [createThemes(), createThemes({ layer: 'admin' })]
  const app = route =>
    [shop, admin].map((manager, at) => (
      <Activity key={at} mode={manager === route ? 'visible' : 'hidden'}>
        <ThemeProvider manager={manager} />
      </Activity>
    ))
  const { rerender } = hydrate(app(shop), load(app(shop)))
  for (const [route, media] of [
    [shop, ['', 'not all']],
    [admin, ['not all', '']],
    [undefined, ['not all', 'not all']],
    [shop, ['', 'not all']],
  ]) {
    await act(async () => rerender(app(route)))
    expect(stylesheets().map(tag => tag.media)).toEqual(media)
  }
  expect(stylesheets().map(tag => tag.textContent)).toEqual([shop.css, admin.css])
})

test('a force in the head does not return when its layout is shown again on another page', () => {
  const themes = createThemes()
  loadWithoutNested(themes, UNFILLED).unmount()
  history.pushState(null, '', `${location.pathname}next/`)
  render(<ThemeProvider manager={themes} />)
  expect(root.dataset.mode).toBe('light')
})

test("a widget's provider sends nothing for the head, and keeps its stylesheet in its shadow root", () => {
  const themes = createThemes()
  const body = load(<ThemeProvider manager={themes} target={null} />)
  expect([tagsIn(document.head), tagsIn(body)]).toEqual([[], ['style']])

  const host = new ThemeManager()
  hydrate(<ThemeProvider manager={host} />, load(<ThemeProvider manager={host} />))
  const before = [document.head.innerHTML, root.cloneNode().outerHTML]
  const target = body.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
  render(<ThemeProvider manager={themes} target={target} forced={{ mode: 'dark' }} />, { container: target })
  expect([target.dataset.mode, tagsIn(target)]).toEqual(['dark', ['style']])
  expect([document.head.innerHTML, root.cloneNode().outerHTML]).toEqual(before)
})
