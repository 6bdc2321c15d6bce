import { derive, MissingEntityError } from 'themebind'
import { createRemoteViewModel } from 'themebind/remote'
import { describe, expect, test } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { begin, createIssues, endpoint, Issue, observe, row } from '../../support/remote.js'

const gone = { error: expect.any(MissingEntityError) }

describe('a pending change', () => {
  test('shows at once, and gives the confirmed row', async () => {
    const { issues, edit } = createIssues([1, 2])
    const [saving, other] = [1, 2].map(id => observe(derive(() => issues.isSaving(id))))
    const editing = edit(1, { title: ' Mine ' })
    expect([issues.get(1).title, saving.getSnapshot(), editing.calls[0].args]).toEqual([' Mine ', true, [1]])
    await editing.reply(row(1, { title: 'Mine' }))
    expect([issues.get(1).title, saving.getSnapshot()]).toEqual(['Mine', false])
    expect(editing.outcome.value).toBe(issues.get(1))
    expect(other.listener).not.toHaveBeenCalled()
  })

  test.each([undefined, null, ''])('is confirmed by the empty reply %j, over what was fetched since', async reply => {
    const { issues, edit, fetch } = createIssues([1])
    const editing = edit(1, { title: 'Mine' })
    await fetch().reply([row(1, { labels: [] })])
    await editing.reply(reply)
    expect(issues.get(1)).toEqual(row(1, { title: 'Mine', labels: [] }))
    expect(editing.outcome).toEqual({ value: issues.get(1) })
  })

  test('that fails drops only itself, and rejects only its own promise', async () => {
    const { issues, edit } = createIssues([1])
    const [first, second] = [edit(1, { title: 'Lost' }), edit(1, { labels: [] })]
    await first.fail(Error('500'))
    expect([issues.get(1), first.outcome, second.outcome]).toEqual([
      row(1, { labels: [] }),
      { error: Error('500') },
      undefined,
    ])
    await second.reply()
    expect([second.outcome.value, issues.isSaving(1)]).toEqual([row(1, { labels: [] }), false])
  })

  test('waits for those before it on its row, and for no other row', async () => {
    const { issues, edit, remove } = createIssues([1, 2])
    const changes = [edit(1, { title: 'A' }), edit(1, { title: 'B' }), remove(1), edit(2, { title: 'C' })]
    const sent = () => changes.map(change => change.calls.length)
    expect(sent()).toEqual([1, 0, 0, 1])
    await changes[0].reply(row(1, { title: 'A' }))
    expect(sent()).toEqual([1, 1, 0, 1])
    await changes[1].reply()
    await changes[2].fail()
    expect(issues.get(1).title).toBe('B')
  })

  test('stays on top of pushes, which write the row under it', async () => {
    const { issues, edit } = createIssues([1])
    const editing = edit(1, { title: 'Mine' })
    issues.update(1, below => ({ ...below, labels: [below.title] }))
    expect(issues.get(1)).toEqual(row(1, { title: 'Mine', labels: ['Issue 1'] }))
    await editing.fail()
    expect(issues.get(1)).toEqual(row(1, { labels: ['Issue 1'] }))
  })

  test('shows when `equals` looks only at a version', async () => {
    const { issues, edit } = createIssues([1], { equals: (a, b) => a.version === b.version })
    issues.upsert(row(1, { title: 'Same version' }))
    expect(issues.get(1)).toEqual(row(1))
    const editing = edit(1, { title: 'Mine' })
    expect(issues.get(1).title).toBe('Mine')
    await editing.reply()
    expect(issues.get(1).title).toBe('Mine')
  })

  test('keeps the methods of a class instance', () => {
    const { issues, edit } = createIssues([], { items: [new Issue(row(1))] })
    edit(1, { title: 'b' })
    expect(issues.get(1).shout()).toBe('B')
  })

  test('whose `send` throws is a failure like any other', async () => {
    const { issues } = createIssues([1])
    await expect(issues.edit(1, { title: 'Mine' }, () => JSON.parse('{'))).rejects.toThrow(SyntaxError)
    expect([issues.get(1), issues.isSaving(1)]).toEqual([row(1), false])
  })

  test('is a copy of its patch', async () => {
    const { issues, edit } = createIssues([1])
    const form = { title: 'Saved' }
    const editing = edit(1, form)
    form.title = 'Typed since'
    issues.update(1, { labels: [] })
    expect(issues.get(1).title).toBe('Saved')
    await editing.reply()
    expect(issues.get(1).title).toBe('Saved')
  })

  test('of an observed class instance shows one instance, also once it is confirmed', async () => {
    const { edit, view, issues } = createIssues([], { items: [new Issue(row(1))] })
    const open = view(1)
    const editing = edit(1, { title: 'Mine' })
    void issues.reload(1)
    await editing.reply()
    expect(open.getSnapshot().data.shout()).toBe('MINE')
    expect(open.listener).toHaveBeenCalledTimes(1)
  })

  test('rejects a patch or a reply with another id, and a reply with none', async () => {
    const { issues, edit, create, listed } = createIssues([1, 2])
    const changes = [edit(1, { id: 2 }), edit(1, { title: 'A' }), edit(2, { title: 'B' }), create(row('new'))]
    await changes[1].reply(row(2))
    await changes[2].reply({ ok: true })
    await changes[3].reply()
    expect(changes.map(change => change.outcome.error.message)).toEqual(
      [/Expected the id "1"/, /Expected the id "1"/, /no id/, /no id/].map(text => expect.stringMatching(text)),
    )
    expect(() => issues.update(1, { id: 2 })).toThrow('Expected the id "1"')
    expect([listed().map(issues.get), changes[0].calls]).toEqual([[row(1), row(2)], []])
  })
})

