import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { createConsumer, holdScripts, run } from './consumer.js'
import { countStylesheets, MAIN_BROWSER, ONLY_DARK, openSlowly } from './first-paint.js'

// `VITE=7.3.8` runs these on another version. The React plugin that the app lists needs Vite 8.
const { VITE } = process.env
const versions = VITE ? [`vite@${VITE}`, ...(parseInt(VITE) < 8 ? ['@vitejs/plugin-react@4.7.0'] : [])] : []
const LOCAL = ['--host', '127.0.0.1', '--port']
const CONNECTED = '[vite] connected.'
const WAIT = { timeout: 60_000 }

const variable = (page, name) => page.evaluate(key => getComputedStyle(document.body).getPropertyValue(key), name)

describe.each(['npm pack', 'git'])('a Vite app with Tailwind, installed from %s', from => {
  const newPage = Object.fromEntries(BROWSERS.map(name => [name, withBrowser(name)]))
  let app, origin
  beforeAll(async () => {
    app = await createConsumer('vite', from, versions)
    origin = await app.serve('vite', 'preview', ...LOCAL)
  })
  afterAll(() => app?.remove())

  let development
  const startDev = () => (development ??= app.start('vite', ...LOCAL))

  test.each(from === 'git' ? ['build'] : ['build', 'dev'])(
    "with a layer, the app's own CSS decides in %s",
    async mode => {
      const page = await newPage[MAIN_BROWSER]()
      await page.goto(mode === 'dev' ? await startDev() : origin)
      await page.waitForSelector('.probe')
      expect(await variable(page, '--radius')).toBe('3px')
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

  if (from === 'git') return

  async function buildAndPreview(...args) {
    await run(app.folder, 'node_modules/.bin/vite', 'build', ...args)
    return app.start('vite', 'preview', ...args, ...LOCAL)
  }
  const STRICT = ['--config', 'strict.config.ts']

  test.each([
    ['`vite build`', () => origin, 1],
    ['`vite`', startDev, 1],
    ['`vite build` under a strict policy', () => buildAndPreview(...STRICT), 1],
    ['`vite` under a strict policy', () => app.start('vite', ...STRICT, ...LOCAL), 1],
    ['`vite build` with the drop-in', () => buildAndPreview('drop-in'), 0],
    ['`vite` with the drop-in', () => app.start('vite', 'drop-in', ...LOCAL), 0],
  ])('no frame is wrong in %s', async (_, start, stylesheets) => {
    const page = await newPage[MAIN_BROWSER]()
    const { printed, release, seen } = await openSlowly(page, await start(), {
      stored: { 'theme-mode': 'dark' },
      token: '--page',
    })
    expect([(await seen()).schemes, await page.locator('.probe').count()]).toEqual([['dark'], 0])
    release()
    await page.waitForSelector('.probe')
    expect([await seen(), await countStylesheets(page), printed]).toEqual([ONLY_DARK, stylesheets, []])
  })

  test('neither the plugin nor the devtools are in the bundle', async () => {
    await run(app.folder, 'node_modules/.bin/vite', 'build', '--sourcemap', '--outDir', 'mapped')
    const assets = join(app.folder, 'mapped/assets')
    const sources = readdirSync(assets)
      .filter(file => file.endsWith('.js.map'))
      .flatMap(file => JSON.parse(readFileSync(join(assets, file), 'utf8')).sources)
      .filter(source => source.includes('node_modules/themebind'))
    expect(sources).toContainEqual(expect.stringContaining('theme-manager'))
    expect(sources.filter(source => source.includes('integrations'))).toEqual([])
  })

  describe('under hot reload', () => {
    function edit(path, before, after) {
      const file = join(app.folder, path)
      // In one step, or a slow machine's watcher would see an empty file first.
      writeFileSync(`${file}~`, readFileSync(file, 'utf8').replaceAll(before, after))
      renameSync(`${file}~`, file)
    }

    async function open() {
      const page = await newPage[MAIN_BROWSER]()
      const printed = watchConsole(page)
      const logged = []
      page.on('console', message => logged.push(message.text()))
      await page.goto(`${await startDev()}/hot/`)
      await page.waitForSelector('#total')
      await expect.poll(() => logged, WAIT).toContain(CONNECTED)
      await page.evaluate(() => (window.isSamePage = true))
      return { page, printed, logged, isSamePage: () => page.evaluate(() => !!window.isSamePage) }
    }

    test("a context keeps its instance through a component's edit, and makes a new one with an edited factory", async () => {
      const { page, printed, isSamePage } = await open()
      const total = () => page.textContent('#total')
      await page.click('#total')
      edit('hot/total.tsx', 'Total {', 'Sum {')
      await expect.poll(total, WAIT).toBe('Sum 11')
      edit('hot/app.tsx', 'Count\n', 'Add\n')
      await expect.poll(() => page.textContent('#count'), WAIT).toBe('Add')
      expect(await total()).toBe('Sum 11')
      edit('hot/cart.tsx', '10', '20')
      await expect.poll(total, WAIT).toBe('Sum 20')
      await expect.poll(() => page.getAttribute('body', 'class'), WAIT).toBe('cart-20')
      expect([await isSamePage(), printed]).toEqual([true, []])
    })

    test("with the recipe, a module's effect ends when the module runs again", async () => {
      const { page, logged, isSamePage } = await open()
      edit('hot/log.ts', "'Count'", "'Now'")
      await expect.poll(() => logged, WAIT).toContain('Now 0')
      await page.click('#count')
      await expect.poll(() => logged, WAIT).toContain('Now 1')
      expect([logged.includes('Count 1'), await isSamePage()]).toEqual([false, true])
    })

    test('a provider that has its stylesheet in development shows edited tokens in place', async () => {
      const { page, printed, isSamePage } = await open()
      edit('hot/sizes.ts', '4px', '8px')
      await expect.poll(() => variable(page, '--gap'), WAIT).toBe('8px')
      expect([await isSamePage(), printed]).toEqual([true, []])
    })

    test("the plugin's stylesheet follows the themes file, also through an error", async () => {
      const { page, logged } = await open()
      /** A page that has not connected yet would miss the next edit. */
      async function editAndReload(before, after) {
        logged.length = 0
        edit('src/themes.ts', before, after)
        await expect.poll(() => logged, WAIT).toContain(CONNECTED)
      }
      await editAndReload("'12px'", "'13px'")
      await expect.poll(() => variable(page, '--radius'), WAIT).toBe('13px')
      await editAndReload("'13px'", 'misspelt')
      const message = () => page.evaluate(() => document.querySelector('vite-error-overlay').shadowRoot.textContent)
      await expect.poll(message, WAIT).toContain('could not run "./src/themes.ts" in Node: misspelt is not defined')
      await editAndReload('misspelt', "'14px'")
      await expect.poll(() => variable(page, '--radius'), WAIT).toBe('14px')
    })
  })
})
