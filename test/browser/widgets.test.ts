import { afterAll, describe, expect, test } from 'vitest'
import { BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { hydrate, serve } from './site/serve.js'
import * as widgets from './widgets/page.js'

const site = await serve({ ...widgets, client: 'test/browser/widgets/client.tsx' })
afterAll(site.close)

/** What each part has, once the mute of a switch has ended. */
const look = page =>
  page.evaluate(async () => {
    await new Promise(resolve => setTimeout(() => setTimeout(resolve)))
    const entries = Object.entries(window.parts).map(([name, { target, root }]) => {
      const shown = selector => {
        const style = getComputedStyle(root.querySelector(selector))
        return ['color-scheme', '--bg', '--link'].map(each => style.getPropertyValue(each).trim()).join(' ')
      }
      const state = {
        css: shown('output'),
        scope: shown('p'),
        hook: root.querySelector('output').textContent,
        attributes: target.cloneNode().outerHTML,
        running: ['output', 'hr'].filter(selector => root.querySelector(selector).getAnimations().length),
      }
      return [name, state]
    })
    return Object.fromEntries(entries)
  })

const startTransitions = page =>
  page.evaluate(() => {
    for (const { root } of Object.values(window.parts)) {
      const bar = root.querySelector('hr')
      if (!bar.getAnimations().length) bar.style.opacity = getComputedStyle(bar).opacity === '1' ? 0 : 1
    }
  })

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test.each([{}, { attribute: 'class' }])('a host and two widgets change only themselves: %j', async config => {
    const page = await newPage()
    const printed = watchConsole(page)
    await page.goto(site.url(config))
    await hydrate(page)
    await page.evaluate(() => void window.hydrateHost())
    await page.waitForFunction(() => !document.querySelector('script[data-themebind]'))
    await look(page)
    await startTransitions(page)
    const { host } = await look(page)

    await page.evaluate(() => {
      window.addWidget('chat', { storageKey: 'chat', viewTransition: true }, { overrides: { all: { accent: '#222' } } })
      window.addWidget('poll', { storage: 'none' })
      window.viewTransitions = 0
      document.startViewTransition = () => window.viewTransitions++
    })
    let before = await look(page)
    expect(before).toMatchObject({
      host: { ...host, css: 'light white #111', running: ['hr'] },
      chat: { css: 'light white #222', scope: 'dark black #222', hook: 'light white #222' },
      poll: { css: 'light white green', scope: 'dark black green', hook: 'light white green' },
    })

    for (const [part, theme, accent, keys] of [
      ['host', 'dark', '#333', ['theme', 'theme-overrides']],
      ['chat', 'dark', '#444', ['chat', 'chat-overrides']],
      ['poll', 'dark', '#555', []],
      ['chat', 'light', '#666', ['chat', 'chat-overrides']],
    ]) {
      await startTransitions(page)
      before = await look(page)
      const written = await page.evaluate(
        given => {
          const old = { ...localStorage }
          window.parts[given.part].themes.overrides.apply({ all: { accent: given.accent } })
          window.parts[given.part].themes.apply({ theme: given.theme })
          return Object.keys({ ...old, ...localStorage }).filter(key => old[key] !== localStorage[key])
        },
        { part, theme, accent },
      )
      const shown = `${theme} ${theme === 'dark' ? 'black' : 'white'} ${accent}`
      const own = {
        css: shown,
        hook: shown,
        scope: `dark black ${accent}`,
        attributes: expect.any(String),
        running: [],
      }
      expect(Object.values(before).map(each => each.running)).toEqual([['hr'], ['hr'], ['hr']])
      expect(await look(page)).toEqual({ ...before, [part]: own })
      expect(written.toSorted()).toEqual(keys)
    }

    before = await look(page)
    await page.evaluate(() => {
      window.parts.chat.app.unmount()
      delete window.parts.chat
    })
    expect(await look(page)).toEqual({ host: before.host, poll: before.poll })
    expect([await page.evaluate(() => window.viewTransitions), printed]).toEqual([0, []])
  })

  test("a widget whose manager is like the host's leaves its first paint alone, before the host hydrates", async () => {
    const page = await newPage()
    await page.goto(site.url({ host: { forced: { theme: 'dark' } } }))
    await hydrate(page)
    await page.evaluate(() => window.addWidget('chat'))
    expect(await look(page)).toMatchObject({
      host: { css: 'dark black #111' },
      chat: { css: 'light white green', hook: 'light white green' },
    })
    // The host's manager still finds what was painted.
    await page.evaluate(() => void window.parts.host.themes.attach())
    expect((await look(page)).host.css).toBe('dark black #111')
  })
})