describe('a delete', () => {
  test('that fails returns the row to its place, in `ids` and among the ties of a query', async () => {
    const { issues, remove, listed } = createIssues([1, 2, 3])
    const tied = observe(issues.query({ where: issue => issue.labels.length, sortBy: issue => issue.labels[0] }))
    const [before, removing] = [issues.get(2), remove(2)]
    issues.upsert(row(4))
    expect([listed(), tied.getSnapshot(), issues.has(2), issues.isSaving(2)]).toEqual([
      [1, 3, 4],
      [1, 3, 4],
      false,
      true,
    ])
    await removing.fail()
    expect([listed(), tied.getSnapshot()]).toEqual([
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ])
    expect(issues.get(2)).toBe(before)
  })

  test('keeps its row hidden through a refetch, which still lists it in case it fails', async () => {
    const { remove, fetch, listed } = createIssues([1, 2, 3])
    const [removing, fetching] = [remove(2), fetch({ replace: true })]
    await fetching.reply([row(3), row(2), row(1)])
    expect([listed(), fetching.outcome.value]).toEqual([
      [3, 1],
      [3, 2, 1],
    ])
    await removing.fail()
    expect(listed()).toEqual([3, 2, 1])
  })
})

test('a change to a row that is gone is not sent, and rejects', async () => {
  const { issues, edit, remove, create } = createIssues([1, 2])
  remove(1)
  const [open, creating] = [edit(2, { title: 'Sent' }), create(row('new'))]
  const unsent = [edit(9, {}), remove(9), edit(1, {}), remove(1), edit(2, {}), remove(2), edit('new', {})]
  issues.remove(2)
  await open.reply(row(2))
  await creating.fail()
  expect(unsent.map(change => [change.calls, change.outcome])).toEqual(unsent.map(() => [[], gone]))
  expect([issues.isSaving(2), issues.isSaving('new')]).toEqual([false, false])
})

