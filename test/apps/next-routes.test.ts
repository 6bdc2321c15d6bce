// Moves through a Next app as a visitor would, and looks at every frame. `NEXT=14.2.35` tries another version.
import { setTimeout as delay } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { watchConsole, withBrowser } from '../support/pages.js'
import { createConsumer, run } from './consumer.js'
import { MAIN_BROWSER } from './first-paint.js'

const { NEXT } = process.env
const major = parseInt(NEXT ?? '16')

let app
beforeAll(async () => {
  app = await createConsumer('next-routes')
  const react = major < 15 ? ['react@18', 'react-dom@18'] : []
  if (NEXT) await run(app.folder, 'npm', 'install', '--prefer-offline', `next@${NEXT}`, ...react)
})
afterAll(() => app?.remove())

/** Runs in the page. It notes which page shows in which theme, at each frame and wherever one could fall. */
function watchFrames() {
  const frames = []
  function note() {
    if (!document.body) return
    const heading = [...document.querySelectorAll('h1')].find(each => each.offsetParent)
    const style = getComputedStyle(document.body)
    const tokens = ['--page', '--accent'].map(name => style.getPropertyValue(name).trim()).join(' ')
    const frame = [heading?.textContent ?? 'empty', tokens.trim() && `${tokens} ${style.colorScheme}`]
    if (String(frame) !== String(frames.at(-1))) frames.push(frame)
  }
  const eachFrame = () => requestAnimationFrame(eachFrame) && note()
  eachFrame()
  // A frame may follow any task, so each change counts once its microtasks have run.
  new MutationObserver(async () => {
    for (let turn = 0; turn < 10; turn++) await Promise.resolve()
    note()
  }).observe(document, { attributes: true, childList: true, subtree: true })
  window.takeFrames = () => note() ?? frames.splice(0)
}

const LIGHT = 'white green light'
const DARK = 'black green dark'

/** What each page shows to a visitor who has chosen `own`. */
const looksFor = own => ({
  '/shop': own,
  '/shop/forced': DARK,
  '/shop/tenant': own.replace('green', 'red'),
  '/forced': DARK,
  '/tenant': own.replace('green', 'red'),
  '/admin': 'navy gold dark',
  '/none': '',
  '/old': own,
  '/old/forced': DARK,
})

const newPage = withBrowser(MAIN_BROWSER)

describe.each(major < 16 ? [false] : [false, true])('with cacheComponents %s', cached => {
  let origin
  beforeAll(async () => {
    const next = ['env', `CACHE_COMPONENTS=${cached || ''}`, 'node_modules/.bin/next']
    await run(app.folder, ...next, 'build')
    origin = await app.start(...next, 'start', '--hostname', '127.0.0.1', '--port')
  })

  /** A visitor who has chosen `theme`, and whose CSS is slow. Each step gives the themes of the frames since the last. */
  async function visit(theme, prepare?) {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.context().addCookies([{ name: 'theme', value: theme, url: origin }])
    await page.addInitScript(watchFrames)
    if (prepare) await page.addInitScript(prepare)
    await page.route(/\.css(\?|$)/, route => delay(200).then(() => route.continue()))
    async function framesUntil(path) {
      const arrived = name => [...document.querySelectorAll('h1')].some(h => h.offsetParent && h.textContent === name)
      await page.waitForFunction(arrived, path)
      await page.waitForFunction(() => window.hydrated)
      await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 50))))
      expect(printed).toEqual([])
      return page.evaluate(() => window.takeFrames())
    }
    return {
      page,
      framesUntil,
      async load(path) {
        await page.goto(origin + path)
        return [...new Set((await framesUntil(path)).map(([, look]) => look))]
      },
    }
  }

  /** Loads the first path, follows links to the others, and goes all the way back. */
  async function walk(theme, [first, ...rest]) {
    const looks = looksFor(theme === 'dark' ? DARK : LIGHT)
    const { page, load, framesUntil } = await visit(theme)
    expect(await load(first)).toEqual([looks[first]])
    const frames = []
    for (const path of rest) {
      await page.click(`a[href="${path}"]`)
      frames.push(...(await framesUntil(path)))
    }
    for (const path of [first, ...rest].toReversed().slice(1)) {
      await page.evaluate(() => history.back())
      frames.push(...(await framesUntil(path)))
    }
    expect(frames.filter(([path, look]) => path !== 'empty' && look !== looks[path])).toEqual([])
    return page
  }

  test.each([
    ['light', '/shop /shop/forced /shop/tenant /admin /forced /none /tenant /shop /admin /shop/forced'],
    ['light', '/forced /shop /forced /tenant /forced /admin'],
    ['light', '/shop/forced /none /shop'],
    ['dark', '/tenant /admin /shop/tenant /shop /none'],
    ['dark', '/admin /shop /admin /none'],
    ['light', '/none /forced /admin /tenant /none'],
  ])('%s stored: no wrong frame on the way %s, and back', async (theme, paths) => {
    const page = await walk(theme, paths.split(' '))
    // Only with cacheComponents do the pages that were left stay mounted.
    expect((await page.locator('h1').count()) > 1).toBe(cached)
  })

  const withoutCookieStore = () => void Object.defineProperty(window, 'cookieStore', { value: undefined })

  test.each([
    ['/shop', 'with'],
    ['/cookie', 'with'],
    ['/cookie', 'without'],
  ])('at %s, a Server Action changes the theme, %s a cookieStore', async (path, store) => {
    const { page, load, framesUntil } = await visit('dark', store === 'without' && withoutCookieStore)
    expect(await load(path)).toEqual([DARK])
    for (const [theme, before, after] of [
      ['light', DARK, LIGHT],
      ['dark', LIGHT, DARK],
    ]) {
      await page.click(`button[value=${theme}]`)
      await page.waitForSelector(`html[data-theme=${theme}]`)
      const looks = (await framesUntil(path)).map(([, look]) => look)
      expect(looks.slice(Number(looks[0] === before))).toEqual([after])
    }
  })

  test('the cookie layout renders the theme on the server, with its tags in the head', async () => {
    const html = await (await fetch(`${origin}/cookie`, { headers: { cookie: 'theme=dark' } })).text()
    expect(html).toMatch(/<html lang="en" data-theme="dark".*<script data-themebind.*<\/head>/s)
  })

  if (cached) return

  test.each([
    ['dark', '/old', DARK],
    ['light', '/old/forced', DARK],
  ])('the Pages Router, %s stored: 12 slow loads of %s have no wrong frame', async (theme, path, look) => {
    const { load } = await visit(theme)
    for (let round = 0; round < 12; round++) expect(await load(path)).toEqual([look])
  })

  test('the Pages Router: a force ends with its page, and returns with it', async () => {
    await walk('light', ['/old/forced', '/old', '/old/forced'])
  })
})
