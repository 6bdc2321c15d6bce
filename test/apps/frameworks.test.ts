import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { BLACK, WHITE } from '../support/colors.js'
import { background, BROWSERS, withBrowser } from '../support/pages.js'
import { createConsumer } from './consumer.js'
import { countStylesheets, MAIN_BROWSER, ONLY_DARK, openSlowly } from './first-paint.js'

const newPage = Object.fromEntries(BROWSERS.map(name => [name, withBrowser(name)]))

/** Builds and serves an app for the surrounding suite, and returns a function that opens one of its pages. */
function withApp(name, ...server) {
  let app, origin
  beforeAll(async () => {
    app = await createConsumer(name)
    origin = await app.serve(...server)
  })
  afterAll(() => app?.remove())
  return async (browser, path, theme) => {
    const page = await newPage[browser]()
    return { page, ...(await openSlowly(page, origin + path, { stored: { theme }, token: '--page' })) }
  }
}

async function follow(page, link, next) {
  await page.click(`text=${link}`)
  await page.waitForSelector(`text=${next}`)
  return background(page)
}

describe.each([
  ['react-router', 'react-router-serve', 'build/server/index.js'],
  ['tanstack-start', 'node', '.output/server/index.mjs'],
])('%s', (name, ...server) => {
  const open = withApp(name, ...server)

  describe.each(BROWSERS)('%s', browser => {
    test('the stored theme is there from first paint through hydration, and switches', async () => {
      const { page, printed, release, seen } = await open(browser, '/', 'dark')
      release()
      await page.waitForSelector('button:enabled')
      expect([await seen(), await countStylesheets(page)]).toEqual([ONLY_DARK, 1])
      await page.click('button')
      expect([await background(page), printed]).toEqual([WHITE, []])
    })

    if (browser !== MAIN_BROWSER) return

    test('a route is forced from first paint, and only while the user is on it', async () => {
      const { page, printed, release, seen } = await open(browser, '/forced', 'light')
      release()
      await page.waitForSelector('button:enabled')
      expect(await seen()).toEqual(ONLY_DARK)
      expect([await follow(page, 'Home', 'Forced page'), await follow(page, 'Forced page', 'Home'), printed]).toEqual([
        WHITE,
        BLACK,
        [],
      ])
    })

    test.each(['/nowhere', '/throws'])('the error page of %s is dark without the bundle', async path => {
      const { page, seen } = await open(browser, path, 'dark')
      await page.waitForSelector('h1')
      expect(await seen()).toEqual(ONLY_DARK)
    })
  })
})

describe('astro', () => {
  const open = withApp('astro', 'astro', 'preview', '--host', '127.0.0.1', '--port')

  async function openWithRouter(browser, path, theme) {
    const opened = await open(browser, path, theme)
    opened.release()
    await opened.page.waitForFunction(() => document.readyState === 'complete')
    await opened.page.evaluate(() => (window.sameDocument = true))
    return opened
  }

  test('the client router keeps the stored theme', async () => {
    const { page, printed, seen } = await openWithRouter(MAIN_BROWSER, '/', 'dark')
    await follow(page, 'Forced page', 'Home')
    await follow(page, 'Home', 'Forced page')
    expect([await seen(), await page.evaluate(() => window.sameDocument), printed]).toEqual([ONLY_DARK, true, []])
  })

  test.each(BROWSERS)('in %s, a page is forced from first paint, and at each return to it', async browser => {
    const { page, seen } = await openWithRouter(browser, '/forced', 'light')
    expect(await seen()).toEqual(ONLY_DARK)
    expect([await follow(page, 'Home', 'Forced page'), await follow(page, 'Forced page', 'Home')]).toEqual([
      WHITE,
      BLACK,
    ])
    expect(await page.evaluate(() => window.sameDocument)).toBe(true)
  })
})
