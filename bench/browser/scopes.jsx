import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { check } from '../measure.js'
import { range } from './mount.js'

const SCOPES = 1000
const TOKENS = 1400

const hex = number => `#${(0x100000 + number).toString(16)}`
const colors = (count, first) => Object.fromEntries(range(count).map(at => [`t${at}`, hex(first + at)]))

function createManager(count) {
  const tokens = defineTokens(colors(count, 0), [{ when: { theme: 'dark' }, tokens: colors(130, 50_000) }])
  return new ThemeManager({ tokens: allowOverrides(tokens, { '*': 'color' }) })
}

function Swatch({ themes, path }) {
  return <p style={{ color: themes.vars[path] }}>{useTheme(themes, theme => theme.colorScheme)}</p>
}

/** The time to render some scopes to HTML, or to mount them and work out their styles. Each shows the token `t<at>`. */
function measure(where, { scopes = SCOPES, tokens = TOKENS, propsOf, expected }) {
  const themes = createManager(tokens)
  const props = range(scopes).map(propsOf)
  const app = shown => (
    <ThemeProvider manager={themes}>
      {shown.map((each, at) => (
        <ThemeScope key={at} {...each}>
          <Swatch themes={themes} path={`t${at}`} />
        </ThemeScope>
      ))}
    </ThemeProvider>
  )
  const container = document.body.appendChild(document.createElement('div'))
  const root = where === 'browser' && createRoot(container)
  const lastColor = () => getComputedStyle([...container.querySelectorAll('p')].at(-1) ?? container).color
  function render(shown) {
    if (!root) return renderToString(app(shown))
    flushSync(() => root.render(app(shown)))
    return container.offsetHeight
  }
  // The manager's stylesheet is the same on both sides, and is not part of the time.
  render([])
  const start = performance.now()
  const html = render(props)
  const ns = (performance.now() - start) * 1e6
  if (!root) container.innerHTML = html
  const shown = lastColor()
  container.style.color = expected
  check('the last colour', shown, getComputedStyle(container).color)
  return { ns }
}

const overriding = at => ({ all: { [`t${at}`]: hex(90_000 + at) } })
const cases = {
  themebind: { propsOf: at => ({ overrides: overriding(at) }), expected: hex(90_000 + SCOPES - 1) },
  'scopes without overrides': { propsOf: () => ({ value: { theme: 'dark' } }), expected: hex(SCOPES - 1) },
  'dark scopes with overrides': {
    propsOf: at => ({ value: { theme: 'dark' }, overrides: overriding(at) }),
    expected: hex(90_000 + SCOPES - 1),
  },
  'one scope with 20,000 overrides': {
    scopes: 1,
    tokens: 20_000,
    propsOf: () => ({ overrides: { all: colors(20_000, 90_000) } }),
    expected: hex(90_000),
  },
}

export default Object.fromEntries(
  ['server', 'browser'].flatMap(where =>
    Object.entries(cases).map(([name, each]) => [`${where}: ${name}`, () => measure(where, each)]),
  ),
)
