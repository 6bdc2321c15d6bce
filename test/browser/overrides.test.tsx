import fc from 'fast-check'
import { defineTokens } from 'themebind'
import { scriptHash } from 'themebind/server'
import { afterAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { mapValues, normalize, scenario } from '../theme/tokens/random-page.js'
import { createThemes, Page } from './overrides/page.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve({ client: 'test/browser/overrides/client.tsx', createThemes, Page })
afterAll(site.close)

const KEY = 'themebind-overrides'
const entry = parts => JSON.stringify({ version: 1, ...parts })
const tenant = { all: { ink: '#010101', card: '#0a141e' }, light: { page: '#fafafa' }, dark: { page: '#0a0a0a' } }

const paragraphs = page =>
  page.evaluate(() =>
    [...document.querySelectorAll('p')].map(each => {
      const { color, backgroundColor, fontSize } = getComputedStyle(each)
      return [color, backgroundColor, fontSize]
    }),
  )

async function store(page, text) {
  await page.goto(`${site.origin}/blank`)
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text])
}

const OPTIONS = ['o1', 'o2', 'o3', 'o4', 7]
const path = fc.nat(6).map(at => `t${at}`)
const part = fc.dictionary(path, fc.constantFrom(...OPTIONS, 'refused'), { maxKeys: 3, noNullPrototype: true })
const level = fc.record({ all: part, light: part, dark: part }, { requiredKeys: [], noNullPrototype: true })
const opening = ({ axes }) =>
  fc.record({
    open: fc.uniqueArray(path, { minLength: 3 }),
    options: fc.constant(OPTIONS),
    keep: fc.subarray(Object.keys(axes), { maxLength: 1 }),
    page: fc.tuple(level, level, level, level),
    scopes: fc.array(fc.record({ overrides: level, alone: fc.boolean() }), { minLength: 7, maxLength: 7 }),
  })

/** The tokens by the documented precedence, with the overrides as one last rule. */
function expectedTokens({ base, rules }, keep, open, levels, { resolved, colorScheme = 'light' }) {
  const applying = rules.filter(({ when }) => Object.keys(when).every(axis => resolved[axis] === when[axis]))
  const tokens = {}
  for (const name of open) {
    const own = applying.findLast(rule => name in rule.tokens)
    if (own && own.tokens[name] !== 'initial' && keep.some(axis => axis in own.when)) continue
    const given = levels.flatMap(each => [each.all?.[name], each[colorScheme]?.[name]])
    tokens[name] = given.findLast(value => OPTIONS.includes(value))
  }
  return defineTokens(base, [...rules, { when: {}, tokens }]).resolve(resolved)
}

