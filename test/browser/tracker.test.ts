import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { watchConsole, withBrowser } from '../support/pages.js'
import { bundleClient, serve } from './tracker/serve.js'

const newPage = withBrowser('chromium')
let script
beforeAll(async () => void (script = await bundleClient()))

const LIST = /^GET .*issues\?/
const FIRST_PAGE = ['WEB-14', 'WEB-13', 'WEB-12', 'WEB-11', 'WEB-10', 'WEB-9']
const eventually = read => expect.poll(read, { timeout: 60_000 })

/** Notes the page's text at every change of the DOM, so that a test can tell what never showed. */
function recordTexts() {
  window.texts = []
  const note = () => window.texts.push(document.querySelector('main')?.textContent ?? '')
  new MutationObserver(note).observe(document, { childList: true, subtree: true, characterData: true })
}

function drive(page, server) {
  const printed = watchConsole(page)
  // Chromium itself prints each 404 and 500. Anything else is a mismatch, a crash or an unhandled rejection.
  onTestFinished(() => expect(printed.filter(text => !text.startsWith('Failed to load resource'))).toEqual([]))
  const settled = () => page.locator('[aria-busy=false]').waitFor()
  return {
    page,
    server,
    settled,
    async visit(issue?) {
      await page.addInitScript(recordTexts)
      await page.goto(`${server.origin}/${issue ? `?issue=${issue}` : ''}`)
      await page.locator('[data-connected]').waitFor()
      await settled()
    },
    press: name => page.getByRole('button', { name, exact: true }).click(),
    choose: name => page.getByRole('radiogroup').getByRole('radio', { name }).first().click(),
    see: text =>
      page
        .getByText(text, { exact: text === 'Saved' })
        .first()
        .waitFor(),
    title: page.getByLabel('Title', { exact: true }).and(page.getByRole('textbox')),
    draft: page.getByLabel('File an issue'),
    row: id => page.getByRole('listitem').filter({ hasText: id }),
    listed: () => page.locator('li .number').allTextContents(),
    forgetTexts: () => page.evaluate(() => void (window.texts.length = 0)),
    everShown: async () => (await page.evaluate(() => window.texts)).join('\n'),
    /** Releases a held request, and waits until the page has had the reply and drawn a frame. */
    async deliver(request, url) {
      const arrived = page.waitForEvent('requestfinished', finished =>
        url.test(`${finished.method()} ${finished.url()}`),
      )
      await request.release()
      await arrived
      await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve))))
    },
  }
}

async function start() {
  const server = await serve(script)
  onTestFinished(() => server.close())
  return drive(await newPage(), server)
}

async function open(issue?) {
  const app = await start()
  await app.visit(issue)
  return app
}

/** Does `act`, and gives the request that it causes, held at the server. */
async function holding({ server }, pattern, act) {
  const held = server.hold(pattern)
  await act()
  return held
}

async function submit(field, text) {
  await field.fill(text)
  await field.press('Enter')
}

test('the server renders the first page, and an issue that it lacks as loading', async () => {
  const { server } = await start()
  const html = await (await fetch(`${server.origin}/?issue=WEB-1`)).text()
  expect(html).toMatch(/<strong>Checkout fails on Safari.*Loading the issue/)
  expect(server.log).toEqual([])
})

test('"no such issue" shows after a 404, and not while loading or after a 500', async () => {
  const app = await start()
  const load = await holding(app, /WEB-1$/, () => app.visit('WEB-1'))
  await app.see('Loading the issue')
  load.fail()
  await app.see('Could not load the issue. The server answered 500.')
  await app.press('Try again')
  expect(await app.title.inputValue()).toBe('Sign-in page flashes white in dark mode')
  expect(await app.everShown()).not.toContain('No such issue')
  expect(app.server.log.filter(line => line.endsWith('WEB-1'))).toHaveLength(2)

  await app.visit('WEB-99')
  await app.see('No such issue')
})

