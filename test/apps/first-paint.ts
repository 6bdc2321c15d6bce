import { setTimeout as delay } from 'node:timers/promises'
import { BLACK } from '../support/colors.js'
import { BROWSERS, watchConsole } from '../support/pages.js'
import { holdScripts } from './consumer.js'

/** What depends on the framework alone is tested in one engine, since the others are slow to drive. */
export const [MAIN_BROWSER] = BROWSERS

/** Runs in the page. From the moment that there is a body, it notes all that a paint would show of the theme. */
function watchTheme({ stored, token }) {
  if (location.protocol !== 'http:') return
  for (const [key, value] of Object.entries(stored)) if (!localStorage.getItem(key)) localStorage.setItem(key, value)
  const seen = { schemes: new Set(), tokens: new Set(), backgrounds: new Set() }
  function note() {
    if (!document.body) return
    const style = getComputedStyle(document.body)
    seen.schemes.add(style.colorScheme)
    if (token) seen.tokens.add(style.getPropertyValue(token))
    // Without the app's CSS the canvas shows, in the colour of the scheme.
    if (style.backgroundColor !== 'rgba(0, 0, 0, 0)') seen.backgrounds.add(style.backgroundColor)
  }
  function eachFrame() {
    note()
    requestAnimationFrame(eachFrame)
  }
  eachFrame()
  // This waits for no frame, since WebKit has none while a page that is still loading has nothing to show.
  window.themesSeen = () => {
    note()
    return Object.fromEntries(Object.entries(seen).map(([name, values]) => [name, [...values]]))
  }
  // The second microtask lets the page's own observers go first, as they would before a paint.
  new MutationObserver(() => queueMicrotask(note)).observe(document, {
    attributes: true,
    childList: true,
    subtree: true,
  })
}

/**
 * Opens a page with its CSS 200 ms late, and its bundle blocked until `release`. `stored` is put in localStorage.
 * `seen` gives every colour scheme, value of the variable `token` and background that the body has had.
 */
export async function openSlowly(page, url, { stored = {}, token = '' } = {}) {
  const printed = watchConsole(page)
  await page.addInitScript(watchTheme, { stored, token })
  await page.route(/\.css(\?|$)/, route => delay(200).then(() => route.continue()))
  const release = await holdScripts(page)
  await page.goto(url, { waitUntil: 'commit' })
  await page.waitForFunction(() => window.themesSeen?.().schemes.length, undefined, { polling: 50 })
  return { printed, release, seen: () => page.evaluate(() => window.themesSeen()) }
}

/** What `seen` gives for a page that has only ever been dark. */
export const ONLY_DARK = { schemes: ['dark'], tokens: ['#000'], backgrounds: [BLACK] }

/** How many copies of a manager's stylesheet the page has. */
export const countStylesheets = page =>
  page.evaluate(
    () =>
      [...document.querySelectorAll('style')].filter(tag => /--themebind-\w+--scheme:/.test(tag.textContent)).length,
  )
