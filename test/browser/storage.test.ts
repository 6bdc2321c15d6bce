import { afterAll, describe, expect, test } from 'vitest'
import { BROWSERS, watchConsole, withBrowser } from '../support/pages.js'
import { hydrate, serve } from './site/serve.js'

const site = await serve()
afterAll(site.close)

const eventually = read => expect.poll(read, { timeout: 30_000 })

/** Runs in the page. It makes `window.store`, and notes what `onError` hears in `window.errors`. */
function createStore({ key = 'note', cookies, sync }) {
  const { cookieStorage, createPersistedStore } = window.themebind
  window.errors = []
  window.store = createPersistedStore(key, 'initial', {
    parse: String,
    storage: cookies ? cookieStorage(cookies) : 'local',
    sync,
    onError: (error, { during }) => window.errors.push(`${during} ${error.name}`),
  })
  window.store.subscribe(() => {})
}

async function open(page, options = {}) {
  await page.goto(site.url())
  await hydrate(page)
  await page.evaluate(createStore, options)
  return page
}

const set = (page, text) => page.evaluate(value => window.store.set(value), text)
const state = page => page.evaluate(() => [window.store.getSnapshot().slice(0, 10), ...window.errors])

describe.each(BROWSERS)('%s', name => {
  const newPage = withBrowser(name)

  test('a write to full storage is reported, and holds until the reload', async () => {
    const page = await open(await newPage())
    await set(page, 'small')
    await page.evaluate(() => window.store.set('x'.repeat(12e6)))
    expect(await state(page)).toEqual(['xxxxxxxxxx', 'write QuotaExceededError'])
    expect(await state(await open(page))).toEqual(['small'])
  })

  test('with sync: false each tab keeps its own value, and a new page has the last', async () => {
    const first = await open(await newPage(), { sync: false })
    const second = await open(await first.context().newPage(), { sync: false })
    await set(first, 'first')
    await eventually(() => second.evaluate(() => localStorage.note)).toBe('"first"')
    await set(second, 'second')
    await eventually(() => first.evaluate(() => localStorage.note)).toBe('"second"')
    expect([await state(first), await state(second)]).toEqual([['first'], ['second']])
    expect(await state(await open(first, { sync: false }))).toEqual(['second'])
  })

  test("a cookie for another host's domain is reported, with its cause", async () => {
    const page = await open(await newPage(), { cookies: { domain: 'example.com' } })
    const printed = watchConsole(page)
    await set(page, 'text')
    expect(await state(page)).toEqual(['text', 'write Error'])
    await eventually(() => printed.join()).toContain('its domain "example.com" does not cover')
  })

  // WebKit takes no Secure cookie from loopback over HTTP.
  describe.skipIf(name === 'webkit')('a Secure cookie', () => {
    test.each(['__Host-note', '__Secure-note'])('named %s outlasts a reload', async key => {
      const options = { key, cookies: key.includes('Host') ? { domain: 'example.com' } : {} }
      const page = await open(await newPage(), options)
      await set(page, 'text')
      expect(await state(await open(page, options))).toEqual(['text'])
    })

    test('that is partitioned replaces the unpartitioned one, and gives way to it again', async () => {
      const page = await newPage()
      for (const partitioned of [false, true, false, true]) {
        await open(page, { cookies: { partitioned } })
        await set(page, String(partitioned))
        expect(await page.evaluate(() => document.cookie)).toBe(`note=%22${partitioned}%22`)
      }
      await page.evaluate(() => window.store.reset())
      expect(await page.evaluate(() => document.cookie)).toBe('')
    })

    test('outlasts a reload in a frame of another site, where the default cookie is reported', async () => {
      const page = await newPage()
      async function openFrame(cookies) {
        await page.goto(`${site.origin.replace('127.0.0.1', 'localhost')}/blank`)
        await page.evaluate(
          src =>
            new Promise(onload =>
              document.body.append(Object.assign(document.createElement('iframe'), { src, onload })),
            ).then(() => {}),
          site.url(),
        )
        await eventually(() => page.frames()[1]?.url()).toBe(site.url())
        const frame = page.frames()[1]
        await hydrate(frame)
        await frame.evaluate(createStore, { cookies })
        return frame
      }
      const embedded = { sameSite: 'none', partitioned: true }
      await set(await openFrame(embedded), 'kept')
      const frame = await openFrame({})
      await set(frame, 'dropped')
      expect(await state(frame)).toEqual(['dropped', 'write Error'])
      expect(await state(await openFrame(embedded))).toEqual(['kept'])
    })
  })
})
