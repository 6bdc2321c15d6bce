import { lazy, Suspense } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { expect, test } from 'vitest'
import { collectGarbage } from '../../support/gc.js'

const base = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`c${at}`, '#000000']))
const tokens = defineTokens({ ...base, quote: 'none' })
const themes = new ThemeManager({ tokens: allowOverrides(tokens, { '*': 'color', quote: ['"</style>"'] }) })
const brand = n => ({
  all: Object.fromEntries(Object.keys(base).map(path => [path, `#${String(n).padStart(6, '0')}`])),
})

const Brand = () => <output>{useTheme(themes).tokens.c0}</output>
const page = (n, children = <Brand />) => (
  <ThemeProvider manager={themes} overrides={brand(n)}>
    {children}
  </ThemeProvider>
)

test('the script and the stylesheet are the same for every tenant', () => {
  const texts = n => renderToString(page(n, null)).replace(/data-themebind="[^"]*"/, '')
  expect(texts(1)).toBe(texts(2))
})

test("two interleaved requests never see each other's brand, nor what was applied or forced", async () => {
  themes.overrides.apply(brand(8))
  using _preview = themes.overrides.force(brand(9))
  const requests = [1, 2].map(n => {
    let arrive
    const data = new Promise(resolve => (arrive = () => resolve({ default: Brand })))
    const Late = lazy(() => data)
    const out = new PassThrough()
    const started = new Promise(resolve => {
      const late = (
        <Suspense>
          <Late />
        </Suspense>
      )
      const stream = renderToPipeableStream(
        page(
          n,
          <main>
            <Brand />
            {late}
          </main>,
        ),
        { onShellReady: () => resolve(stream.pipe(out)) },
      )
    })
    return { arrive, started, html: text(out) }
  })
  await Promise.all(requests.map(({ started }) => started))
  for (const { arrive } of requests.toReversed()) arrive()
  const brands = await Promise.all(requests.map(async ({ html }) => (await html).match(/(?<=<output>)#\d+/g)))
  expect(brands).toEqual([
    ['#000001', '#000001'],
    ['#000002', '#000002'],
  ])
  expect([themes.getServerSnapshot().tokens.c0, themes.overrides.getServerSnapshot()]).toEqual(['#000000', {}])
})

test("a listed value stays text in the script and in a scope's stylesheet", () => {
  const html = renderToString(page(1, <ThemeScope overrides={{ all: { quote: '"</style>"' } }} />))
  expect(html.match(/<\/(style|script)/g)).toEqual(['</style', '</script', '</style'])
})

test("10,000 tenants leave a server's memory flat", async () => {
  async function heapAfter(first, count) {
    for (let n = first; n < first + count; n++) {
      renderToString(
        <ThemeProvider manager={themes} stylesheet={false} overrides={brand(n)}>
          <Brand />
        </ThemeProvider>,
      )
      if (n % 1000 === 0) await collectGarbage()
    }
    await collectGarbage()
    return process.memoryUsage().heapUsed
  }
  const warm = await heapAfter(0, 2000)
  // One tenant's overrides and tokens take about 2 kB.
  expect(((await heapAfter(2000, 10_000)) - warm) / 10_000).toBeLessThan(100)
})

test.each([
  ['a scheme', { theme: { values: ['light', 'dark'] } }],
  ['no scheme', { look: { values: ['plain'] } }],
])("with %s, a scope's stylesheet declares what its overrides reach, in the manager's layer", (_, axes) => {
  const base = { ink: '#000', link: '{ink}', ring: '1px solid {link}', faint: '{ink}80', page: '#fff', card: '{page}' }
  const open = allowOverrides(defineTokens(base), { ink: 'color', page: 'color' })
  const manager = new ThemeManager({ axes, tokens: open, layer: 'ui' })
  const html = renderToString(<ThemeScope manager={manager} overrides={{ dark: { ink: '#111' } }} />)
  const [, layered] = html.split('@layer ui{')
  expect(layered.match(/:#\w+/g)).toEqual([':#111', ':#11111180'])
  expect(layered.match(/(?<=[{;]--)[a-z]+(?=:)/g).toSorted()).toEqual(['faint', 'ink', 'link', 'ring'])
  expect(manager.css).not.toContain('data-themebind-')
  expect(html).toMatch(/^<style hidden="">/)
})

test('scopes are marked with a bounded number of attribute names, since React keeps each', () => {
  const scopes = Array.from({ length: 300 }, (_, n) => <ThemeScope key={n} manager={themes} overrides={brand(n)} />)
  const marks = renderToString(scopes).match(/(?<=<div )[^>]+/g)
  const names = new Set(marks.map(mark => mark.split('=')[0]))
  expect([new Set(marks).size, names.size > 16, names.size <= 64]).toEqual([300, true, true])
})

test('managers that share open tokens each have the stylesheet of their own axes', () => {
  const open = allowOverrides(defineTokens({ ink: '#000' }), { ink: 'color' })
  const create = (tokens, attribute) =>
    new ThemeManager({ axes: { mode: { values: ['light', 'dark'], attribute } }, tokens })
  expect([create(open, 'class').css, create(open, 'data-look').css].map(css => css.includes('.dark'))).toEqual([
    true,
    false,
  ])
})

test('the same overrides in another order give the same page', () => {
  const [first, second] = [
    { ink: '#111', page: '#222' },
    { page: '#222', ink: '#111' },
  ].map(all => {
    const open = allowOverrides(defineTokens({ ink: '#000', page: '#fff' }), { '*': 'color' })
    return renderToString(<ThemeScope manager={new ThemeManager({ tokens: open })} overrides={{ all }} />)
  })
  expect(first).toBe(second)
})
