import { randomUUID } from 'node:crypto'
import { palette } from 'themebind/overrides'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { createConsumer, holdScripts } from './consumer.js'
import { countStylesheets, MAIN_BROWSER, ONLY_DARK, openSlowly } from './first-paint.js'

let app, origin
beforeAll(async () => {
  app = await createConsumer('next')
  origin = await app.serve('next', 'start', '--hostname', '127.0.0.1', '--port')
})
afterAll(() => app?.remove())

test('the server renders the theme of each request from its cookies', async () => {
  const render = async cookie => (await fetch(`${origin}/cookie`, { headers: { cookie } })).text()
  const [chosen, malformed] = await Promise.all([
    render('theme-mode=dark; theme-brand=ocean'),
    render('theme-mode=%; ;='),
  ])
  expect(chosen).toMatch(
    /<html lang="en" data-brand="ocean" class="dark" style="color-scheme:dark">.*>dark ocean<\/button>/s,
  )
  expect(malformed).toMatch(/<html lang="en" data-brand="green">.*>light green<\/button>/s)
})

test('the tags are in <head>, and only a nested provider has a script in the body as well', async () => {
  async function tagsOf(path) {
    const parts = (await (await fetch(origin + path)).text()).split('</head>')
    return parts.map(html => [...html.matchAll(/<(style|script)[^>]* data-themebind/g)].map(([, tag]) => tag))
  }
  expect(await tagsOf('/')).toEqual([['style', 'script'], []])
  expect(await tagsOf('/forced')).toEqual([['style', 'script', 'script'], ['script']])
})

const PALETTES = { harbor: palette('#0b6bcb'), ember: palette('#c2410c') }

