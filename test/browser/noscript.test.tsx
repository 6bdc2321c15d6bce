import fc from 'fast-check'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { htmlAttributes } from 'themebind/server'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { BROWSERS, withOnePage } from '../support/pages.js'
import { mapValues, normalize, renderPage, scenario } from '../theme/tokens/random-page.js'
import { serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const DARK = '(prefers-color-scheme: dark)'
const mode = { values: ['light', 'dark'], system: { [DARK]: 'dark' } }
const MARKS = {
  'an attribute': mode,
  classes: { ...mode, attribute: 'class' },
  'no class for light': { ...mode, attribute: 'class', domValues: { light: '' } },
  'no class for dark': { ...mode, attribute: 'class', domValues: { dark: '' } },
}

/** Runs in the page: loads each document in a frame, where a sandbox turns JavaScript off, and reads each `<output>`. */
async function readProbes({ documents, scripts, names }) {
  const results = []
  for (const srcdoc of documents) {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc })
    if (!scripts) frame.setAttribute('sandbox', 'allow-same-origin')
    document.body.append(frame)
    await new Promise(resolve => frame.addEventListener('load', resolve))
    results.push(
      [...frame.contentDocument.querySelectorAll('output')].map(probe => {
        const style = frame.contentWindow.getComputedStyle(probe)
        const tokens = Object.fromEntries(names.map(name => [name, style.getPropertyValue(`--${name}`).trim()]))
        return { text: probe.textContent, tokens, colorScheme: style.colorScheme }
      }),
    )
    frame.remove()
  }
  return results
}

function pageOf(axis, { preference = {}, css = '', noscript = true } = {}) {
  const tokens = defineTokens({ bg: 'white', accent: 'green' }, [
    { when: { mode: 'dark' }, tokens: { bg: 'black' } },
    { when: { mode: 'dark', brand: 'ocean' }, tokens: { accent: 'aqua' } },
  ])
  const themes = new ThemeManager({
    axes: { mode: axis, brand: { values: ['green', 'ocean'] } },
    tokens: allowOverrides(tokens, { accent: 'color' }),
    noscript,
  })
  const pane = { light: { accent: '#111' }, dark: { accent: '#eee' } }
  return renderToString(
    <html {...htmlAttributes(themes, preference)}>
      <body>
        <ThemeProvider manager={themes}>
          <style>{css}</style>
          <output />
          <ThemeScope as="output" value={{ brand: 'ocean' }} />
          <ThemeScope as="output" value={{ mode: 'light' }} />
          <ThemeScope as="output" overrides={pane} />
        </ThemeProvider>
      </body>
    </html>,
  )
}
const SHOWN = {
  light: ['light white green', 'light white green', 'light white green', 'light white #111'],
  dark: ['dark black green', 'dark black aqua', 'light white green', 'dark black #eee'],
}

describe.each(BROWSERS.flatMap(name => ['dark', 'light'].map(system => [name, system])))('%s, %s', (name, system) => {
  const blankPage = withOnePage(name, `${site.origin}/blank`, { system })
  const other = system === 'dark' ? 'light' : 'dark'

  async function show(page, html, scripts = false) {
    const [probes] = await page.evaluate(readProbes, { documents: [html], scripts, names: ['bg', 'accent'] })
    return probes.map(({ colorScheme, tokens }) => `${colorScheme} ${tokens.bg} ${tokens.accent}`)
  }

  test.each(Object.keys(MARKS))('with %s, the system decides unless a server or the script has', async mark => {
    const page = await blankPage()
    const axis = MARKS[mark]
    expect(await show(page, pageOf(axis))).toEqual(SHOWN[system])
    expect(await show(page, pageOf(axis, { preference: { mode: other } }))).toEqual(SHOWN[other])
    await page.evaluate(value => localStorage.setItem('theme-mode', value), other)
    expect(await show(page, pageOf(axis), true)).toEqual(SHOWN[other])
  })

  test("the app's rules still win ties, and without the option the page is light", async () => {
    const page = await blankPage()
    expect((await show(page, pageOf(mode, { css: ':root{--bg:pink}' })))[0]).toBe(`${system} pink green`)
    expect(await show(page, pageOf(mode, { noscript: false }))).toEqual(SHOWN.light)
  })

  test.runIf(system === 'dark')('random axes, queries, rules and scopes show what the script would', async () => {
    const MATCHES = {
      [DARK]: true,
      '(min-width: 1px)': true,
      'print, screen': true,
      print: false,
      '(width < 1px)': false,
    }
    const queries = fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(MATCHES)), fc.nat(3)), {
      selector: ([query]) => query,
    })
    const drawn = fc.sample(fc.tuple(scenario, fc.array(queries, { minLength: 4, maxLength: 4 })), {
      seed: 23,
      numRuns: 60,
    })
    // Some of these have a query for the first value only, which draws a warning.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const documents = drawn.map(([each, lists]) => {
      const root = {}
      const axes = mapValues(each.axes, (axis, axisName) => {
        const pairs = lists.pop().map(([query, at]) => [query, axis.values[at % axis.values.length]])
        root[axisName] = pairs.find(([query]) => MATCHES[query])?.[1] ?? axis.values[0]
        return { ...axis, default: 'system', system: Object.fromEntries(pairs) }
      })
      // `root` reaches only the snapshots in the probes, since no script runs.
      return `<!doctype html><body>${renderPage({ ...each, axes, root, noscript: true }).html}`
    })
    warn.mockRestore()
    const names = [...Object.keys(drawn[0][0].base), 'left', 'right']
    const results = await (await blankPage()).evaluate(readProbes, { documents, scripts: false, names })
    expect(results.flat().length).toBeGreaterThan(500)
    results.forEach((probes, at) => {
      for (const { text, tokens, colorScheme } of probes) {
        const snapshot = JSON.parse(text)
        expect(mapValues(tokens, normalize), documents[at]).toEqual(mapValues(snapshot.tokens, normalize))
        expect(colorScheme.replace(/ ?only ?/, ''), documents[at]).toBe(snapshot.colorScheme ?? 'normal')
      }
    })
  })
})
