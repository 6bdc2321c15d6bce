import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { withBrowser } from '../support/pages.js'

const PHONE = { width: 360, height: 640 }
const LONG = `https://example.com/${'a1b2c3d4'.repeat(20)}`
const newPage = withBrowser('chromium')

const cssInScript = {
  name: 'css-in-script',
  setup: build =>
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: `document.head.appendChild(document.createElement('style')).append(${JSON.stringify(await readFile(path, 'utf8'))})`,
    })),
}

let server
beforeAll(async () => {
  const scripts = {
    '/demos.js': await bundle('test/browser/tracker/demos.tsx', { plugins: [cssInScript], ignoreAnnotations: true }),
    '/darts.worker.ts': await bundle('stories/worker/darts.worker.ts'),
  }
  const html =
    '<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="/demos.js"></script>'
  server = createServer(({ url }, response) =>
    response.setHeader('content-type', scripts[url] ? 'text/javascript' : 'text/html').end(scripts[url] ?? html),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
afterAll(() => server.close())

async function visit(story, viewport = PHONE, prepare?) {
  const page = await newPage({ viewport })
  page.setDefaultTimeout(120_000)
  await prepare?.(page)
  await page.goto(`http://127.0.0.1:${server.address().port}/${story}`)
  return page
}

const isInSight = locator =>
  locator.evaluate(element => {
    const { top, bottom } = element.getBoundingClientRect()
    return top >= 0 && bottom <= innerHeight
  })

/** The text of whatever reaches past its card or notice, or has more in it than fits. */
const overflowing = page =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.card, .notice')]
      .filter(box => box.scrollWidth > box.clientWidth)
      .map(box => box.textContent.slice(0, 40)),
  )

describe('Tracker on a phone', () => {
  const row = (page, id) => page.getByRole('listitem').filter({ hasText: id }).getByRole('button')
  const title = page => page.getByRole('textbox', { name: 'Title' })

  test('stays at the top until a row is opened, and then shows that issue', async () => {
    const page = await visit('tracker')
    await title(page).waitFor()
    expect([await page.evaluate(() => scrollY), await isInSight(title(page))]).toEqual([0, false])
    for (const id of ['WEB-14', 'WEB-13']) {
      await row(page, id).click()
      expect(await isInSight(page.getByRole('region', { name: id }))).toBe(true)
    }
  })

  test('shows each failure in sight, and a long URL within its box', async () => {
    const page = await visit('tracker')
    await title(page).fill(LONG)
    await title(page).press('Enter')
    await page.getByText('Saved', { exact: true }).waitFor()
    await page.getByLabel('Fail every request').click()
    for (const [field, message] of [
      [title(page), /^The title/],
      [page.getByLabel('File an issue'), /^New issue:/],
    ]) {
      await field.evaluate(element => element.scrollIntoView({ block: 'center' }))
      await field.fill(`${LONG}!`)
      await field.press('Enter')
      expect([await isInSight(page.getByRole('alert').filter({ hasText: message })), await overflowing(page)]).toEqual([
        true,
        [],
      ])
    }
  })
})

test('Save queue keeps a long URL within its cards', async () => {
  const page = await visit('save-queue')
  await page.getByLabel('Summary').fill(LONG)
  await page.getByRole('definition').filter({ hasText: LONG }).waitFor()
  await page.getByLabel('Tags', { exact: true }).fill(LONG)
  await page.getByLabel('Show tags').click()
  await page.getByText('0 pending').waitFor()
  expect(await overflowing(page)).toEqual([])
})

describe('Worker', () => {
  const connection = (page, status) => page.getByLabel('Connection').getByText(status).waitFor()

  test.each([PHONE, { width: 1000, height: 700 }])('stays stopped after a double click on Stop: %j', async size => {
    const page = await visit('worker', size)
    await connection(page, 'open')
    await page.getByRole('button', { name: 'Stop the worker' }).dblclick({ delay: 50 })
    expect(await page.getByLabel('Connection').textContent()).toBe('Connection closed')
    expect(await page.evaluate(() => document.activeElement.textContent.trim())).toBe('Stop the worker')
  })

  test.each([
    ['cannot load', { status: 404 }, 'The worker’s script could not be loaded.'],
    ['throws', { contentType: 'text/javascript', body: 'throw Error("No darts")' }, /^The worker failed: .*No darts$/],
  ])('says why when its script %s, until a new worker starts', async (_, reply, reason) => {
    const page = await visit('worker', PHONE, page => page.route('**/darts.worker.ts', route => route.fulfill(reply)))
    await connection(page, 'closed')
    expect(await page.getByRole('alert').textContent()).toMatch(reason)

    await page.unrouteAll()
    await page.getByRole('button', { name: 'Start a new worker' }).click()
    await connection(page, 'open')
    expect(await page.getByRole('alert').count()).toBe(0)
  })
})
