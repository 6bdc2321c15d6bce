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