test('"no issues" does not show while the filter changes, nor after that fails', async () => {
  const app = await open()
  for (const id of ['WEB-1', 'WEB-2', 'WEB-6']) app.server.backend.tables.web.rows.delete(id)
  const closed = await holding(app, LIST, () => app.choose('closed'))
  await app.see('Updating')
  expect([await app.listed(), await app.everShown()]).toEqual([FIRST_PAGE, expect.not.stringContaining('No issues')])
  await closed.release()
  await app.see('No issues')

  await app.forgetTexts()
  const all = await holding(app, LIST, () => app.choose('all'))
  await app.see('Loading…')
  all.fail()
  await app.see('Could not load the list')
  await app.press('Try again')
  await eventually(app.listed).toEqual(FIRST_PAGE)
  expect(await app.everShown()).not.toContain('No issues')
})

test('an open issue stays as it is after paging', async () => {
  const app = await open('WEB-14')
  await app.press('Next')
  await eventually(app.listed).toEqual(['WEB-8', 'WEB-7', 'WEB-5', 'WEB-4', 'WEB-3'])
  expect(await app.title.inputValue()).toBe('Checkout fails on Safari')
  expect(await app.everShown()).not.toMatch(/Deleted|No such issue|Loading the issue/)
})

test('a new issue keeps its row, its typed text and its edits when its id is confirmed', async () => {
  const app = await open()
  const create = await holding(app, /^POST/, () => submit(app.draft, 'Logo is upside down'))
  const row = await app.row('Logo is upside down').elementHandle()
  await app.choose('urgent')
  await app.title.fill('Logo is sideways')

  // A refetch brings the issue under its real id before the reply to its create does.
  create.handle()
  await app.press('Refresh')
  await app.row('WEB-15').waitFor()
  await app.title.focus()
  await create.release()
  await eventually(() => app.server.backend.tables.web.rows.get('WEB-15').priority).toBe('urgent')
  await eventually(app.listed).not.toContain('New')
  await app.settled()

  expect(await app.listed()).toEqual(['WEB-15', ...FIRST_PAGE.slice(0, 5)])
  expect(await row.evaluate(element => element.isConnected && element.textContent)).toBe(
    'WEB-15Logo is upside downNot savedurgent',
  )
  await app.page.keyboard.press('End')
  await app.page.keyboard.type('!')
  expect(await app.title.inputValue()).toBe('Logo is sideways!')
  expect(app.server.log.filter(line => !LIST.test(line))).toEqual([
    'POST /api/web/issues',
    'PATCH /api/web/issues/WEB-15',
  ])
  expect(await app.everShown()).not.toMatch(/Deleted|No such issue/)
})

test('each failure has a message and loses no text, and a failed delete returns to its place', async () => {
  const app = await open('WEB-12')
  const removal = await holding(app, /^DELETE/, () => app.press('Delete'))
  await eventually(app.listed).not.toContain('WEB-12')
  const refetch = await holding(app, LIST, removal.fail)
  await app.see('“Let admins require two-step sign-in” is not deleted. The server answered 500.')
  expect(await app.listed()).toEqual(FIRST_PAGE)
  await refetch.release()

  ;(await holding(app, /^PATCH/, () => submit(app.title, 'Renamed'))).fail()
  await app.see('The title “Renamed” is not saved. The server answered 500.')
  expect(await app.row('WEB-12').textContent()).toContain('Let admins')
  await eventually(() => app.title.inputValue()).toBe('Renamed')

  const create = await holding(app, /^POST/, () => submit(app.draft, 'Doomed'))
  await app.choose('low')
  create.fail()
  await app.see('New issue: The title “Doomed” is not saved. The server answered 500.')
  await app.see('New issue: The priority “low” is not saved. The issue is gone.')
  expect(await app.listed()).toEqual(FIRST_PAGE)
  await app.press('File as new')
  await app.row('WEB-15Doomed').waitFor()
  expect(app.server.log.join()).not.toContain('draft')
})

