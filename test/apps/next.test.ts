import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { createConsumer, holdScripts } from './consumer.js'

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

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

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

  test.each(['/', '/cookie', '/csp', '/drop-in'])(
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
    expect([await backgrounds(), printed]).toEqual([[BLACK], []])
  })
})
