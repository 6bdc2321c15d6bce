// These fail when a version of React changes the marks that the package goes by.
import { PassThrough } from 'node:stream'
import { act, render } from '@testing-library/react'
import { Activity, Component, Suspense, use } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  isInHiddenActivity,
  isLeftOver,
  isReactOwned,
  isStreaming,
  isUndelivered,
} from '../../src/theme/react-marks.js'
import { hydrate, serverRender } from '../support/dom.js'

test('a node is owned once React has rendered or hydrated it', () => {
  const html = serverRender(<p />)
  expect(isReactOwned(html.firstChild)).toBe(false)
  hydrate(<p />, html)
  expect([html.firstChild, render(<p />).container.firstChild].map(isReactOwned)).toEqual([true, true])
})

test('a stream marks a boundary that it has yet to fill, and delivers its content hidden', async () => {
  let arrive
  const data = new Promise(resolve => (arrive = resolve))
  const Late = () => <p>{use(data)}</p>
  let html = ''
  const response = new PassThrough().on('data', chunk => (html += chunk))
  const page = (
    <main>
      <Suspense>
        <Late />
      </Suspense>
    </main>
  )
  expect(isStreaming()).toBe(false)
  const stream = renderToPipeableStream(page, { onShellReady: () => stream.pipe(response) })
  await vi.waitUntil(() => html)
  arrive('arrived')
  await vi.waitUntil(() => html.includes('arrived'))
  document.body.innerHTML = html
  const [shell, late] = document.querySelectorAll('main, p')
  expect([isStreaming(), isUndelivered(shell), isUndelivered(late)]).toEqual([true, false, true])
})

test.each([
  ['given up on the document', 'other text', true],
  ['yet to hydrate its boundary', 'text', false],
])('a script in <body> is left over only if React has given up: it has %s', async (_, text, expected) => {
  const Waiting = () => use(new Promise(() => {}))
  const page = (words, content) => (
    <html>
      <head />
      <body>
        <p>{words}</p>
        <Suspense>{content}</Suspense>
      </body>
    </html>
  )
  const other = new DOMParser().parseFromString(renderToString(page('text', <script />)), 'text/html')
  vi.stubGlobal('document', other)
  const [tag] = other.scripts
  expect(isLeftOver(tag)).toBe(false)
  const root = await act(async () => hydrateRoot(other, page(text, <Waiting />), { onRecoverableError() {} }))
  onTestFinished(() => act(() => root.unmount()))
  const found = [tag.isConnected, isLeftOver(tag)]
  vi.unstubAllGlobals()
  expect(found).toEqual([true, expected])
})

test('a hidden Activity is told from a fallback, as layout effects end and afterwards', () => {
  const seen = []
  class Probe extends Component {
    componentWillUnmount = () => seen.push(isInHiddenActivity(this))
    render = () => <p />
  }
  const never = new Promise(() => {})
  const Gate = ({ closed }) => {
    if (closed) throw never
  }
  const app = (mode, closed) => (
    <Suspense>
      <Gate closed={closed} />
      <Activity mode={mode}>
        <main>
          <Probe />
        </main>
      </Activity>
    </Suspense>
  )
  const { container, rerender } = render(app('visible', false))
  for (const [mode, closed] of [['hidden'], ['visible'], ['visible', true]]) {
    rerender(app(mode, closed))
    seen.push(isInHiddenActivity(container.querySelector('p')))
  }
  expect([seen, isInHiddenActivity(document.body)]).toEqual([[true, true, false, false, false], false])
})
