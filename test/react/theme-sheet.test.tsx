// `themebind/vite` puts each manager's stylesheet in <head>, marked as below.
import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { ThemeManager } from 'themebind'
import { ThemeProvider } from 'themebind/react'
import { expect, onTestFinished, test } from 'vitest'
import { createThemes, hydrate } from '../support/dom.js'

function putInHead({ css }, mark = '') {
  const tag = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: css }))
  tag.setAttribute('data-themebind-sheet', mark)
  onTestFinished(() => tag.remove())
}
const copies = (root, { css }) => [...root.querySelectorAll('style')].filter(tag => tag.textContent === css).length

test('a provider adds no copy of a stylesheet that the head has, not even for a moment', () => {
  const themes = createThemes()
  putInHead(themes)
  let atMount
  const { container } = render(
    <StrictMode>
      <ThemeProvider manager={themes}>
        <p ref={() => void (atMount ??= copies(document, themes))} />
      </ThemeProvider>
    </StrictMode>,
  )
  expect([atMount, copies(document, themes)]).toEqual([1, 1])
  expect(container.querySelector('template')).toBe(null)
})

test("another manager's stylesheet does not count, nor does one that Next sent for another provider", () => {
  const [themes, other, sent] = [createThemes(), new ThemeManager(), createThemes({ layer: 'sent' })]
  putInHead(themes)
  putInHead(sent, '_r_0_')
  const { container, rerender } = render(<ThemeProvider manager={themes} />)
  for (const manager of [other, sent]) {
    rerender(<ThemeProvider manager={manager} />)
    expect(copies(container, manager)).toBe(1)
  }
  rerender(<ThemeProvider manager={themes} />)
  expect(container.querySelector('style')).toBe(null)
})

test.each([
  ['a shadow root', () => document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' })],
  ['a frame', () => document.body.appendChild(document.createElement('iframe')).contentDocument.body],
])('one in %s keeps its copy', (_, createPlace) => {
  const themes = createThemes()
  putInHead(themes)
  const container = createPlace().appendChild(document.createElement('div'))
  const { rerender } = render(<ThemeProvider manager={themes} />, { container })
  expect(copies(container, themes)).toBe(1)
  rerender(<ThemeProvider manager={themes} stylesheet={false} />)
  expect(copies(container, themes)).toBe(0)
})

test('hydration keeps the copy that the server rendered', () => {
  const themes = createThemes()
  putInHead(themes)
  const { container } = hydrate(<ThemeProvider manager={themes} />)
  expect(copies(container, themes)).toBe(1)
})
