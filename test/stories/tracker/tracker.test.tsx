import { describe, expect, test, vi } from 'vitest'
import { LIST, openTracker, renderTracker } from './app.js'

const NEW = 'File an issue'

describe('the list', () => {
  test("shows a change that is made during a filter's first fetch", async () => {
    const app = await openTracker('WEB-14')
    await app.choose('Show', 'closed')
    app.request(LIST).handle()
    await app.choose('Status', 'closed')
    await app.settle({ newestFirst: true })
    expect(app.listed()).toEqual(['WEB-14', 'WEB-6', 'WEB-2', 'WEB-1'])
  })

  test("shows a colleague's change that is made during the very first fetch", async () => {
    const app = await renderTracker()
    for (const request of app.held) request.handle()
    await app.perform(() => app.colleague.create('Filed meanwhile'))
    await app.settle({ newestFirst: true })
    expect(app.listed()[0]).toBe('WEB-15')
  })

  test('holds to its filter for an issue that was created here', async () => {
    const app = await openTracker()
    await app.enter(NEW, 'Soon closed')
    await app.choose('Status', 'closed')
    expect(app.listed()).not.toContain('New')
    await app.settle()
    expect(app.listed()).not.toContain('WEB-15')

    await app.choose('Show', 'closed')
    await app.settle()
    await app.enter(NEW, 'Still open')
    expect(app.listed()).toEqual(['WEB-15', 'WEB-6', 'WEB-2', 'WEB-1'])
  })

  test('keeps a new issue on top until the server has sorted it', async () => {
    const app = await openTracker()
    await app.choose('Sort by', 'title')
    await app.settle()
    await app.enter(NEW, 'Boxes overlap')
    await app.release(/^POST/)
    expect(app.listed().indexOf('WEB-15')).toBe(0)
    await app.settle()
    expect(app.listed().indexOf('WEB-15')).toBe(2)
  })

  test('stays on its page when an emptied last page fills again', async () => {
    const app = await openTracker()
    await app.press('Next')
    await app.settle()
    for (const id of app.listed()) await app.perform(() => app.colleague.delete(id))
    await app.settle()
    expect(app.pager()).toBe('Page 1 of 1')
    await app.perform(() => app.colleague.create('One more'))
    await app.settle()
    expect([app.pager(), app.listed()[0]]).toEqual(['Page 1 of 2', 'WEB-15'])
  })

  test('is not turned back by the reply for a page that was left', async () => {
    const app = await openTracker()
    await app.press('Refresh')
    await app.press('Next')
    await app.settle({ newestFirst: true })
    expect(app.pager()).toBe('Page 2 of 2')
  })

  test('keeps the highlight on a row that merges with a new one', async () => {
    const app = await openTracker()
    await app.enter(NEW, 'Twice')
    app.request(/^POST/).handle()
    await app.press('Refresh')
    await app.release(LIST)
    await app.open('WEB-15')
    await app.settle()
    expect(app.highlighted()).toEqual(['WEB-15'])
  })
})

describe('the status', () => {
  test('is "Saved", beside B, when A fails and B is saved', async () => {
    const app = await openTracker('WEB-14')
    await app.enter('Title', 'A')
    await app.enter('Title', 'B')
    await app.fail(/^PATCH/)
    expect([app.title(), app.progress()]).toEqual(['B', 'Saving…'])
    await app.settle()
    expect([app.title(), app.progress(), app.failures()]).toEqual(['B', 'Saved', []])
  })

  test('is "Not saved" beside typed text, until that is saved or typed back', async () => {
    const app = await openTracker('WEB-14')
    const saved = app.title()
    await app.type('Title', 'Typed')
    expect(app.progress()).toBe('Not saved')
    await app.type('Title', saved)
    await app.perform(() => app.colleague.edit('WEB-14', { title: 'Theirs' }))
    expect([app.title(), app.progress()]).toEqual(['Theirs', 'Saved'])
  })

  test.each([
    ['The title “Mine” is not saved.', app => app.enter('Title', 'Mine')],
    ['The status “closed” is not saved.', app => app.choose('Status', 'closed')],
    ['The priority “low” is not saved.', app => app.choose('Priority', 'low')],
    ['“Checkout fails on Safari” is not deleted.', app => app.press('Delete')],
  ])('comes with the error by the field, until a second try holds: %s', async (message, change) => {
    const app = await openTracker('WEB-14')
    await change(app)
    await app.fail(/^(PATCH|DELETE)/)
    await app.settle()
    expect([app.progress(), app.failures()]).toEqual(['Not saved', [`${message} The server answered 500.`]])
    await change(app)
    await app.settle()
    expect([app.progress(), app.failures(), app.elsewhere()]).toEqual([
      expect.stringMatching(/^(Saved|Deleted)/),
      [],
      [],
    ])
  })

  test('is "Saved" when only the reply was lost', async () => {
    const app = await openTracker('WEB-1')
    await app.enter('Title', 'Arrived')
    app.request(/^PATCH/).handle()
    await app.fail(/^PATCH/)
    await app.settle()
    expect([app.title(), app.progress(), app.failures()]).toEqual(['Arrived', 'Saved', []])
  })

  test.each([
    ['an issue', () => {}],
    ['an issue whose create is open', app => app.enter(NEW, 'Brief')],
  ])('is "Deleted" only once the server has deleted %s', async (_, prepare) => {
    const app = await openTracker('WEB-14')
    await prepare(app)
    await app.press('Delete')
    expect([app.progress(), app.elsewhere()]).toEqual(['Deleting…', []])
    await app.settle()
    expect([app.progress(), app.elsewhere()]).toEqual(['Deleted', []])
  })

  test('is not "Deleted" for an issue that was never created', async () => {
    const app = await openTracker()
    await app.enter(NEW, 'Doomed')
    await app.fail(/^POST/)
    expect(app.heading()).toBe('Choose an issue')
  })
})

