import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { watchConsole, withBrowser } from '../support/pages.js'
import { createConsumer, holdScripts } from './consumer.js'
import { MAIN_BROWSER } from './first-paint.js'

let app, origin
beforeAll(async () => {
  app = await createConsumer('next-rows')
  origin = await app.serve('next', 'start', '--hostname', '127.0.0.1', '--port')
})
afterAll(() => app?.remove())

const post = (path, body?) => fetch(origin + path, { method: 'POST', body: JSON.stringify(body) })
const colleague = (id, fields) => post(`/api/issues/${id}`, fields)
const three = project => [1, 2, 3].map(n => `${project} ${n}`)

test("two requests at once never see each other's rows, and the server keeps none", async () => {
  const textsOf = async response =>
    [...(await response.text()).matchAll(/<(?:a href[^>]*|header)>([^<]*)/g)].map(([, text]) => text)
  // Each has rendered its Prefetched and sent its shell, and neither has rendered a list.
  const responses = [
    await fetch(`${origin}/streamed/one?show=one,two`),
    await fetch(`${origin}/streamed/two?show=one,two`),
  ]
  await post('/gates/one')
  const first = await textsOf(responses[0])
  await post('/gates/two')
  const after = await textsOf(await fetch(`${origin}/streamed/one?show=two`))
  expect([first, await textsOf(responses[1]), after]).toEqual([
    ['0 issues', ...three('one')],
    ['0 issues', ...three('two')],
    ['0 issues'],
  ])
})

describe(MAIN_BROWSER, () => {
  const newPage = withBrowser(MAIN_BROWSER)

  /** `take` gives what rows have rendered since it was last called. `noise` is every load, warning and error. */
  async function visit(path, { hydrated = true, before = async _page => {} } = {}) {
    const page = await newPage()
    const noise = watchConsole(page)
    page.on('request', request => request.url().includes('/api/') && noise.push(new URL(request.url()).pathname))
    page.on('dialog', dialog => (noise.push(dialog.message()), dialog.dismiss()))
    await page.addInitScript(() => (window.renders = []))
    await before(page)
    await page.goto(origin + path, { waitUntil: 'commit' })
    if (hydrated) await page.waitForFunction(() => window.router)
    return {
      page,
      noise,
      take: () => page.evaluate(() => window.renders.splice(0)),
      route: (method, ...args) => page.evaluate(([name, given]) => window.router[name](...given), [method, args]),
      shows: (selector, texts) =>
        expect.poll(() => page.locator(`${selector}:visible`).allTextContents(), { timeout: 60_000 }).toEqual(texts),
    }
  }

  test("the rows are in the server's HTML, hydrate in one render, and reach the layout", async () => {
    let release
    const before = async page => void (release = await holdScripts(page))
    const { shows, take, noise } = await visit('/projects/html', { hydrated: false, before })
    await shows('li', three('html'))
    release()
    await shows('header', ['3 issues'])
    expect([await take(), noise]).toEqual([three('html'), []])
  })

  test('a client navigation shows them in its first render', async () => {
    const { page, route, shows, take, noise } = await visit('/')
    for (const project of ['first', 'second']) {
      await route('push', `/projects/${project}`)
      await shows('li', three(project))
      expect(await take()).toEqual(three(project))
    }
    await colleague('second-1', { title: 'Newer' })
    await page.click('text=second 1')
    await shows('h1', ['Newer'])
    await shows('header', ['6 issues'])
    expect(noise).toEqual([])
  })

  test('a refresh renders only the rows that changed, drops one that is gone, and shows a new one', async () => {
    const { route, shows, take, noise } = await visit('/projects/fresh')
    await shows('header', ['3 issues'])
    await take()
    await colleague('fresh-2', { title: 'Renamed' })
    await colleague('fresh-3', null)
    await route('refresh')
    await shows('li', ['fresh 1', 'Renamed'])
    expect(await take()).toEqual(['Renamed'])
    await colleague('fresh-4', { project: 'fresh', title: 'Filed' })
    await route('refresh')
    await shows('li', ['fresh 1', 'Renamed', 'Filed'])
    expect([(await take()).includes('loading'), noise]).toEqual([false, []])
  })

  test('Back brings back no old title', async () => {
    const { page, shows, take, noise } = await visit('/projects/old')
    await shows('header', ['3 issues'])
    await page.click('text=old 1')
    await page.fill('input', 'Mine')
    await Promise.all([page.waitForResponse(response => response.request().method() === 'POST'), page.click('h1')])
    await take()
    await page.goBack()
    await shows('li', ['Mine', 'old 2', 'old 3'])
    expect([(await take()).includes('old 1'), noise]).toEqual([false, []])
  })

  test('a row that a Server Action deletes before it redirects stays gone, on Back too', async () => {
    const { page, shows, take, noise } = await visit('/projects/gone')
    await shows('header', ['3 issues'])
    await page.click('text=gone 1')
    await shows('h1', ['gone 1'])
    await take()
    await page.click('button')
    await shows('li', ['gone 2', 'gone 3'])
    await page.goBack()
    await expect.poll(() => page.locator('li:visible').count()).toBe(0)
    expect(await page.locator('fieldset:enabled:visible').count()).toBe(0)
    await page.goBack()
    await shows('li', ['gone 2', 'gone 3'])
    await shows('header', ['2 issues'])
    expect([new Set(await take()), noise]).toEqual([new Set(['gone 2', 'gone 3']), []])
  })

  test('a list that streams in after the commit hydrates with its rows', async () => {
    const { page, shows, take, noise } = await visit('/streamed/late?show=late')
    await shows('header', ['3 issues'])
    await post('/gates/late')
    await page.waitForFunction(() => window.renders.length >= 3)
    await shows('li', three('late'))
    expect([await take(), noise]).toEqual([three('late'), []])
  })
})
