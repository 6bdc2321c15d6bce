import { createCollection, createViewModel, derive, MissingEntityError } from 'themebind'
import { createRemoteViewModel } from 'themebind/remote'
import { describe, expect, test } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { begin, createIssues, observe, row } from '../../support/remote.js'

const titled = (id, title) => row(id, { title })

describe('fetch', () => {
  test('adds rows, and with `replace` takes their order and drops the others', async () => {
    const { issues, listed } = createIssues([1])
    expect(await issues.fetch(async () => [row(3), row(2), row(3)])).toEqual([3, 2])
    expect(listed()).toEqual([1, 3, 2])
    await issues.fetch(async () => [row(2), row(3)], { replace: true })
    expect(listed()).toEqual([2, 3])
  })

  test('of identical rows notifies nobody, also under a pending edit', async () => {
    const reply = () => [row(1, { due: new Date(5) }), row(2)]
    const { issues, view, edit } = createIssues([], { items: reply() })
    edit(2, { title: 'Mine' })
    const observers = [view(1), view(2), observe(issues.ids)]
    await issues.fetch(reply, { replace: true })
    for (const { listener } of observers) expect(listener).not.toHaveBeenCalled()
  })

  test('takes another order inside a row for a change', async () => {
    const { issues } = createIssues([], { items: [row(1, { labels: new Set('ab') })] })
    await issues.fetch(() => [row(1, { labels: new Set('ba') })])
    expect([...issues.get(1).labels]).toEqual(['b', 'a'])
  })

  test.each(['equals', 'merge'])('is all or nothing when `%s` throws in the middle', async option => {
    const picky = (known, incoming) => (known.id === 2 ? JSON.parse('{') : option === 'merge' && incoming)
    const { issues, listed, fetch } = createIssues([1, 2, 3], { [option]: picky })
    const [older, rows] = [fetch(), [titled(1, 'New'), row(4), titled(2, 'New')]]
    await expect(issues.fetch(() => rows, { replace: true })).rejects.toThrow(SyntaxError)
    expect(() => issues.upsert(rows)).toThrow(SyntaxError)
    expect(listed().map(issues.get)).toEqual([row(1), row(2), row(3)])
    await older.reply([titled(1, 'Older'), row(5)])
    expect([issues.get(1).title, listed()]).toEqual(['Older', [1, 2, 3, 5]])
  })

  test.each([
    ['a row with no id', [row(2), {}], 'no id'],
    ['an envelope', { rows: [row(2)] }, 'iterable'],
    ['nothing', undefined, 'iterable'],
  ])('rejects %s, and changes nothing', async (_name, reply, message) => {
    const { issues, listed } = createIssues([1])
    await expect(issues.fetch(async () => reply, { replace: true })).rejects.toThrow(message)
    expect(listed()).toEqual([1])
  })
})

describe('the later wins, row by row', () => {
  test('a slow fetch undoes no edit, push, delete or create', async () => {
    const { issues, fetch, edit, remove, create, listed } = createIssues([1, 2, 3, 4])
    const slow = fetch({ replace: true })
    await edit(1, { title: 'Edited' }).reply()
    issues.upsert(row(2))
    await remove(3).reply()
    issues.remove(5)
    await create(row('saved')).reply(row(6))
    create(row('pending'))
    await slow.reply([1, 2, 3, 4, 5].map(id => titled(id, 'Fetched')))
    expect([slow.outcome.value, listed()]).toEqual([
      [1, 2, 4],
      [1, 2, 4, 'saved', 'pending'],
    ])
    expect([1, 2, 4].map(id => issues.get(id).title)).toEqual(['Edited', 'Issue 2', 'Fetched'])
  })

  test('a fetch or a load dates from when it began', async () => {
    const { issues, fetch, view, loads } = createIssues()
    const first = fetch()
    view(1)
    view(2)
    const last = fetch()
    await last.reply([titled(2, 'Last'), titled(3, 'Last')])
    await first.reply([1, 2, 3].map(id => titled(id, 'First')))
    await loads[0].reply(titled(1, 'Loaded'))
    await loads[1].reply(titled(2, 'Loaded'))
    expect([1, 2, 3].map(id => issues.get(id).title)).toEqual(['Loaded', 'Last', 'Last'])
  })

  test('a list of every row also speaks for rows that were never here', async () => {
    const { fetch, listed } = createIssues()
    const [first, last] = [fetch({ replace: true }), fetch({ replace: true })]
    await last.reply([row(2), row(1)])
    await first.reply([row(1), row(2), row(3)])
    expect([first.outcome.value, listed()]).toEqual([
      [1, 2],
      [2, 1],
    ])
  })

  test('a slow fetch does not bring back a row that was created and deleted meanwhile', async () => {
    const { fetch, create, remove, listed } = createIssues()
    const slow = fetch()
    await create(row('new')).reply(row(1))
    await remove('new').reply()
    await slow.reply([row(1)])
    expect([slow.outcome.value, listed()]).toEqual([[], []])
  })

  test("an edit's reply brings back no removed row", async () => {
    const { issues, edit, loads } = createIssues([1])
    const editing = edit(1, { title: 'Mine' })
    issues.remove(1)
    await editing.reply(titled(1, 'Mine'))
    expect([issues.has(1), editing.outcome, loads]).toEqual([false, { value: titled(1, 'Mine') }, []])
  })

  test.each([1, 'new'])("a create's reply brings back no row that was removed as %j", async id => {
    const { issues, create, listed } = createIssues()
    const creating = create(row('new'))
    issues.remove(id)
    await creating.reply(row(1))
    expect(listed()).toEqual([])
  })

  test('a create holds after an earlier removal of its id, and after a reply that did not know it yet', async () => {
    const { issues, create, fetch, view, loads, listed } = createIssues([1])
    fetch()
    issues.remove(1)
    const creates = [create(row(1)), create(row('new'))]
    view(2)
    await loads[0].reply(null)
    issues.replaceAll([])
    await creates[0].reply(row(1))
    await creates[1].reply(row(2))
    expect(listed()).toEqual([1, 'new'])
  })

  test('an edit that crossed a push loads its row again, and one that did not does not', async () => {
    const { issues, edit, fetch, loads } = createIssues([1])
    issues.upsert(titled(1, 'Before'))
    const first = edit(1, { title: 'First' })
    await fetch().reply([row(1)])
    await first.reply()
    expect(loads).toEqual([])
    const second = edit(1, { title: 'Second' })
    issues.upsert(titled(1, 'Colleague'))
    await second.reply(titled(1, 'Second'))
    expect(issues.get(1).title).toBe('Second')
    await loads[0].reply(titled(1, 'Colleague'))
    expect(issues.get(1).title).toBe('Colleague')
  })
})