describe('typed text', () => {
  test('stays when another row is opened', async () => {
    const app = await openTracker('WEB-14')
    await app.type('Title', 'Half a thought')
    await app.open('WEB-13')
    expect([app.progress(), app.elsewhere()]).toEqual(['Saved', ['WEB-14: The title “Half a thought” is not saved.']])
    await app.press('Open')
    expect([app.title(), app.progress(), app.elsewhere()]).toEqual(['Half a thought', 'Not saved', []])
  })

  test('stays when an earlier save of the same text is confirmed', async () => {
    const app = await openTracker('WEB-14')
    await app.enter('Title', 'A')
    await app.enter('Title', 'B')
    await app.type('Title', 'A')
    await app.settle()
    expect([app.title(), app.progress()]).toEqual(['A', 'Not saved'])
  })

  test('stays when two creates fail, and each can be filed again', async () => {
    const app = await openTracker()
    await app.enter(NEW, 'One')
    await app.enter(NEW, 'Two')
    await app.type(NEW, 'Three')
    await app.fail(/^POST/)
    await app.fail(/^POST/)
    expect(app.elsewhere()).toEqual([expect.stringContaining('“Two”'), expect.stringContaining('“One”')])
    await app.press('File as new')
    await app.press('File as new')
    await app.settle()
    expect([app.rows()[0][1], app.rows()[1][1], app.field(NEW).value]).toEqual(['One', 'Two', 'Three'])
    expect(app.elsewhere()).toEqual([])
  })

  test('stays when a colleague deletes its issue', async () => {
    const app = await openTracker('WEB-14')
    await app.type('Title', 'Orphan')
    await app.perform(() => app.colleague.delete('WEB-14'))
    expect([app.progress(), app.elsewhere()]).toEqual(['Deleted', ['WEB-14: The title “Orphan” is not saved.']])
  })

  test('keeps its field when the issue cannot be loaded again', async () => {
    const app = await openTracker('WEB-14')
    await app.choose('Priority', 'low')
    await app.perform(() => app.colleague.edit('WEB-14', { title: 'Theirs' }))
    await app.release(/^PATCH/)
    await app.type('Title', 'Mine')
    const field = app.field('Title')
    await app.fail(/^GET .*WEB-14$/)
    expect([field.isConnected, field.value, app.buttons('Try again').length]).toEqual([true, 'Mine', 1])
  })

  const leave = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))

  test.each([
    ['a typed title', app => app.type('Title', 'Typed'), true],
    ['a save that waits', app => app.enter('Title', 'Sent'), true],
    ['a create that waits', app => app.enter(NEW, 'Sent'), true],
    ['a delete that waits', app => app.press('Delete'), true],
    ['a half-written issue, which is stored', app => app.type(NEW, 'Half'), false],
  ])('is asked about at sign-out: %s', async (_, prepare, asksAtUnload) => {
    const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false)
    const app = await openTracker('WEB-14')
    await prepare(app)
    await app.press('Sign out')
    expect([confirm.mock.calls.length, app.heading(), leave()]).toEqual([1, expect.any(String), asksAtUnload])

    confirm.mockReturnValue(true)
    await app.press('Sign out')
    await app.press('As the web team')
    await app.settle()
    expect([app.elsewhere(), app.field(NEW).value, leave()]).toEqual([[], '', false])
  })

  test('is not asked about once it is saved', async () => {
    const confirm = vi.spyOn(window, 'confirm')
    const app = await openTracker('WEB-14')
    await app.enter('Title', ' Trimmed ')
    await app.settle()
    expect(leave()).toBe(false)
    await app.press('Sign out')
    expect([confirm.mock.calls, app.heading()]).toEqual([[], undefined])
  })
})
