import { createCollection, createViewModel, derive, effect } from 'themebind'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { describe, expect, test } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { begin, createIssues, observe, row } from '../../support/remote.js'

const loading = { status: 'loading', data: undefined }
const missing = { status: 'missing', data: undefined }

describe('an observed view', () => {
  test('loads an absent row once, however many ask', async () => {
    const { view, loads } = createIssues()
    const views = [view(1), view(1)]
    expect(views.map(each => each.getSnapshot())).toEqual([loading, loading])
    await loads[0].reply(row(1))
    expect(views[1].getSnapshot()).toEqual({ status: 'ready', data: row(1) })
    expect(loads.map(({ args: [id, signal] }) => [id, signal.aborted])).toEqual([[1, false]])
    expect(views[0].listener).toHaveBeenCalledTimes(1)
  })

  test.each([undefined, null])('is missing when the load gives %s', async answer => {
    const { view, loads } = createIssues()
    const first = view(1)
    await loads[0].reply(answer)
    expect([first.getSnapshot(), view(1).getSnapshot(), loads.length]).toEqual([missing, missing, 1])
  })

  test('shows a failure, and loads once more on retry', async () => {
    const { view, loads } = createIssues()
    const [first, error] = [view(1), Error('500')]
    await loads[0].fail(error)
    const failed = first.getSnapshot()
    expect(failed).toMatchObject({ status: 'failed', data: undefined, error })
    expect([view(1).getSnapshot().status, loads.length]).toEqual(['failed', 1])
    failed.retry()
    failed.retry()
    expect([first.getSnapshot(), loads.length]).toEqual([loading, 2])
    await loads[1].reply(null)
    failed.retry()
    expect([first.getSnapshot(), loads.length]).toEqual([missing, 2])
  })

  test('shows a load that throws, or gives another row, as a failure', async () => {
    const { view } = createIssues([], { load: id => (id === 'bad' ? JSON.parse('{') : row(Number(id))) })
    const views = [view('bad'), view('7')]
    await nextTask()
    expect(views[0].getSnapshot().error).toBeInstanceOf(SyntaxError)
    expect(views[1].getSnapshot().error.message).toBe('Expected the id "7" (string), not "7" (number)')
  })

  test('follows a join, and keeps its last good data while the next row loads or fails', async () => {
    const [issues, users] = [createIssues(), createIssues()]
    const select = id => users.issues.require(issues.issues.require(id).by).title
    const view = observe(createRemoteViewModel({ select }).for(1))
    await issues.loads[0].reply(row(1, { by: 'a' }))
    expect(view.getSnapshot()).toEqual(loading)
    await users.loads[0].reply(row('a'))
    issues.issues.update(1, { by: 'b' })
    expect(view.getSnapshot()).toEqual({ status: 'loading', data: 'Issue a' })
    await users.loads[1].fail(Error('500'))
    issues.issues.update(1, { title: 'Unrelated' })
    expect(view.getSnapshot()).toMatchObject({ status: 'failed', data: 'Issue a' })
    expect([issues.loads.length, users.loads.length]).toEqual([1, 2])
  })

  test('loads through a derived value, and sees a removal through it', async () => {
    const { issues, loads } = createIssues()
    const title = derive(() => issues.require(1).title)
    expect(title.getSnapshot).toThrow('No item')
    const view = observe(createRemoteViewModel({ select: title.getSnapshot }).for())
    await loads[0].reply(row(1))
    issues.remove(1)
    expect([view.getSnapshot(), loads.length]).toEqual([{ status: 'stale', data: 'Issue 1' }, 1])
  })

  test('treats a plain collection as a plain view does, and lets other errors through', () => {
    const plain = createCollection({ items: [row(1)] })
    const model = createRemoteViewModel({ select: id => (id ? plain.require(id).title : JSON.parse('{')) })
    const view = observe(model.for(1))
    plain.remove(1)
    expect([view.getSnapshot(), model.for(2).getSnapshot()]).toEqual([{ status: 'stale', data: 'Issue 1' }, missing])
    expect(model.for(0).getSnapshot).toThrow(SyntaxError)
  })

  test('compares its data with `equals`', () => {
    const { issues } = createIssues([1])
    const equals = (a, b) => a.title === b.title
    const view = observe(createRemoteViewModel({ select: issues.require, equals }).for(1))
    issues.update(1, { labels: [] })
    expect(view.listener).not.toHaveBeenCalled()
  })

  test('stays loading when a list from before its load lacks the row', async () => {
    const { view, fetch, loads } = createIssues()
    const older = fetch({ replace: true })
    const open = view(1)
    await older.reply([])
    expect(open.getSnapshot()).toEqual(loading)
    await loads[0].reply(row(1))
    expect(open.getSnapshot().status).toBe('ready')
  })
})