describe('after an edit that crossed a push', () => {
  /** The edit of the labels was answered before the colleague's rename, which came first all the same. */
  async function cross(push = issues => issues.upsert(titled(1, 'Colleague'))) {
    const setup = createIssues([1])
    const [open, editing] = [setup.view(1), setup.edit(1, { labels: [] })]
    push(setup.issues)
    await editing.reply(row(1, { labels: [] }))
    return { ...setup, open }
  }
  const both = row(1, { title: 'Colleague', labels: [] })

  test.each([
    ['a row', undefined],
    ['a patch', issues => issues.update(1, { title: 'Colleague' })],
    ['a function', issues => issues.update(1, issue => ({ ...issue, title: 'Colleague' }))],
  ])('of %s, both stay, and a load that fails shows until it is retried', async (_name, push) => {
    const { open, loads } = await cross(push)
    expect(open.getSnapshot()).toEqual({ status: 'ready', data: both })
    await loads[0].fail(Error('500'))
    const failed = open.getSnapshot()
    expect(failed).toMatchObject({ status: 'failed', data: both, error: Error('500') })
    failed.retry()
    failed.retry()
    expect([open.getSnapshot().status, loads.length]).toEqual(['ready', 2])
    await loads[1].fail(Error('Again'))
    open.getSnapshot().retry()
    await loads[2].reply({ ...both, version: 3 })
    expect(open.getSnapshot()).toEqual({ status: 'ready', data: { ...both, version: 3 } })
  })

  test('the failure outlasts a patch, and ends with a whole row or a delete', async () => {
    const [pushed, deleted] = [await cross(), await cross()]
    for (const { loads } of [pushed, deleted]) await loads[0].fail(Error('500'))
    pushed.issues.update(1, { votes: 1 })
    expect(pushed.open.getSnapshot()).toMatchObject({ status: 'failed', data: { votes: 1 } })
    pushed.issues.upsert(both)
    deleted.remove(1)
    expect([pushed, deleted].map(({ open }) => open.getSnapshot().status)).toEqual(['ready', 'stale'])
  })

  test('the failure of a row does not hide that another is gone', async () => {
    const { issues, loads } = await cross()
    const joined = observe(createRemoteViewModel({ select: () => [1, 2].map(issues.require) }).for())
    await loads[0].fail(Error('500'))
    await loads[1].reply(null)
    expect(joined.getSnapshot().status).toBe('missing')
  })

  test('a whole row aborts the load, and a view that leaves does not', async () => {
    const { issues, open, loads } = await cross()
    open.stop()
    await nextTask()
    expect(loads[0].args[1].aborted).toBe(false)
    issues.upsert(both)
    expect([loads[0].args[1].aborted, loads.length]).toEqual([true, 1])
  })

  test.each([
    ['an empty reply', ({ edit }) => edit(1, { votes: 1 }).reply()],
    ['a pushed patch', ({ issues }) => issues.update(1, { votes: 1 })],
  ])('%s is laid over the load', async (_name, patch) => {
    const setup = await cross()
    await patch(setup)
    await setup.loads[0].reply(titled(1, 'Loaded'))
    expect([setup.issues.get(1), setup.loads.length]).toEqual([row(1, { title: 'Loaded', votes: 1 }), 1])
  })

  test('an update by a function starts the load over', async () => {
    const { issues, loads } = await cross()
    const vote = () => issues.update(1, issue => ({ ...issue, votes: 1 }))
    vote()
    await loads[1].reply(row(1, { title: 'Loaded', votes: 1 }))
    void issues.reload(1)
    vote()
    expect([issues.get(1).title, loads.map(({ args }) => args[1].aborted)]).toEqual(['Loaded', [true, false, false]])
  })
})

