import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useThemeScopeProps } from 'themebind/react'

const add = (tag, parent = document.body) => parent.appendChild(document.createElement(tag))
const grey = level => `rgb(${level}, ${level}, ${level})`

function createManager(prefix) {
  const tokens = defineTokens({ ink: grey(1) }, [{ when: { theme: 'dark' }, tokens: { ink: grey(2) } }], { prefix })
  return new ThemeManager({
    axes: { theme: { values: ['light', 'dark'], attribute: `data-${prefix}`, storageKey: prefix } },
    tokens: allowOverrides(tokens, { ink: 'color' }, { storageKey: `${prefix}-overrides` }),
    colorScheme: false,
  })
}

/** Runs in the page: two managers whose axes share a name. Gives both inks at each probe. */
export function playNeighbours() {
  const [one, two] = ['one', 'two'].map(createManager)
  const both = (light, dark) => ({ light: { ink: grey(light) }, dark: { ink: grey(dark) } })
  const Probe = props => <output {...props} style={{ color: one.vars.ink, backgroundColor: two.vars.ink }} />
  const Portal = () => createPortal(<Probe {...useThemeScopeProps(one)} {...useThemeScopeProps(two)} />, document.body)
  const scope = (manager, props, children = <Probe />) => (
    <ThemeScope manager={manager} {...props}>
      {children}
    </ThemeScope>
  )
  flushSync(() =>
    createRoot(add('div')).render(
      <ThemeProvider manager={one} overrides={both(10, 11)} forced={{ theme: 'dark' }}>
        <ThemeProvider manager={two} overrides={both(20, 21)}>
          <Probe />
          {scope(one, { value: { theme: 'light' } })}
          {scope(two, { value: { theme: 'dark' } })}
          {scope(one, { overrides: both(30, 31) })}
          {scope(two, { overrides: both(30, 31) })}
          {scope(one, { overrides: both(40, 41) }, scope(two, { overrides: both(40, 41) }, <Portal />))}
        </ThemeProvider>
      </ThemeProvider>,
    ),
  )
  return [...document.querySelectorAll('output')].map(probe => {
    const { color, backgroundColor } = getComputedStyle(probe)
    return [color, backgroundColor].map(text => Number(/\d+/.exec(text)))
  })
}

/** Runs in the page: 120 scopes through several changes. After each, gives those that show a wrong ink. */
export function playCrowd() {
  const themes = createManager('crowd')
  const container = add('div')
  const root = createRoot(container)
  const wrong = () =>
    [...container.querySelectorAll('output')]
      .filter(probe => probe.ownerDocument.defaultView.getComputedStyle(probe).color !== grey(probe.textContent))
      .map(probe => probe.textContent)
  function show(levels) {
    const scopes = levels.map(level => (
      <ThemeScope key={level % 120} overrides={{ all: { ink: grey(level) } }}>
        <output style={{ color: themes.vars.ink }}>{level}</output>
      </ThemeScope>
    ))
    flushSync(() => root.render(<ThemeProvider manager={themes}>{scopes}</ThemeProvider>))
    return wrong()
  }
  const levels = Array.from({ length: 120 }, (_, at) => at + 3)
  const mounted = show(levels)
  const sheets = [...document.querySelectorAll('style'), ...document.adoptedStyleSheets].filter(
    sheet => !sheet.disabled,
  ).length
  const changed = show(levels.with(0, 123))
  const reversed = show(levels.toReversed())
  show([])
  const left = document.adoptedStyleSheets.length
  show(levels)
  add('iframe').contentDocument.body.append(container)
  const inFrame = wrong()
  const host = add('div')
  host.dataset.crowd = 'light'
  host.attachShadow({ mode: 'open' }).append(container)
  const inShadow = wrong()
  root.unmount()
  return {
    wrong: { mounted, changed, reversed, inFrame, inShadow },
    sheets,
    left: left + document.adoptedStyleSheets.length,
  }
}
