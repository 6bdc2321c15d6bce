import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readPages } from '../docs/pages.js'
import { fromRoot } from '../support/bundle.js'
import { BLACK, WHITE } from '../support/colors.js'
import { background, BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { createConsumer, run } from './consumer.js'
import { countStylesheets, MAIN_BROWSER, ONLY_DARK, openSlowly } from './first-paint.js'

const LIGHT_CARD = 'rgb(255, 255, 0)'
const DARK_CARD = 'rgb(0, 0, 128)'
const origins = {}
let app, imported

beforeAll(async () => {
  app = await createConsumer('shadcn')
  imported = await run(app.folder, 'npx', 'themebind', 'import', 'app/globals.css', '--out', 'lib/theme.ts')
  // The user goes on editing their stylesheet, and does not import it again.
  const path = join(app.folder, 'app/globals.css')
  const css = (await readFile(path, 'utf8'))
    .replace('#f2f4f8', LIGHT_CARD)
    .replace('--card: #161a24', `--card: ${DARK_CARD}`)
  await writeFile(path, `${css}\n@media (min-width: 1px) { :root { --radius: 3px } }\n`)
  origins.build = await app.serve('next', 'start', '--hostname', '127.0.0.1')
  origins.dev = await app.start('next', 'dev', '--hostname', '127.0.0.1')
})
afterAll(() => app?.remove())

test('importing globals.css gives no warning', () => expect(imported).toContain(' 0 warnings'))

test('the CSS that the docs show for classes is that of this app', async () => {
  const blocks = readPages()
    .filter(({ path }) => /shadcn|tailwind/.test(path))
    .flatMap(page => page.blocks.filter(({ language, copyOf }) => language === 'css' && !copyOf))
  const css = await readFile(fromRoot('test/apps/shadcn/app/globals.css'), 'utf8')
  expect(blocks.map(({ code }) => css.includes(code))).toEqual([true, true])
})

test('a page that is prerendered in part and resumed has one stylesheet and one script', async () => {
  const html = await (await fetch(`${origins.build}/account`)).text()
  expect(html).toContain('<h1>Rendered for this request</h1>')
  expect([...html.matchAll(/<(style|script)[^>]* data-themebind|<body/g)].map(([, tag = 'body']) => tag)).toEqual([
    'style',
    'script',
    'body',
  ])
})

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  async function open(server = 'build') {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.goto(origins[server])
    await page.waitForSelector('#toggle:enabled')
    return { page, printed }
  }

  const style = (page, selector, property) =>
    page.locator(selector).evaluateAll((all, key) => all.map(element => getComputedStyle(element)[key]), property)

  test('`dark:` and the variables follow each scope', async () => {
    const { page } = await open()
    const inScopes = [BLACK, BLACK, WHITE, WHITE]
    expect(await style(page, '.probe', 'backgroundColor')).toEqual([WHITE, ...inScopes])
    await page.click('#toggle')
    expect(await style(page, '.probe', 'backgroundColor')).toEqual([BLACK, ...inScopes])
    expect(await style(page, '#dark, #light', 'color')).toEqual(['rgb(238, 240, 245)', 'rgb(20, 23, 31)'])
    expect(await background(page, '#weight')).toBe(BLACK)
  })

  if (name !== MAIN_BROWSER) return

  test.each(['/', '/nowhere'])('what next-themes stored is painted at %s', async path => {
    const page = await newPage()
    const { seen } = await openSlowly(page, origins.build + path, { stored: { theme: 'dark' }, token: '--background' })
    const { schemes, tokens } = await seen()
    expect([schemes, tokens]).toEqual([ONLY_DARK.schemes, ONLY_DARK.tokens])
  })

  test.each(['build', 'dev'])("the app's stylesheet decides in %s", async server => {
    const { page, printed } = await open(server)
    expect([await background(page, '#card'), await background(page, '#dark > div')]).toEqual([LIGHT_CARD, DARK_CARD])
    expect(await style(page, '#card', 'borderTopLeftRadius')).toEqual(['3px'])
    await page.click('#toggle')
    expect([await background(page, '#card'), await countStylesheets(page), printed]).toEqual([DARK_CARD, 1, []])
  })

  test("a toast that calls next-themes' hook follows the manager", async () => {
    const { page } = await open()
    const toastTheme = () => page.getAttribute('[data-sonner-toaster]', 'data-sonner-theme')
    await page.click('#save')
    expect(await toastTheme()).toBe('light')
    await page.click('#toggle')
    await page.waitForSelector('[data-sonner-theme=dark]', { state: 'attached' })
    expect(await background(page)).toBe(BLACK)
  })

  test.each([
    ['dark', BLACK],
    ['light', WHITE],
  ])('a dialog from a %s scope keeps it on a page of the other theme', async (scope, color) => {
    const { page } = await open()
    if (scope === 'light') await page.click('#toggle')
    await page.click(`#${scope} > button`)
    await page.waitForSelector('body > [role=dialog]')
    expect(await style(page, '[role=dialog], [role=dialog] .probe', 'backgroundColor')).toEqual([color, color])
  })
})