test('nothing but an observed remote view loads', () => {
  const { issues, model, loads } = createIssues([2])
  expect(model.for(1).getSnapshot()).toEqual(loading)
  observe(derive(() => issues.require(1), { fallback: () => 0 }))
  observe(createViewModel({ select: issues.require }).for(1))
  observe(createRemoteViewModel({ select: () => [issues.get(1), issues.has(1)] }).for())
  observe(issues.query({ where: () => issues.require(1) }))
  expect(loads).toEqual([])
})

test('a server renders only `items`, and the rest as loading', () => {
  const { issues, model, loads, listed } = createIssues([1])
  issues.replaceAll([row(2)])
  const seen = model.for(2)
  seen.getSnapshot()
  expect([model.for(1).getServerSnapshot().data, seen.getServerSnapshot()]).toEqual([row(1), loading])
  expect([issues.ids.getServerSnapshot(), listed(), loads]).toEqual([[1], [2], []])
})

test('a row that went between a render and its subscription is loaded, and one that came is not', () => {
  const { issues, model, loads } = createIssues([1])
  const [hydrated, rendered] = [model.for(1), model.for(2)]
  hydrated.getServerSnapshot()
  rendered.getSnapshot()
  issues.replaceAll([row(2)])
  expect(observe(hydrated).getSnapshot()).toEqual({ status: 'loading', data: row(1) })
  expect([observe(rendered).getSnapshot().status, loads.map(({ args }) => args[0])]).toEqual(['ready', [1]])
})

describe('a load', () => {
  test('is aborted when the last view leaves, and its reply is ignored', async () => {
    const { issues, view, loads } = createIssues()
    const views = [view(1), view(1)]
    const signal = loads[0].args[1]
    views[0].stop()
    await nextTask()
    expect(signal.aborted).toBe(false)
    views[1].stop()
    await nextTask()
    await loads[0].reply(row(1))
    expect([signal.aborted, issues.has(1)]).toEqual([true, false])
    expect([view(1).getSnapshot(), loads.length]).toEqual([loading, 2])
  })

  test('carries on for a view that takes over at once', async () => {
    const { view, loads } = createIssues()
    view(1).stop()
    view(1)
    await nextTask()
    expect(loads.map(({ args }) => args[1].aborted)).toEqual([false])
  })

  test('is aborted when the row is pushed, and its failure does not show', async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    issues.upsert(row(1))
    expect(loads[0].args[1].aborted).toBe(true)
    await loads[0].fail(Error('aborted'))
    expect(open.getSnapshot().status).toBe('ready')
  })

  test.each(['fail', 'reply'])('that ended with %s is forgotten once nobody observes the id', async end => {
    const { view, loads } = createIssues()
    const first = view(1)
    await loads[0][end](null)
    first.stop()
    expect([view(1).getSnapshot(), loads.length]).toEqual([loading, 2])
  })
})

describe('a row that goes while observed is stale at once, and is not loaded', () => {
  test.each([
    ['removed', ({ issues }) => issues.remove(1)],
    ['replaced', ({ issues }) => issues.replaceAll([])],
    ['left out of a list of every row', ({ fetch }) => fetch({ replace: true }).reply([])],
    ['being deleted', ({ remove }) => remove(1)],
    ['deleted', ({ remove }) => remove(1).reply()],
  ])('%s', async (_name, go) => {
    const setup = createIssues([1])
    const open = setup.view(1)
    await go(setup)
    expect(open.getSnapshot()).toEqual({ status: 'stale', data: row(1) })
    expect([setup.view(1).getSnapshot(), setup.loads]).toEqual([missing, []])
  })

  test('a failed create', async () => {
    const { create, view, loads } = createIssues()
    const creating = create(row('new'))
    const open = view('new')
    await creating.fail()
    expect([open.getSnapshot(), loads]).toEqual([{ status: 'stale', data: row('new') }, []])
  })
})

