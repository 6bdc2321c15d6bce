import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launch } from './browsers.js'
import * as webkit from './webkit/context.js'

/** The engines to test in. `BROWSERS=webkit npm run test:browser` picks some. */
export const BROWSERS = process.env.BROWSERS?.split(',') ?? ['chromium', 'firefox', 'webkit']

/** Starts a browser for the surrounding suite, and returns a function that opens a fresh profile. */
function withProfiles(name, { system = 'light', ...options } = {}) {
  let browser
  beforeAll(async () => {
    if (name === 'webkit') return
    const firefoxUserPrefs = { 'ui.systemUsesDarkTheme': Number(system === 'dark') }
    browser = await launch(name, name === 'firefox' ? { firefoxUserPrefs, ...options } : options)
  })
  afterAll(() => browser?.close())
  return (contextOptions?) =>
    (name === 'webkit' ? webkit : browser).newContext({ colorScheme: system, ...contextOptions })
}

/** Returns a function that opens a page in a fresh profile. */
export function withBrowser(name, options?) {
  const newProfile = withProfiles(name, options)
  return async (contextOptions?) => {
    const context = await newProfile(contextOptions)
    onTestFinished(() => context.close())
    return context.newPage()
  }
}

/**
 * For a suite of many small cases, where a profile each would take most of the time. Returns a function
 * that gives the suite's one page, at `blankUrl` and with that origin's storage and cookies cleared.
 */
export function withOnePage(name, blankUrl, options?) {
  const newProfile = withProfiles(name, options)
  let context
  let page
  beforeAll(async () => {
    context = await newProfile()
    page = await context.newPage()
  })
  afterAll(() => context?.close())
  return async () => {
    await page.goto(blankUrl)
    await page.evaluate(() => {
      localStorage.clear()
      for (const pair of document.cookie.split('; ').filter(Boolean)) document.cookie = `${pair}; Path=/; Max-Age=0`
    })
    return page
  }
}

/** Collects the page's warnings and errors. */
export function watchConsole(page) {
  const printed = []
  page.on('console', message => /error|warn/.test(message.type()) && printed.push(message.text()))
  page.on('pageerror', error => printed.push(String(error)))
  return printed
}

export const background = (page, selector = 'body') =>
  page.evaluate(query => getComputedStyle(document.querySelector(query)).backgroundColor, selector)

/** Notes the body's colour now, at each frame and at each change of the DOM. The result gives those seen. */
export async function recordBackgrounds(page) {
  await page.evaluate(() => {
    window.backgrounds = new Set()
    const note = () => window.backgrounds.add(getComputedStyle(document.body).backgroundColor)
    const eachFrame = () => note() && requestAnimationFrame(eachFrame)
    eachFrame()
    // The second microtask lets the page's own observers go first, as they would before a paint.
    new MutationObserver(() => queueMicrotask(note)).observe(document, {
      attributes: true,
      childList: true,
      subtree: true,
    })
  })
  return () =>
    page.evaluate(
      () => new Promise(resolve => requestAnimationFrame(() => setTimeout(() => resolve([...window.backgrounds])))),
    )
}
