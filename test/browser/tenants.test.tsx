import { formatHex, formatHsl, hsl, oklch } from 'culori'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { hydrate, serve } from './site/serve.js'
import { createThemes, Page } from './tenants/page.js'

const site = await serve({ client: 'test/browser/tenants/client.tsx', createThemes, Page })
afterAll(site.close)

const ACME = { all: { page: '#0a141e', ink: '#f0f0f0' } }
const BOLT = { all: { page: '28323c' } }
const LOOKS = {
  none: ['rgb(255, 255, 255)', 'rgb(0, 0, 0)'],
  acme: ['rgb(10, 20, 30)', 'rgb(240, 240, 240)'],
  bolt: ['rgb(40, 50, 60)', 'rgb(0, 0, 0)'],
}

const lookOf = page =>
  page.evaluate(() => [getComputedStyle(document.body).backgroundColor, getComputedStyle(document.body).color])

/** Loads the page and starts its app. Gives the first frame's colours, and those that it ends with. */
async function visit(page, config) {
  await page.goto(site.url(config))
  const first = await page.evaluate(() => window.first)
  const backgrounds = await recordBackgrounds(page)
  await hydrate(page)
  const last = await lookOf(page)
  expect(await backgrounds(), 'nothing shows in between').toEqual([...new Set([first[0], last[0]])])
  return [first, last]
}

const NOTATIONS = [
  color => formatHex(color),
  color => formatHex(color).slice(1),
  color => formatHex(color).slice(1).toUpperCase(),
  (_, bytes) => `rgb(${bytes.join(' ')})`,
  (_, bytes) => `RGBA(${bytes.join(', ')}, 1)`,
  color => formatHsl(hsl(color)),
  color => formatHsl(hsl(color)).replace(/hsl\(|[,)]/g, ''),
  color => `oklch(${['l', 'c', 'h'].map(part => (oklch(color)[part] ?? 0).toFixed(6)).join(' ')})`,
]
const JUNK = [
  '',
  'red',
  '#12',
  '1e3px',
  'var(--x)',
  'url(/report?text=asked)',
  '#f00;color:red',
  '#f00}*{color:red',
  '</style>',
  '"</script>',
]

/** Each draws `[text, meaning]`, with no meaning for text that has to be refused. */
const typed = values =>
  fc
    .tuple(
      fc.constantFrom('', '', ' ', '\t'),
      fc.oneof(
        { weight: 4, arbitrary: values },
        fc.constantFrom(...JUNK).map(text => [text]),
      ),
      fc.constantFrom('', '', ' ', ';', ' ;\n'),
    )
    .map(([before, [text, meaning], after]) => [before + text + after, meaning])
