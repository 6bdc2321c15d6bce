import { render } from '@testing-library/react'
import { Component } from 'react'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { vi } from 'vitest'

export const root = document.documentElement

export const axes = {
  mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' } },
  brand: { values: ['green', 'ocean'] },
}

export function createThemes(options = {}) {
  const tokens = defineTokens({ color: { bg: 'white', accent: 'green' }, space: { s: '4px' } }, [
    { when: { mode: 'dark' }, tokens: { color: { bg: 'black' } } },
    { when: { brand: 'ocean' }, tokens: { color: { accent: 'blue' } } },
  ])
  return new ThemeManager({ axes, tokens, ...options })
}

/** Renders with no `window`, as on a server, and returns an element that holds the HTML. */
export function serverRender(ui, { keepWindow = false } = {}) {
  if (!keepWindow) vi.stubGlobal('window', undefined)
  const container = document.body.appendChild(document.createElement('div'))
  try {
    container.innerHTML = renderToString(ui)
  } finally {
    vi.unstubAllGlobals()
  }
  return container
}

export function hydrate(ui, container = serverRender(ui)) {
  return render(ui, { container, hydrate: true })
}

/** Runs a script element's text as a browser does when it parses it. */
export function runScript(tag) {
  Object.defineProperty(document, 'currentScript', { value: tag, configurable: true })
  // oxlint-disable-next-line typescript/no-implied-eval
  Function(tag.text)()
  delete document.currentScript
}

/** What this page sees when another tab writes an entry, or removes it. */
export function writeFromOtherTab(key, newValue) {
  if (newValue === null) localStorage.removeItem(key)
  else localStorage.setItem(key, newValue)
  window.dispatchEvent(new StorageEvent('storage', { key, newValue }))
}

export function blockStorage() {
  return vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Access is denied', 'SecurityError')
  })
}

/** The attributes of `<html>`, in a form that leaves out order and what is empty. */
export function rootState() {
  const entries = [...root.attributes].map(({ name, value }) => [
    name,
    name === 'class' ? [...root.classList].toSorted().join(' ') : value,
  ])
  return Object.fromEntries(entries.filter(([name, value]) => value || name.startsWith('data-')))
}

export function clearRoot() {
  for (const name of root.getAttributeNames()) root.removeAttribute(name)
}

export function takeConsoleErrors() {
  return console.error.mock.calls.splice(0)
}

export class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = error => ({ error })
  render() {
    return this.state.error ? `Caught: ${this.state.error.message}` : this.props.children
  }
}

/** The message that rendering `ui` fails with. */
export function renderError(ui) {
  // React 18 also throws it at the window, where jsdom would print it.
  const quiet = event => event.preventDefault()
  window.addEventListener('error', quiet)
  const { container } = render(<Boundary>{ui}</Boundary>)
  window.removeEventListener('error', quiet)
  takeConsoleErrors()
  return container.textContent
}
