import * as themebind from 'themebind'
import { afterAll, describe, expect, test } from 'vitest'
import { BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const scopes = [
  { mode: 'light' },
  { mode: 'dark' },
  { brand: 'ocean' },
  { brand: 'paper' },
  { density: 'compact' },
  { brand: 'green', density: 'roomy' },
]

/** What CSS says at each probe, in the form that the probe prints. */
function readStyles() {
  return [...document.querySelectorAll('output')].map(probe => {
    const style = getComputedStyle(probe)
    const { resolved, tokens } = JSON.parse(probe.textContent)
    const read = (names, prefix) =>
      Object.fromEntries(Object.keys(names).map(name => [name, style.getPropertyValue(prefix + name).trim()]))
    return { resolved: read(resolved, '--themebind-'), colorScheme: style.colorScheme, tokens: read(tokens, '--') }
  })
}

async function readReports(page) {
  const reports = (await page.locator('output').allTextContents()).map(text => JSON.parse(text))
  // A `var()` that was written by hand stays as written in a snapshot.
  return reports.map(report => ({ ...report, tokens: { ...report.tokens, raw: report.tokens.bg } }))
}

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name, { system: 'dark' })

  test('scopes three deep over three axes compute what useTheme reports, before hydration too', async () => {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.goto(site.url({ scopes }))
    const painted = await page.evaluate(readStyles)
    expect([painted.length, painted[0].resolved.mode]).toEqual([1 + 6 + 36 + 216, 'dark'])
    await hydrate(page)
    await expect.poll(() => readReports(page), { timeout: 30_000 }).toEqual(painted)
    for (const choice of [
      { mode: 'light' },
      { brand: 'paper', density: 'compact' },
      { mode: 'dark', brand: 'ocean' },
    ]) {
      await page.evaluate(each => window.themes.apply(each), choice)
      expect(await page.evaluate(readStyles)).toEqual(await readReports(page))
    }
    expect(printed).toEqual([])
  })

  test('a shadow host and an iframe each follow a manager of their own', async () => {
    const page = await newPage()
    await page.goto(site.url())
    await hydrate(page)
    const seen = await page.evaluate(async () => {
      const { ThemeManager, defineTokens } = window.themebind
      const tokens = defineTokens({ ink: 'red' }, [{ when: { look: 'dark' }, tokens: { ink: 'blue' } }])
      const widget = new ThemeManager({
        axes: { look: { values: ['light', 'dark'] } },
        tokens,
        themeColor: { dark: 'navy' },
        disableTransitions: true,
      })
      const content = `<style>${widget.css}p{color:var(--ink);transition:color 99s}</style><p>`
      const host = document.body.appendChild(document.createElement('div'))
      host.attachShadow({ mode: 'open' }).innerHTML = content
      const frame = document.body.appendChild(
        Object.assign(document.createElement('iframe'), { srcdoc: `<!doctype html>${content}` }),
      )
      await new Promise(resolve => frame.addEventListener('load', resolve))
      widget.attach(host)
      widget.attach(frame.contentDocument.documentElement)
      const read = () =>
        [host.shadowRoot, frame.contentDocument]
          .map(root => getComputedStyle(root.querySelector('p')))
          .map(style => `${style.color} ${style.colorScheme}`)
      const before = read()
      widget.apply({ look: 'dark' })
      frame.contentDocument.documentElement.removeAttribute('data-look')
      await Promise.resolve()
      return [
        before,
        read(),
        [document, frame.contentDocument].map(each => each.querySelector('meta[name=theme-color]').content),
      ]
    })
    expect(seen).toEqual([Array(2).fill('rgb(255, 0, 0) light'), Array(2).fill('rgb(0, 0, 255) dark'), [BLACK, 'navy']])
  })

  test.each(['class', 'data-look'])('hostile names and values stay text, with the attribute %s', async attribute => {
    const page = await newPage()
    await page.goto(`${site.origin}/blank`)
    const { cookieStorage, defineTokens, ThemeManager } = themebind
    const values = ['plain', '</script><b>', '</style><b>', `"';}b{`, '1st', '<!--<script>', 'back\\']
    const tokens = defineTokens(
      { '</style>{;': '"</style><b>};"', at: 0 },
      values.map((look, at) => ({ when: { look }, tokens: { at } })),
    )
    const storageKey = '</script>"; a='
    const themes = new ThemeManager({
      axes: { look: { values, attribute, storageKey } },
      tokens,
      storage: cookieStorage(),
    })
    const html = `<!doctype html><style>${themes.css}p::before{content:${themes.vars['</style>{;']}}p{color:${WHITE}}</style><script>${themes.script}</script><p>`
    for (const [at, value] of values.entries()) {
      const result = await page.evaluate(
        async ([cookie, srcdoc]) => {
          document.cookie = cookie
          const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { srcdoc }))
          await new Promise(resolve => frame.addEventListener('load', resolve))
          const { body } = frame.contentDocument
          const style = getComputedStyle(body.firstChild, '::before')
          return [body.innerHTML, style.content, style.color, style.getPropertyValue('--at')]
        },
        [`${encodeURIComponent(storageKey)}=${encodeURIComponent(value)}`, html],
      )
      expect(result).toEqual(['<p></p>', '"</style><b>};"', WHITE, String(at)])
    }
  })
})
