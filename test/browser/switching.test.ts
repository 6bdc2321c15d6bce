import { afterAll, describe, expect, test } from 'vitest'
import { background, BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { BLACK, WHITE } from '../support/colors.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

async function open(page, config?) {
  await page.goto(site.url(config))
  await hydrate(page)
  return page
}

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test.each([true, false])(
    'with disableTransitions %s, a switch is muted or not, under a strict policy',
    async disableTransitions => {
      const config = {
        options: { disableTransitions },
        css: 'body{transition:background-color 99s}',
        nonce: 'abc',
        policy: "style-src 'nonce-abc'",
      }
      const page = await open(await newPage(), config)
      const running = await page.evaluate(async () => {
        window.themes.apply({ mode: 'dark' })
        await new Promise(resolve => setTimeout(resolve, 20))
        return [document.getAnimations().length, getComputedStyle(document.body).transitionDuration]
      })
      expect(running).toEqual([disableTransitions ? 0 : 1, '99s'])
    },
  )

  test.each([{}, { cookies: true }, { library: 'drop-in' }])(
    'a toggle that knows nothing of the page is followed: %j',
    async config => {
      const page = await open(await newPage(), config)
      const backgrounds = await page.evaluate(async ({ cookies, library }) => {
        const seen = []
        for (const mode of ['dark', 'light']) {
          for (const name of library ? ['dark'] : ['night', 'dim'])
            document.documentElement.classList.toggle(name, mode === 'dark')
          if (cookies) document.cookie = `theme-mode=${mode}; Path=/`
          else localStorage.setItem('theme-mode', mode)
          await new Promise(requestAnimationFrame)
          seen.push(getComputedStyle(document.body).backgroundColor)
        }
        return seen
      }, config)
      expect(backgrounds).toEqual([BLACK, WHITE])
    },
  )

  test('a cookie that a reply sets shows, in quotes too: at once where there is a `cookieStore`', async () => {
    const page = await open(await newPage(), { cookies: true })
    for (const [value, color] of [
      ['"dark"', BLACK],
      ['light', WHITE],
      ['"dark"', BLACK],
    ]) {
      await page.evaluate(async cookie => {
        await fetch(`/reply?cookie=${encodeURIComponent(cookie)}`)
        if (!window.cookieStore) dispatchEvent(new Event('pageshow'))
      }, `theme-mode=${value}`)
      await expect.poll(() => background(page), { timeout: 30_000 }).toBe(color)
    }
    await page.goto(site.url({ cookies: true }))
    expect(await background(page)).toBe(BLACK)
  })

  test('a frame that was attached and then removed does not stop a muted switch', async () => {
    const page = await open(await newPage(), { options: { disableTransitions: true } })
    await page.evaluate(() => {
      const frame = document.body.appendChild(document.createElement('iframe'))
      window.themes.attach(frame.contentDocument.documentElement)
      frame.remove()
      window.themes.apply({ mode: 'dark' })
    })
    expect(await background(page)).toBe(BLACK)
  })

  test('a listener that throws under a view transition is reported once', async () => {
    const page = await open(await newPage(), { options: { viewTransition: true } })
    const reported = await page.evaluate(async () => {
      const reasons = []
      addEventListener('unhandledrejection', event => reasons.push(event.reason.message))
      window.failOnSwitch()
      try {
        window.themes.apply({ mode: 'dark' })
      } catch (error) {
        // A browser without view transitions switches at once.
        reasons.push(error.message)
      }
      while (!reasons.length) await new Promise(resolve => setTimeout(resolve, 20))
      await new Promise(resolve => setTimeout(resolve, 500))
      return reasons
    })
    expect([reported, await background(page)]).toEqual([['listener'], BLACK])
  })

  test('with storage that is really full, a switch holds in memory', async () => {
    const page = await open(await newPage())
    const stored = await page.evaluate(() => {
      for (let size = 2 ** 23, key = 0; size >= 1;) {
        try {
          localStorage.setItem(String(key++), 'x'.repeat(size))
        } catch {
          size /= 2
        }
      }
      window.themes.apply({ mode: 'dark' })
      return localStorage.getItem('theme-mode')
    })
    expect([stored, await background(page)]).toEqual([null, BLACK])
  })
})

// Firefox takes its media features only at its start.
describe.each(BROWSERS.filter(name => name !== 'firefox'))('%s', name => {
  const newPage = withBrowser(name)

  test('follows the system as it changes', async () => {
    const page = await open(await newPage())
    await page.emulateMedia({ colorScheme: 'dark' })
    await expect.poll(() => background(page), { timeout: 30_000 }).toBe(BLACK)
    expect(await page.getAttribute('meta[name=theme-color]', 'content')).toBe(BLACK)
  })

  test.each([
    ['no-preference', [`caller: light green ${WHITE} in transition`, `listener: dark ocean ${BLACK} in transition`]],
    ['reduce', [`listener: dark green ${BLACK}`, `listener: dark ocean ${BLACK}`, `caller: dark ocean ${BLACK}`]],
  ])(
    'with reduced motion at %s, a view transition changes snapshot, DOM and listeners together',
    async (reducedMotion, expected) => {
      const page = await open(await newPage({ reducedMotion }), { options: { viewTransition: true } })
      const printed = watchConsole(page)
      const log = await page.evaluate(async () => {
        const { themes } = window
        const entries = []
        const note = (who, { resolved }) => {
          const during = document.documentElement.matches(':active-view-transition') ? ' in transition' : ''
          entries.push(
            `${who}: ${resolved.mode} ${resolved.brand} ${getComputedStyle(document.body).backgroundColor}${during}`,
          )
        }
        themes.bind(snapshot => note('listener', snapshot))
        const done = new Promise(resolve => themes.bind(({ resolved }) => resolved.brand === 'ocean' && resolve()))
        themes.apply({ mode: 'dark' })
        themes.apply(({ resolved }) => ({ brand: resolved.mode === 'dark' ? 'ocean' : 'paper' }))
        note('caller', themes.getSnapshot())
        await done
        return entries
      })
      expect([log, printed]).toEqual([expected, []])
    },
  )
})
