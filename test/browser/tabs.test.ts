import { afterAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const eventually = read => expect.poll(read, { timeout: 30_000 })
const apply = (page, choice) => page.evaluate(each => window.themes.apply(each), choice)

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test.each(['local storage', 'cookies'])('tabs stay in step with %s, also when both switch at once', async storage => {
    const first = await newPage()
    const tabs = [first, await first.context().newPage()]
    for (const tab of tabs) {
      await tab.goto(site.url({ cookies: storage === 'cookies' }))
      await hydrate(tab)
    }
    await apply(tabs[0], { mode: 'dark' })
    await eventually(() => background(tabs[1])).toBe(BLACK)
    await tabs[1].evaluate(() => window.themes.reset())
    await eventually(() => background(tabs[0])).toBe(WHITE)

    const shownAndStored = () => [
      document.documentElement.dataset.brand,
      localStorage.getItem('theme-brand') ?? document.cookie.split('=')[1],
    ]
    for (let round = 0; round < 10; round++) {
      await Promise.all([apply(tabs[round % 2], { brand: 'ocean' }), apply(tabs[1 - (round % 2)], { brand: 'paper' })])
      await eventually(
        async () => new Set((await Promise.all(tabs.map(tab => tab.evaluate(shownAndStored)))).flat()).size,
      ).toBe(1)
    }
  })
})

describe('chromium with its back/forward cache', () => {
  const newPage = withBrowser('chromium', { ignoreDefaultArgs: ['--disable-back-forward-cache'] })

  test.each([
    [{}, "localStorage.setItem('theme-mode', 'dark')"],
    [{ library: 'drop-in' }, "localStorage.setItem('theme-mode', 'dark')"],
    [{ cookies: true }, "document.cookie = 'theme-mode=dark'"],
  ])('a restored page catches up, with %j', async (config, switchTheme) => {
    const page = await newPage()
    await page.goto(site.url(config))
    await hydrate(page)
    // Playwright loses hold of a restored page, so the page reports by itself.
    await page.evaluate(() =>
      addEventListener('pageshow', ({ persisted }) =>
        fetch(`/report?text=${persisted} ${getComputedStyle(document.body).backgroundColor}`),
      ),
    )
    site.reports.length = 0
    await page.goto(`${site.origin}/blank`)
    await page.evaluate(`${switchTheme}; void setTimeout(() => history.back(), 100)`)
    await eventually(() => site.reports).toEqual([`true ${BLACK}`])
  })

  test.each([{ cookies: true }, {}])('a page stays cached while the next one switches, with %j', async config => {
    const page = await newPage()
    await page.goto(site.url(config))
    await hydrate(page)
    await page.evaluate(() =>
      addEventListener('pageshow', ({ persisted }) => {
        const report = when => fetch(`/report?text=${when} ${getComputedStyle(document.body).backgroundColor}`)
        void report(persisted)
        window.themes.bind(() => report('later'))
      }),
    )
    site.reports.length = 0
    await page.goto(site.url({ ...config, next: true }))
    await hydrate(page)
    await apply(page, { mode: 'dark' })
    await page.evaluate('void setTimeout(() => history.back(), 400)')
    await eventually(() => site.reports).toEqual([`true ${BLACK}`])
    const other = await page.context().newPage()
    await other.goto(site.url(config))
    await hydrate(other)
    await apply(other, { mode: 'light' })
    await eventually(() => site.reports).toEqual([`true ${BLACK}`, `later ${WHITE}`])
  })
})
