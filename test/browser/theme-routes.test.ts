import { afterAll, describe, expect, test } from 'vitest'
import { BROWSERS, withBrowser } from '../support/pages.js'
import { serve } from './routed/serve.js'

const site = await serve()
afterAll(site.close)

async function open(page, config, path?) {
  await page.goto(site.url(config, path), { waitUntil: config.route === 'streamed' ? 'commit' : 'load' })
  await page.waitForFunction(() => !!window.go)
  return page
}

async function go(page, route) {
  await page.evaluate(next => window.go(next), route)
  await page.waitForFunction(next => window.route === next, route)
}

const theme = page => page.evaluate(() => document.documentElement.dataset.theme)

/** Notes at each frame whether the forced page is visible, with the theme. The result gives the pairs seen. */
async function recordFrames(page) {
  await page.evaluate(() => {
    window.seen = new Set()
    window.note = () => {
      const visible = document.getElementById('forced')?.offsetParent
      window.seen.add(`${visible ? 'forced' : 'other'} ${document.documentElement.dataset.theme}`)
    }
    const eachFrame = () => requestAnimationFrame(eachFrame) && window.note()
    eachFrame()
    // A frame may follow any task, so each change counts once its microtasks have run.
    new MutationObserver(async () => {
      for (let turn = 0; turn < 10; turn++) await Promise.resolve()
      window.note()
    }).observe(document, { attributes: true, childList: true, subtree: true })
  })
  return () => page.evaluate(() => window.note() ?? [...window.seen])
}

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test('a force ends with its page: after a hydration error, and in an Activity', async () => {
    const page = await newPage()
    for (const config of [
      { route: 'forced', mismatch: true },
      { route: 'kept', activity: true },
    ]) {
      await open(page, config)
      expect(await page.evaluate(() => window.errors.length)).toBe(config.mismatch ? 1 : 0)
      const frames = await recordFrames(page)
      await go(page, 'home')
      await go(page, config.route)
      await go(page, 'home')
      expect(await frames()).toEqual(['forced dark', 'other light'])
    }
  })

  test('a forced page that streams in is forced as it shows, and never if the user has left', async () => {
    const page = await open(await newPage(), { route: 'streamed' })
    let frames = await recordFrames(page)
    site.finishStream()
    await page.waitForFunction(() => !!document.getElementById('forced')?.offsetParent)
    expect(await frames()).toEqual(['other light', 'forced dark'])

    await page.waitForFunction(() => !document.querySelector('script[data-themebind]'))
    // Behind its fallback again, it stays forced until the very commit in which the user leaves.
    await page.evaluate(() => window.suspend())
    await page.waitForFunction(() => document.getElementById('forced')?.offsetParent === null)
    expect(await theme(page)).toBe('dark')
    const onLeaving = () =>
      new Promise(resolve => {
        new MutationObserver(() => queueMicrotask(() => resolve(document.documentElement.dataset.theme))).observe(
          document.body,
          { childList: true },
        )
        window.go('home')
      })
    expect(await page.evaluate(onLeaving)).toBe('light')

    await open(page, { route: 'streamed', second: true })
    await go(page, 'home')
    frames = await recordFrames(page)
    site.finishStream()
    await page.waitForFunction(() => document.readyState === 'complete')
    expect(await frames()).toEqual(['other light'])
  })

  test('both providers mount and update where Trusted Types are required', async () => {
    const page = await open(await newPage(), { dropIn: true, policy: "require-trusted-types-for 'script'" })
    await go(page, 'forced')
    expect(await theme(page)).toBe('dark')
    await go(page, 'again')
    const state = () => [window.errors, document.documentElement.className, document.querySelectorAll('style').length]
    expect(await page.evaluate(state)).toEqual([[], 'dark', 2])
  })

  test('a switch gets past an older cookie with a longer path, also after the router has moved on', async () => {
    const page = await newPage()
    for (const path of ['/docs/a', '/blog']) {
      await open(page, { cookies: true }, '/docs/a')
      await page.evaluate(() => void (document.cookie = 'theme=dark; Path=/docs'))
      await open(page, { cookies: true, path }, '/docs/a')
      expect(await theme(page)).toBe('dark')
      await page.evaluate(next => history.pushState(null, '', next + location.search), path)
      await page.evaluate(() => window.themes.apply({ theme: 'light' }))
      expect(await theme(page)).toBe('light')
      await open(page, { cookies: true, again: true }, path)
      expect(await page.evaluate(() => document.cookie)).toBe('theme=light')
    }
  })

  test('a choice survives a reload that comes before its view transition', async () => {
    const page = await open(await newPage(), { options: { viewTransition: true } })
    const stored = await page.evaluate(() => window.themes.apply({ theme: 'dark' }) ?? localStorage.getItem('theme'))
    await page.reload()
    expect([stored, await theme(page)]).toEqual(['dark', 'dark'])
  })

  test("beside React's own theme-color there is one tag, which gets React's latest colour back", async () => {
    const page = await newPage()
    const colors = () => page.locator('meta[name=theme-color]').evaluateAll(tags => tags.map(tag => tag.content))
    for (const route of ['#111', 'home']) {
      await open(page, { route, options: { themeColor: { light: '#fff' } } })
      expect(await colors()).toEqual(['#fff'])
      await go(page, '#222')
      expect(await colors()).toEqual(['#fff'])
      await page.evaluate(() => window.themes.apply({ theme: 'dark' }))
      expect(await colors()).toEqual(['#222'])
      await page.evaluate(() => window.themes.reset())
      await go(page, 'home')
      expect([await colors(), await page.evaluate(() => window.errors)]).toEqual([['#fff'], []])
    }
  })

  test.runIf(name === 'chromium')("'only light' keeps Auto Dark Mode off a light theme", async () => {
    const page = await newPage({ colorScheme: 'dark' })
    const session = await page.context().newCDPSession(page)
    async function isDarkened(colorSchemes) {
      await session.send('Emulation.setAutoDarkModeOverride', { enabled: false })
      await open(page, { options: { axes: { theme: { values: ['light', 'dark'], colorSchemes } } } })
      const before = await page.screenshot()
      await session.send('Emulation.setAutoDarkModeOverride', { enabled: true })
      return !before.equals(await page.screenshot())
    }
    expect([await isDarkened({}), await isDarkened({ light: 'only light' })]).toEqual([true, false])
  })
})
