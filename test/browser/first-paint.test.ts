import { scriptHash } from 'themebind/server'
import { afterAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withOnePage } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { createThemes } from './site/page.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const opposite = mode => (mode === 'dark' ? 'light' : 'dark')
const libraries = ['local storage', 'cookies', 'drop-in']
const storedValues = ['none', 'valid', 'garbage', 'throwing']
const cases = libraries.flatMap(library =>
  storedValues.flatMap(stored => [false, true].map(forcing => ({ library, stored, forcing }))),
)

describe.each(BROWSERS.flatMap(name => ['light', 'dark'].map(system => [name, system])))(
  '%s on a %s system',
  (name, system) => {
    const clearPage = withOnePage(name, `${site.origin}/blank`, { system })

    test.each(cases)('$library, stored: $stored, forcing: $forcing', async ({ library, stored, forcing }) => {
      // Each step up the precedence differs from the one below it, so none can pass for another.
      const chosen = stored === 'valid' ? opposite(system) : system
      const forced = forcing ? opposite(chosen) : undefined
      const mode = forced ?? chosen

      const page = await clearPage()
      if (stored === 'valid' || stored === 'garbage') {
        await page.evaluate(
          ([value, cookie]) =>
            cookie ? void (document.cookie = `theme-mode=${value}`) : localStorage.setItem('theme-mode', value),
          [stored === 'valid' ? chosen : '[object Object] %', library === 'cookies'],
        )
      }
      const printed = watchConsole(page)
      // In a sandbox the browser itself throws at a look at storage or cookies.
      const policy = stored === 'throwing' ? 'sandbox allow-scripts' : undefined
      await page.goto(site.url({ library, cookies: library === 'cookies', forced, policy }))

      expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe(mode)
      const backgrounds = await recordBackgrounds(page)
      await hydrate(page)
      expect(await backgrounds()).toEqual([mode === 'dark' ? BLACK : WHITE])
      expect(await page.textContent('output')).toContain(library === 'drop-in' ? chosen : `"mode":"${mode}"`)
      expect(printed).toEqual([])
    })

    test.each(['nonce', 'hash'])('a Content-Security-Policy lets the script run by its %s', async by => {
      const source = by === 'nonce' ? 'nonce-abc' : await scriptHash(createThemes({}))
      const page = await clearPage()
      const printed = watchConsole(page)
      const config = { forced: 'dark', nonce: 'abc', policy: `script-src 'self' '${source}'; style-src 'nonce-abc'` }
      await page.goto(site.url(config))
      expect(await background(page)).toBe(BLACK)
      await hydrate(page)
      expect(printed).toEqual([])
      await page.goto(site.url({ ...config, policy: "script-src 'self'" }))
      expect(await background(page)).toBe(WHITE)
    })
  },
)