describe.each(BROWSERS)('%s', name => {
  describe.each([
    ['light', 'rgb(250, 250, 250)', 'rgb(1, 1, 1)'],
    ['dark', 'rgb(10, 10, 10)', 'rgb(2, 2, 2)'],
  ])('on a %s system', (system, paper, ink) => {
    const newPage = withBrowser(name, { system })

    test("the first frame has the tenant's, the user's and a scope's values, under a nonce and under a hash", async () => {
      const page = await newPage()
      await store(page, entry({ all: { 'text size': 20 }, dark: { ink: '#020202' } }))
      const printed = watchConsole(page)
      const shown = [
        [ink, 'rgb(10, 20, 30)', '20px'],
        ['rgb(3, 3, 3)', 'rgb(10, 20, 30)', '20px'],
      ]
      for (const source of ['nonce-abc', await scriptHash(createThemes())]) {
        const policy = `script-src 'self' '${source}'; style-src 'nonce-abc'`
        await page.goto(site.url({ tenant, scope: { all: { ink: 'rgb(3 3 3)' } }, nonce: 'abc', policy }))
        expect(await paragraphs(page)).toEqual(shown)
        const backgrounds = await recordBackgrounds(page)
        await hydrate(page)
        expect([await backgrounds(), await paragraphs(page)]).toEqual([[paper], shown])
      }
      expect(printed).toEqual([])
    })
  })

  const newPage = withBrowser(name)

  test('a bad value, from storage or a tenant, falls back alone before and after hydration, and asks for nothing', async () => {
    const page = await newPage()
    const printed = watchConsole(page)
    const bad = [
      7,
      '#f00;color:red',
      'url(/report?text=asked)',
      '</style><img src=/report?text=asked>',
      `#${'f'.repeat(5000)}`,
    ]
    const shown = size => Array(2).fill(['rgb(0, 0, 0)', 'rgb(255, 255, 255)', size])
    const cases = [
      ...bad.map(value => {
        const all = { ink: value, page: value, 'text size': 20 }
        return [entry({ all }), { all: { card: value } }, '20px']
      }),
      ['{"version":1,"all":{"text size":20}', 'not JSON', '16px'],
      [entry({ version: 2, all: { 'text size': 20 } }), [], '16px'],
      ['{"version":1,"all":{"__proto__":{"ink":"#f00"},"text size":20},"light":null}', { all: 5 }, '20px'],
    ]
    for (const [text, given, size] of cases) {
      await store(page, text)
      await page.goto(site.url({ tenant: given, scope: given }))
      expect([await background(page), await paragraphs(page)]).toEqual(['rgb(255, 255, 255)', shown(size)])
      await hydrate(page)
      expect(await paragraphs(page)).toEqual(shown(size))
      expect(await page.evaluate(key => localStorage.getItem(key), KEY)).toBe(text)
    }
    expect([printed, site.reports]).toEqual([[], []])
  })

  test.each([false, true])("the user's values reach another tab and the next visit (cookies: %s)", async cookies => {
    const page = await newPage()
    const other = await page.context().newPage()
    for (const each of [other, page]) {
      await each.goto(site.url({ cookies }))
      await hydrate(each)
    }
    await page.evaluate(() => window.themes.overrides.apply({ all: { ink: '#040404' } }))
    await other.waitForFunction(() => document.querySelector('p').textContent === '#040404')
    await page.goto(site.url({ cookies, again: true }))
    expect([(await paragraphs(page))[0][0], (await paragraphs(other))[0][0]]).toEqual(Array(2).fill('rgb(4, 4, 4)'))
  })

  test('an entry that is too large for a cookie holds in memory, and the stored one stays', async () => {
    const page = await newPage()
    await page.goto(site.url({ cookies: true }))
    await hydrate(page)
    // What an older version of the app opened stays in the entry, and brings it near the limit.
    const old = entry({ all: { ink: '#040404', closed: 'x'.repeat(3900) } })
    const cookie = `${KEY}=${encodeURIComponent(old)}`
    await page.evaluate(text => void (document.cookie = `${text}; Path=/`), cookie)
    const long = `rgb(5.${'0'.repeat(80)} 5 5)`
    await page.evaluate(ink => window.themes.overrides.apply({ light: { ink }, dark: { ink } }), long)
    expect([(await paragraphs(page))[0][0], await page.evaluate(() => document.cookie)]).toEqual([
      'rgb(5, 5, 5)',
      cookie,
    ])
  })

  test("with random overrides at every level, every computed token is the snapshot's, in portals too", async () => {
    const drawn = fc.sample(
      scenario.chain(each => fc.tuple(fc.constant(each), opening(each))),
      { seed: 2027, numRuns: 50 },
    )
    const page = await newPage()
    await page.goto(`${site.origin}/blank`)
    await hydrate(page)
    const results = await page.evaluate(all => all.map(pair => window.playOverrides(...pair)), drawn)
    expect(results.flatMap(({ open }) => open).length).toBeGreaterThan(120)
    results.forEach(({ probes, open }, at) => {
      const [theme, { keep }] = drawn[at]
      for (const { snapshot, levels, computed } of probes) {
        const where = `scenario ${at} under ${JSON.stringify(snapshot.resolved)}`
        expect(snapshot.tokens, where).toEqual(expectedTokens(theme, keep, open, levels, snapshot))
        expect(mapValues(computed, normalize), where).toEqual(mapValues(snapshot.tokens, normalize))
      }
    })
  })
})
