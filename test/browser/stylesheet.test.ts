import fc from 'fast-check'
import { defineTokens, ThemeManager } from 'themebind'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { BROWSERS, withBrowser } from '../support/pages.js'
import { mapValues, normalize, renderPage, scenario } from '../theme/tokens/random-page.js'

const mode = { values: ['light', 'dark'] }
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)']

/** Runs in the page: loads each document in a frame, and gives each probe's snapshot with what CSS says there. */
async function readProbes(documents) {
  const results = []
  for (const srcdoc of documents) {
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { srcdoc }))
    await new Promise(resolve => frame.addEventListener('load', resolve))
    const probes = [...frame.contentDocument.querySelectorAll('output')].map(probe => {
      const snapshot = JSON.parse(probe.textContent)
      const style = frame.contentWindow.getComputedStyle(probe)
      const tokens = Object.keys(snapshot.tokens).map(name => [name, style.getPropertyValue(`--${name}`)])
      return { snapshot, tokens: Object.fromEntries(tokens), colorScheme: style.colorScheme, color: style.color }
    })
    results.push(probes)
    frame.remove()
  }
  return results
}

/** An app's stylesheet as `vite build` leaves it. */
async function buildCss(css) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'app', resolveId: id => id, load: () => css }],
    build: { write: false, rolldownOptions: { input: 'app.css' } },
  })
  return output.find(file => file.fileName.endsWith('.css')).source
}

const readAll = (page, property) =>
  page.evaluate(
    name => [...document.querySelectorAll('p')].map(each => getComputedStyle(each).getPropertyValue(name).trim()),
    property,
  )

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name, { system: 'dark' })

  test("with random axes, rules, aliases and nested scopes, every computed token is the snapshot's", async () => {
    const drawn = fc.sample(scenario, { seed: 2026, numRuns: 120 })
    const app = await buildCss('output { color: light-dark(red, blue) }')
    const page = await newPage()
    await page.setContent('<!doctype html><body>')
    const documents = drawn.map(each => `<!doctype html><style>${app}</style><body>${renderPage(each).html}`)
    const results = await page.evaluate(readProbes, documents)
    expect(results.flat().length).toBeGreaterThan(1000)
    results.forEach((probes, at) => {
      const hasSchemes = Object.values(drawn[at].axes).some(axis => Object.keys(axis.colorSchemes).length)
      for (const { snapshot, tokens, colorScheme, color } of probes) {
        const where = JSON.stringify({ resolved: snapshot.resolved, ...drawn[at] })
        expect(mapValues(tokens, normalize), where).toEqual(mapValues(snapshot.tokens, normalize))
        expect(colorScheme.replace(/ ?only ?/, ''), where).toBe(snapshot.colorScheme ?? 'normal')
        if (hasSchemes) expect(color, where).toBe(snapshot.colorScheme === 'dark' ? BLUE : RED)
      }
    })
  })

  test('300 brands are right in scopes, also where each has an alias that the mode changes', async () => {
    const values = Array.from({ length: 300 }, (_, at) => `b${at}`)
    const tokens = defineTokens({ plain: 'none', alias: 'none', time: 'day' }, [
      { when: { mode: 'dark' }, tokens: { time: 'night' } },
      ...values.flatMap(brand => [
        { when: { brand }, tokens: { plain: brand, alias: `${brand} {time}` } },
        { when: { brand, mode: 'dark' }, tokens: { plain: `${brand} dark`, alias: `${brand} dark {time}` } },
      ]),
    ])
    const { css } = new ThemeManager({ axes: { mode, brand: { values } }, tokens })
    const page = await newPage()
    await page.setContent(
      `<!doctype html><style>${css}</style><p></p><div data-brand="b299"><p></p><div data-mode="dark"><p></p><p data-brand="b1">`,
    )
    expect(await readAll(page, '--plain')).toEqual(['b0', 'b299', 'b299 dark', 'b1 dark'])
    expect(await readAll(page, '--alias')).toEqual(['b0 day', 'b299 day', 'b299 dark night', 'b1 dark night'])
  })

  test.each([
    ['no color-scheme', '', undefined],
    ['its own color-scheme', ':root { color-scheme: light dark }', undefined],
    ['its own color-scheme, over a layer', ':root { color-scheme: light dark }', 'themebind'],
  ])('light-dark() built by Vite follows the choice and not the system, in an app with %s', async (_, own, layer) => {
    const app = await buildCss(`${own} p { color: light-dark(red, blue) }`)
    expect(app).not.toContain('light-dark(')
    const { css } = new ThemeManager({ axes: { mode }, layer })
    const page = await newPage()
    await page.setContent(
      `<!doctype html><html data-mode="light"><style>${css}</style><style>${app}</style><p></p><div data-mode="dark"><p></p><p data-mode="light">`,
    )
    expect(await readAll(page, 'color')).toEqual([RED, BLUE, RED])
    await page.evaluate(() => void (document.documentElement.dataset.mode = 'dark'))
    expect(await readAll(page, 'color')).toEqual([BLUE, BLUE, RED])
  })

  test("a scope takes 'only light' as it is given", async () => {
    const { css } = new ThemeManager({ axes: { mode: { ...mode, colorSchemes: { light: 'only light' } } } })
    const page = await newPage()
    await page.setContent(`<!doctype html><style>${css}</style><div data-mode="dark"><p></p><p data-mode="light">`)
    expect(await readAll(page, 'color-scheme')).toEqual(['dark', expect.stringMatching(/^(only light|light only)$/)])
  })

  test.each(['themebind', 'vendor.themes', '1 {</style>'])(
    "in the layer %s, tokens yield to the app's earlier and weaker rules, and aliases follow",
    async layer => {
      const tokens = defineTokens({ ink: 'ours', link: '{ink}', paper: 'ours' }, [
        { when: { mode: 'dark' }, tokens: { ink: 'ours', paper: 'night' } },
      ])
      const { css } = new ThemeManager({ axes: { mode }, tokens, layer })
      const page = await newPage()
      await page.setContent(
        `<!doctype html><style>html { --ink: app }</style><style>${css}</style><p></p><p data-mode="dark">`,
      )
      expect(await readAll(page, '--link')).toEqual(['app', 'ours'])
      expect(await readAll(page, '--paper')).toEqual(['ours', 'night'])
    },
  )

  test('a dotted layer is a sublayer', async () => {
    const { css } = new ThemeManager({ tokens: defineTokens({ ink: 'ours' }), layer: 'vendor.themes' })
    const page = await newPage()
    await page.setContent(
      `<!doctype html><style>@layer vendor, app; @layer app { html { --ink: app } }</style><style>${css}</style><p>`,
    )
    expect(await readAll(page, '--ink')).toEqual(['app'])
  })
})