describe('a temporary id', () => {
  test('finds the row after the server gives another, and stays the one that is listed', async () => {
    const { issues, create, fetch, view, listed, loads } = createIssues([1])
    const creating = create(row('new'))
    const [ids, sorted, open] = [observe(issues.ids), observe(issues.query({ sortBy: 'labels' })), view('new')]
    await creating.reply(row(2))
    expect([issues.get('new'), issues.require(2), creating.outcome.value]).toEqual([row(2), row(2), row(2)])
    const fetching = fetch({ replace: true })
    await fetching.reply([row(1), row(2, { title: 'Fetched' })])
    expect([fetching.outcome.value, listed(), sorted.getSnapshot()]).toEqual([
      [1, 'new'],
      [1, 'new'],
      [1, 'new'],
    ])
    expect([open.getSnapshot().data.title, loads]).toEqual(['Fetched', []])
    expect(ids.listener).not.toHaveBeenCalled()
    issues.remove(2)
    expect([open.getSnapshot().status, listed()]).toEqual(['stale', [1]])
  })

  test('never reaches the server', async () => {
    const { issues, create, edit, remove, loads } = createIssues()
    const creating = create(row('new'))
    const editing = edit('new', { ...issues.get('new'), title: 'Typed' })
    await issues.reload('new')
    await creating.reply(row(2))
    expect([issues.get(2), issues.isSaving(2)]).toEqual([row(2, { title: 'Typed' }), true])
    await editing.reply()
    expect(issues.get('new').id).toBe(2)
    void issues.reload('new')
    expect([editing, remove('new'), { calls: loads }].map(({ calls }) => calls[0].args[0])).toEqual([2, 2, 2])
  })

  test('that is taken rejects, and is free again after a failure', async () => {
    const { issues, create, remove, view } = createIssues([1, 2])
    remove(2)
    await create(row('used')).reply(row(3))
    const first = create(row('new'))
    view('new')
    const taken = [1, 2, 3, 'used', 'new'].map(id => create(row(id, { title: 'Again' })))
    await first.fail()
    for (const { calls, outcome } of taken)
      expect([calls, outcome.error.message]).toEqual([[], expect.stringMatching('is taken')])
    await create(row('new')).reply(row(4))
    expect([issues.get(1), issues.get('new')]).toEqual([row(1), row(4)])
  })

  test('may be the one that the server keeps', async () => {
    const { issues, create, listed } = createIssues()
    const creating = create(row('uuid'))
    issues.upsert(row('uuid', { title: 'Pushed' }))
    await creating.reply(row('uuid'))
    expect([listed(), issues.get('uuid').title]).toEqual([['uuid'], 'Pushed'])
  })

  test('is joined to a row that arrived first, with its views and its changes', async () => {
    const { issues, create, edit, view, listed, loads } = createIssues()
    const creating = create(row('new'))
    const early = edit('new', { step: 1 })
    issues.upsert(row(2, { title: 'Pushed' }))
    const [open, sent, late] = [view(2), edit(2, { labels: [] }), edit(2, { step: 2 })]
    await creating.reply(row(2))
    expect([listed(), open.getSnapshot().data]).toEqual([['new'], row(2, { title: 'Pushed', labels: [], step: 2 })])
    expect([creating.outcome.value.title, early.calls]).toEqual(['Pushed', []])
    for (const change of [sent, early, late]) await change.reply()
    expect([issues.get('new').step, issues.isSaving('new')]).toEqual([2, false])
    issues.remove('new')
    expect([open.getSnapshot().status, loads]).toEqual(['stale', []])
  })

  test("ends the wait of a view that was loading the server's id", async () => {
    const { create, view, loads } = createIssues()
    const [creating, open] = [create(row('new')), view(2)]
    await creating.reply(row(2))
    expect([open.getSnapshot().data, loads[0].args[1].aborted]).toEqual([row(2), true])
  })

  test('leaves no row behind that was written under it', async () => {
    const { issues, create } = createIssues()
    const creating = create(row('new'))
    issues.upsert(row('new'))
    await creating.reply(row(2))
    issues.remove(2)
    expect(issues.update('new', {})).toBe(false)
  })

  test('works with a key that is a function', async () => {
    const { issues, create, listed } = createIssues([], { key: issue => `#${issue.id}` })
    await create(row('new')).reply(row(2))
    expect([listed(), issues.get('#2')]).toEqual([['#new'], row(2)])
  })

  test.each([
    ['a property', 'id', 'new'],
    ['a function', issue => `#${issue.id}`, '#new'],
  ])('in a patch does not replace the real one, where the key is %s', async (_name, key, id) => {
    const { issues, create, edit } = createIssues([], { key })
    const creating = create(row('new'))
    const editing = edit(id, row('new', { title: 'Typed' }))
    await creating.reply(row(2))
    await editing.reply()
    issues.update(id, { id: 'new', labels: [] })
    expect(issues.get(id)).toEqual({ id: 2, title: 'Typed', labels: [] })
  })

  test('is free again once its row is gone, whatever request is open', async () => {
    const { issues, create, remove, fetch, listed } = createIssues()
    fetch()
    await create(row('new')).reply(row(1))
    await remove('new').reply()
    await create(row('new')).reply(row(2))
    expect([listed(), issues.get('new')]).toEqual([['new'], row(2)])
  })

  test('sends the changes of both ids in the order in which they were made', async () => {
    const { issues, create, edit } = createIssues()
    const creating = create(row('new'))
    issues.upsert(row(2))
    const changes = [2, 2, 'new', 2].map((id, step) => edit(id, { step }))
    await creating.reply(row(2))
    for (const [step, change] of changes.entries()) {
      expect(changes.map(({ calls }) => calls.length)).toEqual(changes.map((_, at) => +(at <= step)))
      await change.reply()
    }
    expect(issues.get(2).step).toBe(3)
  })
})

describe('an action of a remote view model', () => {
  function createActions() {
    const { issues, loads } = createIssues([1])
    const send = endpoint()
    const model = createRemoteViewModel({
      select: issues.require,
      actions: {
        append: (issue, id, text) => issues.edit(id, { title: issue.title + text }, send),
        title: issue => issue.title,
      },
    })
    return { issues, loads, calls: send.calls, model, actions: model.for(1).actions }
  }

  test('gives its settled result', async () => {
    const { actions, calls } = createActions()
    const appending = begin(() => actions.append('!'))
    expect(await actions.title()).toEqual({ ok: true, value: 'Issue 1!' })
    expect(appending.outcome).toBeUndefined()
    await calls[0].reply()
    expect(appending.outcome.value).toEqual({ ok: true, value: row(1, { title: 'Issue 1!' }) })
  })

  test('rejects with a failure, and is stale when its row is gone, before or after it ran', async () => {
    const { issues, actions, model, calls, loads } = createActions()
    const [sent, waiting] = [begin(() => actions.append('!')), begin(() => actions.append('?'))]
    issues.remove(1)
    await calls[0].fail(Error('500'))
    const stale = { ok: false, reason: 'stale' }
    expect([sent.outcome, waiting.outcome]).toEqual([{ error: Error('500') }, { value: stale }])
    expect([await actions.title(), await model.for(2).actions.title()]).toEqual([stale, stale])
    await nextTask()
    expect(loads).toEqual([])
  })
})