test("interleaved requests never see each other's brand", async () => {
  async function brandsIn(path) {
    const [head] = (await (await fetch(origin + path)).text()).split('</head>')
    return Object.keys(PALETTES).filter(slug => head.includes(PALETTES[slug].light.primary))
  }
  const gates = [randomUUID(), randomUUID()]
  const pages = []
  // Each has rendered its provider, and neither has sent its head.
  for (const [at, slug] of ['harbor', 'ember'].entries()) {
    pages.push(brandsIn(`/tenant/${slug}?gate=${gates[at]}`))
    await fetch(`${origin}/gates/${gates[at]}`)
  }
  const between = await brandsIn('/tenant/unknown')
  for (const gate of gates) await fetch(`${origin}/gates/${gate}`, { method: 'POST' })
  expect([between, ...(await Promise.all(pages))]).toEqual([[], ['harbor'], ['ember']])
})

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)
  const inMain = cases => (name === MAIN_BROWSER ? cases : [])

  /** Opens a page with its scripts held back. `hydrate` lets them through, and gives the backgrounds since the first paint. */
  async function open(path, mode) {
    const page = await newPage()
    await page.context().addCookies([{ name: 'theme-mode', value: mode, url: origin }])
    const printed = watchConsole(page)
    const release = await holdScripts(page)
    await page.goto(origin + path, { waitUntil: 'commit' })
    await page.waitForSelector('button:disabled')
    const backgrounds = await recordBackgrounds(page)
    async function hydrate() {
      release()
      await page.waitForSelector('button:enabled')
      return backgrounds()
    }
    return { page, printed, hydrate, backgrounds }
  }

  test.each(['/', '/cookie', '/csp', '/drop-in', ...inMain(['/plain', '/pages-router'])])(
    '%s is dark from first paint through hydration, and switches',
    async path => {
      const { page, printed, hydrate } = await open(path, 'dark')
      expect(await hydrate()).toEqual([BLACK])
      await page.locator('button').first().click()
      expect([await background(page), printed]).toEqual([WHITE, []])
    },
  )

  test('a scope from a Server Component is right before hydration and after', async () => {
    const { page, hydrate } = await open('/', 'dark')
    expect(await page.locator('section').evaluate(section => getComputedStyle(section).color)).toBe('rgb(0, 255, 255)')
    await hydrate()
    expect(await page.locator('button').allTextContents()).toEqual(['dark green', 'dark ocean'])
  })

  test('a forced page is dark from first paint, and the stored choice returns on leaving', async () => {
    const { page, printed, hydrate } = await open('/forced', 'light')
    expect(await hydrate()).toEqual([BLACK])
    await page.click('text=Home')
    await page.waitForSelector('section')
    expect(await background(page)).toBe(WHITE)
    await page.click('text=Forced page')
    await page.waitForSelector('text=Home')
    expect([await background(page), printed]).toEqual([BLACK, []])
  })

  test('a locale switch that renders <html> anew has no frame without the theme', async () => {
    const { page, printed, hydrate, backgrounds } = await open('/en', 'dark')
    await hydrate()
    await page.click('text=Deutsch')
    await page.waitForSelector('html.font-de')
    expect([await backgrounds(), await countStylesheets(page), printed]).toEqual([[BLACK], 1, []])
  })

  /** Opens a page with `mode` stored for both providers, its CSS late and its bundle blocked. */
  async function openLate(path, mode, token = '--color-bg') {
    const page = await newPage()
    await page.context().addCookies([{ name: 'theme-mode', value: mode, url: origin }])
    return { page, ...(await openSlowly(page, origin + path, { stored: { theme: mode }, token })) }
  }

  // `nested` has a nonce too.
  describe.each([
    ['manager', 'nested', 'light'],
    ['drop-in', 'stored', 'dark'],
    ...inMain([
      ['manager', 'stored', 'dark'],
      ['manager', 'forced', 'light'],
      ['manager', 'nonce', 'dark'],
      ['drop-in', 'forced', 'light'],
      ['drop-in', 'nonce', 'dark'],
    ]),
  ])('%s, %s', (provider, setting, mode) => {
    test.each(['normal', 'not-found', 'throws'])('a %s page has no frame of the wrong theme', async outcome => {
      const token = provider === 'manager' ? '--color-bg' : ''
      const { page, printed, release, seen } = await openLate(`/cases/${provider}/${setting}/${outcome}`, mode, token)
      const dark = { ...ONLY_DARK, tokens: token ? ONLY_DARK.tokens : [] }
      // An error page has none of the app's CSS until the bundle runs.
      expect(await seen()).toEqual(outcome === 'normal' ? dark : { ...dark, backgrounds: [] })
      release()
      await page.waitForSelector('button:enabled')
      expect([await page.textContent('h1'), await seen()]).toEqual([outcome, dark])
      expect(await countStylesheets(page)).toBe(token ? 1 : 0)
      expect(printed.filter(text => outcome === 'normal' || /Content.Security.Policy/i.test(text))).toEqual([])
    })
  })

  describe.each([
    ['harbor', 'light', 'rgb(255, 250, 240)'],
    ['ember', 'dark', 'rgb(16, 32, 48)'],
  ])('the tenant %s, under a nonce, on a %s system', (slug, system, ownBackground) => {
    const newTenantPage = system === 'light' ? newPage : withBrowser(name, { system })

    test("the first frame has the tenant's primary and the user's background, and hydration keeps both", async () => {
      const own = { version: 1, light: { background: '#fffaf0' }, dark: { background: '#102030' } }
      const stored = { 'themebind-overrides': JSON.stringify(own) }
      const page = await newTenantPage()
      const { printed, release, seen } = await openSlowly(page, `${origin}/tenant/${slug}`, {
        stored,
        token: '--primary',
      })
      const tenant = PALETTES[slug][system]
      const first = { schemes: [system], tokens: [tenant.primary], backgrounds: [ownBackground] }
      expect(await seen()).toEqual(first)
      release()
      await page.waitForSelector('button:enabled')
      expect([await seen(), printed]).toEqual([first, []])
      await page.click('button')
      const variable = () => getComputedStyle(document.body).getPropertyValue('--background')
      expect(await page.evaluate(variable)).toBe(tenant.background)
    })
  })

  if (name !== MAIN_BROWSER) return

  test('a provider whose tags are in the body has a moment of the wrong theme, which these tests see', async () => {
    const { page, seen } = await openLate('/plain', 'dark')
    await page.waitForSelector('button')
    expect((await seen()).schemes).toContain('light')
  })

  test('a not-found page that was prerendered is dark too', async () => {
    const { page, release, seen } = await openLate('/missing', 'dark')
    release()
    await page.waitForSelector('button:enabled')
    expect(await seen()).toEqual(ONLY_DARK)
  })

  test.each(['/forced', '/forced-section/missing'])('the force of %s ends with its page', async path => {
    const { page, release, seen } = await openLate(path, 'light')
    release()
    await page.waitForSelector('button:enabled')
    expect(await seen()).toEqual(ONLY_DARK)
    await page.click('text=Home')
    await page.waitForSelector('section')
    expect([await background(page), await countStylesheets(page)]).toEqual([WHITE, 1])
  })

  test('a forced section stays dark while it streams in behind a loading file', async () => {
    const gate = randomUUID()
    const { page, release, seen } = await openLate(`/streamed/${gate}`, 'light')
    release()
    await page.waitForSelector('button:enabled')
    await fetch(`${origin}/gates/${gate}`, { method: 'POST' })
    await page.waitForSelector('text=Arrived')
    expect(await seen()).toEqual(ONLY_DARK)
    await page.click('text=Home')
    await page.waitForSelector('section')
    expect(await background(page)).toBe(WHITE)
  })

  test('leaving a forced section before it has arrived ends its force, and its arrival changes nothing', async () => {
    const gate = randomUUID()
    const { page, release } = await openLate(`/streamed/${gate}`, 'light')
    release()
    await page.waitForSelector('button:enabled')
    await page.click('text=Give up')
    await page.waitForSelector('section')
    const backgrounds = await recordBackgrounds(page)
    await fetch(`${origin}/gates/${gate}`, { method: 'POST' })
    await page.waitForFunction(() => document.readyState === 'complete')
    expect(await backgrounds()).toEqual([WHITE])
  })

  test('global-error is dark once the bundle has run', async () => {
    const { page, release } = await openLate('/broken', 'dark')
    release()
    await page.waitForSelector('text=Something went wrong')
    expect([await background(page), await countStylesheets(page)]).toEqual([BLACK, 1])
  })

  test('in the Pages Router a page can be forced', async () => {
    const { printed, hydrate } = await open('/pages-router/forced', 'light')
    expect([await hydrate(), printed]).toEqual([[BLACK], []])
  })

  test.each(['/dependency', '/pages-router/dependency'])(
    'at %s, a library built on next-themes follows the manager through an alias',
    async path => {
      const { page, printed, hydrate } = await open(path, 'dark')
      expect([await hydrate(), await page.textContent('button')]).toEqual([[BLACK], 'dark'])
      await page.click('button')
      expect([await background(page), await page.textContent('button'), printed]).toEqual([WHITE, 'light', []])
    },
  )
})