test('a rollback keeps a later edit', async () => {
  const app = await open('WEB-13')
  const first = await holding(app, /^PATCH/, () => submit(app.title, 'Lost'))
  await app.choose('urgent')
  await app.row('urgent').filter({ hasText: 'Lost' }).waitFor()
  await app.forgetTexts()
  first.fail()
  await app.see('The title “Lost” is not saved')
  await app.press('Discard')
  await app.see('Saved')
  expect(await app.row('WEB-13').textContent()).toBe('WEB-13Empty states need illustrationsurgent')
  expect(await app.everShown()).not.toMatch(/illustrations(Saving…|Not saved)?low/)
})

test('a slow refetch reverts no edit, and brings back no deleted row', async () => {
  const app = await open('WEB-14')
  const slow = await holding(app, LIST, () => app.press('Refresh'))
  slow.handle()
  await submit(app.title, 'Edited')
  await app.see('Saved')
  await app.row('WEB-13').getByRole('button').click()
  await app.press('Delete')
  await app.row('WEB-8').waitFor()
  await app.settled()
  await app.forgetTexts()
  await app.deliver(slow, LIST)
  expect(await app.row('WEB-14').textContent()).toContain('Edited')
  expect(await app.listed()).not.toContain('WEB-13')
  await app.see('Deleted')
  expect(await app.everShown()).not.toMatch(/Checkout fails|Saved/)
})

test("an identical refetch renders no row, and a colleague's edit renders one", async () => {
  const app = await open()
  const rendered = () => app.page.evaluate(() => [...window.rowRenders])
  await app.page.evaluate(() => void (window.rowRenders = new Set()))
  const refetch = await holding(app, LIST, () => app.press('Refresh'))
  await app.see('Updating')
  await refetch.release()
  await app.settled()
  expect(await rendered()).toEqual([])

  app.server.backend.colleague('web').edit('WEB-11', { title: 'From a colleague' })
  await app.see('From a colleague')
  await app.settled()
  expect(await rendered()).toEqual(['WEB-11'])
})

test('the filter and the draft survive a reload, and damaged storage shows the defaults', async () => {
  const app = await open()
  await app.choose('closed')
  await app.draft.fill('Half written')
  await app.visit()
  await eventually(app.listed).toEqual(['WEB-6', 'WEB-2', 'WEB-1'])
  expect(await app.draft.inputValue()).toBe('Half written')

  for (const damaged of ['{"status":', 'null', '{"status":["x"],"sort":7}']) {
    await app.page.evaluate(
      text => ['tracker-filter', 'tracker-draft'].forEach(key => localStorage.setItem(key, text)),
      damaged,
    )
    await app.visit()
    expect([await app.listed(), await app.draft.inputValue()]).toEqual([FIRST_PAGE, ''])
  }
})

test('no keystroke is lost with a second tab open, which follows', async () => {
  const app = await open()
  const second = drive(await app.page.context().newPage(), app.server)
  await second.visit()
  const sentence = 'The quick brown fox jumps over the lazy dog'
  await app.draft.pressSequentially(sentence)
  await eventually(() => second.draft.inputValue()).toBe(sentence)
  expect(await app.draft.inputValue()).toBe(sentence)
})

test("nothing of the last user's shows after sign-out, whatever was on its way", async () => {
  const app = await open('WEB-14')
  const edit = await holding(app, /^PATCH/, () => submit(app.title, 'Private title'))
  const create = await holding(app, /^POST/, () => submit(app.draft, 'Private issue'))
  const list = await holding(app, LIST, () => app.press('Refresh'))
  await app.draft.fill('Private draft')
  await app.forgetTexts()
  app.page.once('dialog', dialog => dialog.accept())
  await app.press('Sign out')
  await app.press('As the mobile team')
  await app.row('MOBILE-3').waitFor()
  await app.deliver(edit, /^PATCH/)
  await app.deliver(create, /^POST/)
  await app.deliver(list, /^GET .*web\/issues\?/)
  expect([await app.listed(), await app.draft.inputValue()]).toEqual([['MOBILE-3', 'MOBILE-2', 'MOBILE-1'], ''])
  expect(await app.everShown()).not.toMatch(/WEB-|Private|Could not|is not saved/)
  expect(await app.page.evaluate(() => localStorage.length)).toBe(0)
})
