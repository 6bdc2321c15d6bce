// The other browser tests pass when nothing is printed and no wrong colour is seen. These show that each engine would tell.
import { afterAll, describe, expect, test } from 'vitest'
import { BLACK, WHITE } from '../support/colors.js'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const eventually = read => expect.poll(read, { timeout: 30_000 })

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test('warnings, errors and uncaught exceptions are heard, and plain logs are not', async () => {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.goto(`${site.origin}/blank`)
    await page.addScriptTag({
      content: "console.log('no'); console.warn('one'); console.error('two'); throw Error('three')",
    })
    await eventually(() => page.evaluate(() => 0).then(() => printed)).toEqual(
      ['one', 'two', 'three'].map(text => expect.stringContaining(text)),
    )
  })

  test('a script that a policy refuses is heard', async () => {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.goto(site.url({ policy: "script-src 'self'" }))
    await eventually(() => page.evaluate(() => 0).then(() => printed.join())).toMatch(/Content.Security.Policy/)
  })

  test('a wrong colour that lasts one frame is seen', async () => {
    const page = await newPage()
    await page.goto(site.url())
    const backgrounds = await recordBackgrounds(page)
    await page.evaluate(async () => {
      const animation = document.body.animate({ background: ['black', 'black'] }, 99_000)
      await new Promise(requestAnimationFrame)
      animation.cancel()
    })
    expect(await backgrounds()).toEqual([WHITE, BLACK])
  })

  test('an init script runs before the first-paint script, under a policy too, and after a reload', async () => {
    const page = await newPage()
    await page.addInitScript(mode => localStorage.setItem('theme-mode', mode), 'dark')
    await page.goto(site.url({ nonce: 'abc', policy: "script-src 'nonce-abc'" }))
    expect(await background(page)).toBe(BLACK)
    await page.evaluate(() => localStorage.clear())
    await page.reload()
    expect(await background(page)).toBe(BLACK)
  })

  test('a page can be read and clicked while a route holds its script back', async () => {
    const page = await newPage()
    let release
    const released = new Promise(resolve => (release = resolve))
    const body = '<!doctype html><button onclick="this.append(1)">Count </button><script async src="/held.js"></script>'
    await page.route(/page$/, route => route.fulfill({ contentType: 'text/html', body }))
    await page.route(/held\.js$/, async route => {
      await released
      await route.fulfill({ contentType: 'text/javascript', body: "document.body.id = 'loaded'" })
    })
    await page.goto(`${site.origin}/page`, { waitUntil: 'commit' })
    await page.click('text=Count')
    expect([await page.textContent('button'), await page.locator('#loaded').count()]).toEqual(['Count 1', 0])
    release()
    await page.waitForSelector('#loaded')
  })
})