const color = typed(
  fc
    .tuple(fc.array(fc.nat(255), { minLength: 3, maxLength: 3 }), fc.constantFrom(...NOTATIONS))
    .map(([bytes, write]) => {
      const [r, g, b] = bytes.map(byte => byte / 255)
      return [write({ mode: 'rgb', r, g, b }, bytes), bytes]
    }),
)
const size = typed(
  fc
    .tuple(fc.integer({ min: 16, max: 66 }), fc.constantFrom('', 'px', 'PX'))
    .map(([halves, unit]) => [halves / 2 + unit, halves >= 20 && halves <= 60 ? `${halves / 2}px` : undefined]),
)
const font = typed(fc.constantFrom(['Inter', 'Inter'], ['INTER', 'Inter'], ['Serif', 'serif'], ['Arial']))
const draw = fc.record({
  plain: color,
  rgb: color,
  rgbCommas: color,
  hsl: color,
  hslCommas: color,
  oklch: color,
  size,
  font,
})

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)
  async function play(scene, argument?) {
    const page = await newPage()
    await page.goto(`${site.origin}/blank`)
    await hydrate(page)
    return page.evaluate(([key, value]) => window[key](value), [scene, argument])
  }

  test.each([
    ['rendered on a server', {}],
    ['rendered on a server, with cookies', { cookies: true }],
    ['client-only', { clientOnly: true }],
  ])('an app that is %s has its tenant on the first frame, until another or null replaces it', async (_, app) => {
    const { none, acme, bolt } = LOOKS
    const page = await newPage()
    const printed = watchConsole(page)
    const give = async tenant => (await page.evaluate(value => window.give(value), tenant), lookOf(page))

    expect([await visit(page, app), await give(ACME)]).toEqual([[none, none], acme])
    expect([await visit(page, app), await give(BOLT)]).toEqual([[acme, acme], bolt])
    expect([await visit(page, app), await give(null)]).toEqual([[bolt, bolt], none])
    expect([await visit(page, app), await give(ACME)]).toEqual([[none, none], acme])
    // Only a server can tell the script of a tenant that the provider has from the start.
    expect(await visit(page, { ...app, tenant: BOLT })).toEqual([app.clientOnly ? acme : bolt, bolt])
    expect(await visit(page, { ...app, tenant: null })).toEqual([app.clientOnly ? bolt : none, none])
    expect(printed).toEqual([])
  })

  test('a damaged entry stays text, and what is sound in it applies', async () => {
    const page = await newPage()
    await page.goto(`${site.origin}/blank`)
    const ink = '#fff;background:url(/report?text=asked)}</style></script><img src=/report?text=asked>'
    const text = JSON.stringify({ version: 1, all: { page: '#28323c', ink, [ink]: '#fff' } })
    await page.evaluate(value => localStorage.setItem('tenant', value), text)
    expect([await visit(page, {}), site.reports]).toEqual([[LOOKS.bolt, LOOKS.bolt], []])
  })

  test('check, apply, a provider, a scope, resolve and the script agree on typed values, and the browser draws them', async () => {
    const draws = fc.sample(draw, { seed: 635, numRuns: 100 }).map(Object.entries)
    const given = draws.map(entries => ({ all: Object.fromEntries(entries.map(([path, [text]]) => [path, text])) }))
    const results = await play('playTyped', given)
    results.forEach(({ checked, stored, resolved, ways, drawn }, at) => {
      const where = JSON.stringify(given[at])
      const meant = Object.fromEntries(draws[at].map(([path, [, meaning]]) => [path, meaning]))
      const refused = Object.keys(meant).flatMap(path => (meant[path] ? [] : { part: 'all', path, reason: 'invalid' }))
      expect(checked, where).toEqual({ value: stored, refused })
      expect(ways, where).toEqual(Array(8).fill(resolved))

      const bytesOf = path => meant[path] ?? [0, 0, 255]
      // Engines round their own conversions differently, by one step at most.
      const near = byte => expect.toSatisfy(other => Math.abs(other - byte) <= 1)
      for (const [path, pixel] of Object.entries(drawn.pixels))
        expect(pixel, `${path} of ${where}`).toEqual([...bytesOf(path).map(near), 255])
      expect([drawn.soft, drawn.size, resolved.font], where).toEqual([
        [...bytesOf('plain'), expect.closeTo(0.5, 1)],
        meant.size ?? '16px',
        meant.font ?? 'serif',
      ])
    })
    expect([results.length, site.reports]).toEqual([100, []])
  })

  test('managers with different variables keep their own schemes and scopes, though their axes share a name', async () => {
    expect(await play('playNeighbours')).toEqual([
      [11, 20],
      [10, 20],
      [11, 21],
      [31, 20],
      [11, 30],
      [41, 40],
    ])
  })

  test('many scopes share a few sheets, and each keeps its overrides when they change, move or leave the document', async () => {
    expect(await play('playCrowd')).toEqual({
      wrong: { mounted: [], changed: [], reversed: [], inFrame: [], inShadow: [] },
      // The manager's, two batches of 50, and the rest.
      sheets: 23,
      left: 0,
    })
  })
})
