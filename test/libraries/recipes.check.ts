import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createConsumer } from '../apps/consumer.js'
import { MAIN_BROWSER } from '../apps/first-paint.js'
import { background, recordBackgrounds, watchConsole, withBrowser } from '../support/pages.js'

const ACCENT = { light: 'rgb(8, 127, 91)', dark: 'rgb(32, 201, 151)' }
const LIBRARIES = {
  emotion: { colors: ACCENT, scopes: true },
  // Its dark algorithm dims the colour that it is given.
  antd: { colors: { ...ACCENT, dark: 'rgb(30, 174, 131)' }, scopes: true },
  // It keeps its own blue.
  mantine: { colors: { light: 'rgb(34, 139, 230)', dark: 'rgb(25, 113, 194)' }, darkBody: 'rgb(36, 36, 36)' },
  mui: { colors: ACCENT, scopes: true, darkBody: 'rgb(18, 18, 18)' },
}

const newPage = withBrowser(MAIN_BROWSER)
const origins = {}
let app
beforeAll(async () => {
  app = await createConsumer('../libraries')
  origins.production = await app.serve('vite', 'preview', '--host', '127.0.0.1', '--port')
  origins.development = await app.start('vite', '--host', '127.0.0.1', '--port')
})
afterAll(() => app?.remove())

const cases = ['production', 'development'].flatMap(mode => Object.keys(LIBRARIES).map(library => [library, mode]))

describe.each(cases)('%s in %s', (library, mode) => {
  const { colors, scopes, darkBody } = LIBRARIES[library]
  const hasToggle = library === 'mantine' || library === 'mui'

  async function open(query = '') {
    const page = await newPage({ viewport: { width: 640, height: 90 } })
    const printed = watchConsole(page)
    await page.goto(`${origins[mode]}/?library=${library}${query}`)
    const read = async () => ({
      button: await background(page, '#button'),
      ...(await page.evaluate(() => ({
        preference: themes.getSnapshot().preference.theme,
        ownPreference: document.querySelector('output')?.textContent,
        stored: { ...localStorage },
      }))),
      printed,
    })
    /** Waits until the button has this theme, and themebind, the library and storage agree on the preference. */
    async function shows(theme, preference, stored = { theme: preference }) {
      await page.waitForSelector('#button')
      const expected = {
        button: colors[theme],
        preference,
        ownPreference: hasToggle ? preference : undefined,
        stored,
        printed: [],
      }
      await expect.poll(read).toEqual(expected)
      // What the library writes back would come after a render.
      await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 50))))
      expect(await read()).toEqual(expected)
    }
    const apply = (...all) => page.evaluate(each => each.forEach(theme => themes.apply({ theme })), all)
    return { page, shows, apply }
  }

  test('its button follows the system, and the preference stays "system"', async () => {
    const { page, shows, apply } = await open()
    await shows('light', 'system', {})
    await page.emulateMedia({ colorScheme: 'dark' })
    await shows('dark', 'system', {})
    await page.reload()
    await shows('dark', 'system', {})
    await apply('system')
    await page.emulateMedia({ colorScheme: 'light' })
    await shows('light', 'system')
  })

  test('its button follows a choice, a reload, quick changes and a reset', async () => {
    const { page, shows, apply } = await open()
    await shows('light', 'system', {})
    await apply('dark')
    await shows('dark', 'dark')
    if (darkBody) expect(await background(page)).toBe(darkBody)
    await page.reload()
    await shows('dark', 'dark')
    await apply('system', 'dark', 'light')
    await page.emulateMedia({ colorScheme: 'dark' })
    await shows('light', 'light')
    await page.evaluate(() => themes.reset())
    await shows('dark', 'system', {})
  })

  test("a provider's `forced` and `initial` show, and store nothing", async () => {
    const forced = await open('&forced=dark')
    await forced.shows('dark', 'system', {})
    const backgrounds = await recordBackgrounds(forced.page)
    await forced.apply('light')
    await forced.shows('dark', 'light')
    // Mantine writes its attribute by the preference, and the manager has to put it back before a paint.
    expect(await backgrounds()).toHaveLength(1)
    await (await open('&initial=dark')).shows('dark', 'dark', {})
  })

  test(`its button ${scopes ? 'follows' : 'ignores'} a scope`, async () => {
    const { page, shows } = await open()
    await shows('light', 'system', {})
    expect(await background(page, '#scoped')).toBe(scopes ? colors.dark : colors.light)
  })

  if (!hasToggle) return
  test('its own toggle sets the preference, which a reload and another tab keep', async () => {
    const { page, shows } = await open()
    await page.click('#dark')
    await shows('dark', 'dark')
    await page.reload()
    await shows('dark', 'dark')
    await page.click('#system')
    await shows('light', 'system')
    await page.emulateMedia({ colorScheme: 'dark' })
    await shows('dark', 'system')

    const other = await page.context().newPage()
    await other.goto(page.url())
    await other.click('#light')
    await page.bringToFront()
    await shows('light', 'light')
  })
})
