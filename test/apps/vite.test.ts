import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { createConsumer, holdScripts } from './consumer.js'
import { MAIN_BROWSER } from './first-paint.js'

describe.each(['npm pack', 'git'])('a Vite app with Tailwind, installed from %s', from => {
  const newPage = Object.fromEntries(BROWSERS.map(name => [name, withBrowser(name)]))
  let app, origin
  beforeAll(async () => {
    app = await createConsumer('vite', from)
    origin = await app.serve('vite', 'preview', '--host', '127.0.0.1', '--port')
  })
  afterAll(() => app?.remove())

  test.each(from === 'git' ? ['build'] : ['build', 'dev'])(
    "with a layer, the app's own CSS decides in %s",
    async mode => {
      const page = await newPage[MAIN_BROWSER]()
      await page.goto(mode === 'dev' ? await app.start('vite', '--host', '127.0.0.1', '--port') : origin)
      await page.waitForSelector('.probe')
      expect(await page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--radius'))).toBe('3px')
    },
  )

  test.each(BROWSERS)(
    'in %s, `dark:` follows each scope, and the choice is painted before the app loads',
    async name => {
      const page = await newPage[name]()
      const printed = watchConsole(page)
      const probes = () =>
        page.locator('.probe').evaluateAll(all => all.map(probe => getComputedStyle(probe).backgroundColor))
      const inScopes = [BLACK, BLACK, WHITE, WHITE, BLACK, BLACK]
      await page.goto(origin)
      await page.waitForSelector('.probe')
      expect(await probes()).toEqual([WHITE, ...inScopes])
      await page.click('button')
      expect(await probes()).toEqual([BLACK, ...inScopes])

      const next = await page.context().newPage()
      const printedNext = watchConsole(next)
      const release = await holdScripts(next)
      await next.goto(origin, { waitUntil: 'commit' })
      await next.waitForSelector('#root', { state: 'attached' })
      expect([await background(next), await next.locator('.probe').count()]).toEqual([BLACK, 0])
      const backgrounds = await recordBackgrounds(next)
      release()
      await next.waitForSelector('.probe')
      expect([await backgrounds(), printed, printedNext]).toEqual([[BLACK], [], []])
    },
  )
})