describe('clear', () => {
  const missing = { status: 'missing', data: undefined }

  test('makes every observed view missing, and loads nothing', async () => {
    const { issues, view, loads, listed } = createIssues([1, 2])
    const views = [1, 2, 3, 4].map(view)
    issues.remove(2)
    await loads[0].fail(Error('500'))
    issues.clear()
    await loads[1].reply(row(4))
    expect(views.map(each => each.getSnapshot())).toEqual(views.map(() => missing))
    expect([listed(), loads.length, loads[1].args[1].aborted]).toEqual([[], 2, true])
    await issues.fetch(() => [titled(1, 'Next user')])
    issues.remove(1)
    expect(views[0].getSnapshot()).toEqual({ status: 'stale', data: titled(1, 'Next user') })
  })

  test('takes the last good data of views that are unobserved, hydrated, or stale for another reason', () => {
    const { issues, model } = createIssues([1])
    const plain = createCollection({ items: [row(1)] })
    const joined = createRemoteViewModel({ select: id => plain.require(id) && issues.get(id) }).for(1)
    const views = [model.for(1), model.for(1), joined]
    views[0].getSnapshot()
    views[1].getServerSnapshot()
    observe(joined)
    plain.remove(1)
    issues.clear()
    expect(views.map(each => each.getSnapshot().data)).toEqual([undefined, undefined, undefined])
  })

  test('reaches a view that reads only through a derived value', () => {
    const { issues } = createIssues([1])
    const title = observe(derive(() => issues.require(1).title))
    const view = createRemoteViewModel({ select: title.getSnapshot }).for()
    view.getSnapshot()
    issues.clear()
    expect(view.getSnapshot()).toEqual(missing)
  })

  test('takes the last good data of plain views too', () => {
    const { issues } = createIssues([1])
    const users = createCollection({ items: [row(1)] })
    const title = observe(derive(() => issues.require(1).title))
    const selects = [() => issues.require(1), () => users.require(1) && issues.get(1), title.getSnapshot]
    const views = selects.map(select => observe(createViewModel({ select }).for()))
    const unrelated = observe(createViewModel({ select: users.require }).for(1))
    users.remove(1)
    issues.clear()
    expect(views.map(each => each.getSnapshot())).toEqual([missing, missing, missing])
    expect(unrelated.getSnapshot()).toEqual({ status: 'stale', data: row(1) })
  })

  test('reaches a view that reads another view first', () => {
    const [{ issues }, other] = [createIssues([1]), createIssues([1])]
    const inner = other.model.for(1)
    const view = createViewModel({
      select: () => [inner.getSnapshot(), issues.get(1), other.issues.require(1)],
    }).for()
    view.getSnapshot()
    other.issues.remove(1)
    issues.clear()
    expect(view.getSnapshot()).toEqual(missing)
  })

  test('leaves the views of another collection alone', () => {
    const [cleared, other] = [createIssues([1]), createIssues([1])]
    const open = other.view(1)
    other.issues.remove(1)
    cleared.issues.clear()
    expect(open.getSnapshot()).toEqual({ status: 'stale', data: row(1) })
  })

  test('rejects open changes as gone, sends no waiting one, and gives an open fetch no ids', async () => {
    const { issues, edit, remove, create, fetch, listed, loads } = createIssues([1, 2])
    const [sent, waiting] = [[edit(1, {}), remove(2), create(row('new'))], edit(1, {})]
    const [fetches, reloading] = [[fetch(), fetch()], begin(() => issues.reload(1))]
    issues.clear()
    await nextTask()
    for (const { outcome } of [...sent, waiting]) expect(outcome.error).toBeInstanceOf(MissingEntityError)
    await Promise.all([sent[0].reply(row(1)), sent[1].fail(), sent[2].reply(row(3)), loads[0].reply(row(1))])
    await Promise.all([fetches[0].reply([row(1)]), fetches[1].fail()])
    expect([...fetches, reloading].map(each => each.outcome)).toEqual([
      { value: [] },
      { value: [] },
      { value: undefined },
    ])
    expect([listed(), waiting.calls, issues.isSaving(1)]).toEqual([[], [], false])
  })

  test('lets the next user load a row, and use a temporary id, that the last one had', async () => {
    const { issues, view, create, loads, listed } = createIssues([1])
    await create(row('new')).reply(row(2))
    const open = view(1)
    issues.clear()
    open.stop()
    view(1)
    await create(row('new')).reply(row(3))
    expect([loads.length, listed(), issues.has(2)]).toEqual([1, ['new'], false])
  })
})