describe('reload', () => {
  test('leaves a row ready while it waits, and when it rejects', async () => {
    const { issues, view, loads } = createIssues([1])
    const open = view(1)
    const reloading = begin(() => issues.reload(1))
    await loads[0].fail(Error('500'))
    expect(reloading.outcome.error.message).toBe('500')
    expect(open.listener).not.toHaveBeenCalled()
    issues.remove(1)
    expect(open.getSnapshot().status).toBe('stale')
  })

  test('removes a row that the server no longer has, and brings it back', async () => {
    const { issues, view, loads } = createIssues([1])
    const open = view(1)
    void issues.reload(1)
    await loads[0].reply(null)
    expect(open.getSnapshot().status).toBe('stale')
    void issues.reload(1)
    expect(open.getSnapshot()).toEqual({ status: 'loading', data: row(1) })
    await loads[1].reply(row(1))
    expect(open.getSnapshot().status).toBe('ready')
  })

  test('serves a view that comes, and outlasts one that goes', async () => {
    const { issues, view, loads } = createIssues()
    const reloading = begin(() => issues.reload(1))
    view(1).stop()
    await nextTask()
    await loads[0].reply(row(1))
    expect([reloading.outcome, issues.get(1), loads.length]).toEqual([{ value: undefined }, row(1), 1])
  })

  test('shows only the failure of the latest load', async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    begin(() => issues.reload(1))
    await loads[0].fail(Error('first'))
    expect(open.getSnapshot()).toEqual(loading)
    await loads[1].fail(Error('second'))
    expect(open.getSnapshot().error.message).toBe('second')
  })

  test('that fails is made good by an earlier load that finds the row', async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    begin(() => issues.reload(1))
    await loads[1].fail(Error('500'))
    await loads[0].reply(row(1))
    expect(open.getSnapshot()).toEqual({ status: 'ready', data: row(1) })
  })

  test('that fails after the row was removed leaves it gone', async () => {
    const { issues, view, loads } = createIssues()
    begin(() => issues.reload(1))
    const open = view(1)
    issues.remove(1)
    await loads[0].fail(Error('500'))
    expect(open.getSnapshot()).toEqual(missing)
  })

  test('in an effect makes no dependency', () => {
    const { issues, loads } = createIssues([1])
    const stop = effect(() => void issues.reload(1))
    issues.update(1, { title: 'Pushed' })
    stop()
    expect(loads).toHaveLength(1)
  })
})

describe('with no `load`', () => {
  test('an absent row is missing, on a server too, and `reload` rejects', async () => {
    const issues = createRemoteCollection()
    const view = observe(createRemoteViewModel({ select: issues.require }).for(1))
    expect([view.getSnapshot(), view.getServerSnapshot()]).toEqual([missing, missing])
    await expect(issues.reload(1)).rejects.toThrow('needs a load function')
    issues.upsert(row(1))
    expect(view.getSnapshot().status).toBe('ready')
  })

  test('an edit that crossed a push keeps both', async () => {
    const { issues, edit, view } = createIssues([1], { load: undefined })
    const [open, editing] = [view(1), edit(1, { title: ' Mine ' })]
    issues.update(1, { labels: [] })
    await editing.reply(row(1, { title: 'Mine', version: 2 }))
    expect(open.getSnapshot()).toEqual({ status: 'ready', data: row(1, { title: 'Mine', labels: [], version: 2 }) })
  })
})

test.each([undefined, null])('a view of the id %s is missing, and loads nothing', id => {
  const { view, loads } = createIssues()
  expect([view(id).getSnapshot(), view(id).getServerSnapshot(), loads]).toEqual([missing, missing, []])
})

test.each([0, ''])('%j is an id like any other', id => {
  const { view, loads } = createIssues()
  expect([view(id).getSnapshot(), loads[0].args[0]]).toEqual([loading, id])
})

test('a load may write its own row before it returns', async () => {
  const { issues, view } = createIssues([], { load: id => (issues.upsert(row(id)), row(id, { title: 'Older' })) })
  const open = view(1)
  await nextTask()
  expect(open.getSnapshot()).toEqual({ status: 'ready', data: row(1) })
})

test('a draft takes the place of a failure under its id, and leaves none behind', async () => {
  const { view, create, loads } = createIssues()
  const open = view('uuid')
  await loads[0].fail(Error('404'))
  const creating = create(row('uuid'))
  expect(open.getSnapshot().status).toBe('ready')
  await creating.fail()
  expect([open.getSnapshot().status, loads.length]).toEqual(['stale', 1])
})

test('a row that an older fetch brings ends the failure of its load', async () => {
  const { view, fetch, loads } = createIssues()
  const [older, open] = [fetch(), view(1)]
  await loads[0].fail(Error('500'))
  await older.reply([row(1)])
  expect(open.getSnapshot()).toEqual({ status: 'ready', data: row(1) })
})

test('a collection with a row that has no id says so', () => {
  expect(() => createRemoteCollection({ items: [{}] })).toThrow('no id')
})
