import { describe, expect, test } from 'vitest'
import { collectGarbage } from '../../support/gc.js'
import { begin, createIssues, Issue, row, spread } from '../../support/remote.js'

describe('a patch is dated field by field', () => {
  test("one that arrives during a row's first load is kept", async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    const message = { title: 'Pushed' }
    expect(issues.update(1, message)).toBe(false)
    message.title = 'Reused'
    expect([open.getSnapshot().status, loads[0].args[1].aborted]).toEqual(['loading', false])
    await loads[0].reply(new Issue(row(1)))
    expect([open.getSnapshot().data.shout(), open.getSnapshot().data.labels]).toEqual(['PUSHED', ['bug']])
  })

  test('so is one for a row that an open fetch brings, but none from before it', async () => {
    const { issues, fetch } = createIssues()
    fetch()
    issues.update(1, { labels: [] })
    const fetching = fetch()
    issues.update(1, { title: 'Pushed' })
    await fetching.reply([row(1)])
    expect(issues.get(1)).toEqual(row(1, { title: 'Pushed' }))
  })

  test('one for a row that the load does not find makes no row, and no endless wait', async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    issues.update(1, { title: 'Pushed' })
    await loads[0].reply(null)
    expect([open.getSnapshot().status, loads.length]).toEqual(['missing', 1])
  })

  test.each([
    ['pushed', ({ issues }, patch) => issues.update(1, patch)],
    ['confirmed by an empty reply', ({ edit }, patch) => edit(1, patch).reply()],
  ])('when one is %s, the other fields of an older reply count', async (_name, patch) => {
    const setup = createIssues([1])
    const first = setup.fetch()
    await patch(setup, { title: 'A', votes: 1 })
    const second = setup.fetch()
    await patch(setup, { votes: 2 })
    await patch(setup, { votes: 3, open: true })
    await patch(setup, { votes: 4 })
    await first.reply([row(1, { labels: ['first'] })])
    expect(setup.issues.get(1)).toEqual({ id: 1, title: 'A', labels: ['first'], votes: 4, open: true })
    await second.reply([row(1, { title: 'B', open: false })])
    expect(setup.issues.get(1)).toEqual(row(1, { title: 'B', votes: 4, open: true }))
  })

  test('a row that was patched outlives an older list that lacks it', async () => {
    const { issues, fetch, listed } = createIssues([1, 2])
    const fetching = fetch({ replace: true })
    issues.update(1, { title: 'Pushed' })
    await fetching.reply([])
    expect(listed()).toEqual([1])
  })

  test('a patch brings back no removed row', async () => {
    const { issues, fetch, listed } = createIssues([1])
    const fetching = fetch()
    issues.remove(1)
    issues.update(1, { title: 'Late' })
    await fetching.reply([row(1)])
    expect(listed()).toEqual([])
  })

  test('an update by a function dates the whole row, and needs one', async () => {
    const { issues, fetch } = createIssues([1])
    const fetching = fetch()
    const vote = issue => ({ ...issue, votes: (issue.votes ?? 0) + 1 })
    expect([issues.update(1, vote), issues.update(2, vote)]).toEqual([true, false])
    await fetching.reply([row(1, { votes: 1, title: 'Older' }), row(2)])
    expect([issues.get(1), issues.get(2)]).toEqual([row(1, { votes: 1 }), row(2)])
  })

  test.each([
    ["the server's id", 'new', 2],
    ['the temporary id', 'new', 'new'],
    ['the id that the client chose', 2, 2],
  ])('one for a row whose create is on its way is kept, under %s', async (_name, draftId, pushedId) => {
    const { issues, create, fetch } = createIssues()
    fetch()
    issues.update(pushedId, { labels: ['before'] })
    const creating = create(row(draftId))
    issues.update(pushedId, { title: 'Pushed' })
    await creating.reply(row(2))
    expect([issues.get(draftId), creating.outcome.value]).toEqual([1, 2].map(() => row(2, { title: 'Pushed' })))
  })
})

describe('merge', () => {
  const detail = (fields = {}) => ({ id: 1, title: 'Detail', body: 'Long', ...fields })
  const brief = title => ({ id: 1, title })
  const create = (items = [detail()], merge = spread) => createIssues([], { items, merge })

  test.each([
    ['a fetch', ({ fetch }, sent) => fetch({ replace: true }).reply([sent])],
    ['a push', ({ issues }, sent) => issues.upsert(sent)],
    ['replaceAll', ({ issues }, sent) => issues.replaceAll([sent])],
    ['a load', ({ issues, loads }, sent) => (void issues.reload(1), loads.at(-1).reply(sent))],
  ])('keeps the detail through %s, and an identical one notifies nobody', async (_name, send) => {
    const setup = create()
    const open = setup.view(1)
    await send(setup, brief('Detail'))
    expect(open.listener).not.toHaveBeenCalled()
    await send(setup, brief('List'))
    expect(open.getSnapshot().data).toEqual(detail({ title: 'List' }))
  })

  test("keeps the fields of an edit that its reply leaves out, and takes the reply's", async () => {
    const { issues, edit } = create()
    const editing = edit(1, { body: 'Mine', title: ' Mine ' })
    await editing.reply(brief('Mine'))
    expect([issues.get(1), editing.outcome.value]).toEqual([1, 2].map(() => detail({ title: 'Mine', body: 'Mine' })))
  })

  test('without it, the reply to an edit is the row', async () => {
    const { issues, edit } = createIssues([1])
    await edit(1, { draft: true }).reply(row(1))
    expect(issues.get(1)).toEqual(row(1))
  })

  test('is skipped by an update with a function, which can drop a field', () => {
    const { issues } = create()
    issues.update(1, () => brief('Short'))
    expect(issues.get(1)).toEqual(brief('Short'))
  })

  test("puts an older detail under a newer list, which does not abort the row's load", async () => {
    const { view, fetch, loads } = create([])
    const open = view(1)
    await fetch({ replace: true }).reply([brief('List')])
    expect([open.getSnapshot().data, loads[0].args[1].aborted]).toEqual([brief('List'), false])
    await loads[0].reply(detail())
    expect(open.getSnapshot().data).toEqual(detail({ title: 'List' }))
  })

  test.each(['012', '021', '102', '120', '201', '210'])('ends the same for replies in the order %s', async order => {
    const deep = (known, incoming) => ({ ...known, ...incoming, by: { ...known.by, ...incoming.by } })
    const { issues, fetch } = create([detail({ by: { name: 'Old', bio: 'Old' } })], deep)
    const replies = [
      detail({ body: 'New', by: { name: 'A', bio: 'New' } }),
      { ...brief('Second'), by: { name: 'B' } },
      { id: 1, by: { name: 'C' } },
    ]
    const fetches = replies.map(() => fetch())
    for (const at of order) await fetches[at].reply([replies[at]])
    expect(issues.get(1)).toEqual({ id: 1, title: 'Second', body: 'New', by: { name: 'C', bio: 'New' } })
  })

  test("puts a create's reply under a row that arrived first", async () => {
    const setup = create([])
    const creating = setup.create(detail({ id: 'new' }))
    setup.issues.upsert(brief('Pushed'))
    await creating.reply(detail())
    expect(setup.issues.get('new')).toEqual(detail({ title: 'Pushed' }))
  })

  test('takes nothing over from a row that was removed', async () => {
    const { issues, fetch } = create()
    const older = fetch()
    issues.remove(1)
    issues.upsert(brief('Again'))
    await older.reply([detail()])
    expect(issues.get(1)).toEqual(brief('Again'))
  })

  test('that returns nothing is an error, and loses no row', () => {
    const { issues } = create([detail()], () => {})
    expect(() => issues.upsert(brief('List'))).toThrow('no id')
    expect(issues.get(1)).toEqual(detail())
  })
})

describe('only what an open request needs is kept', () => {
  /** Ids that are objects, and weak references by which to count those that are still held. */
  function createFeed() {
    const setup = createIssues()
    const refs = []
    function pass() {
      const id = {}
      refs.push(new WeakRef(id))
      setup.issues.upsert(row(id))
      setup.issues.remove(id)
    }
    const held = async () => (await collectGarbage(), refs.filter(ref => ref.deref()).length)
    return { ...setup, pass, held }
  }

  test('while fetches always overlap', async () => {
    const { fetch, pass, held } = createFeed()
    let open = fetch()
    for (let round = 0; round < 20; round++) {
      const next = fetch()
      for (let rows = 0; rows < 10; rows++) pass()
      await open.reply([])
      open = next
    }
    expect(await held()).toBe(10)
    await open.fail()
    expect(await held()).toBe(0)
  })

  test('while a load and an edit of other rows hang', async () => {
    const { issues, view, edit, pass, held } = createFeed()
    issues.upsert(row(1))
    view(2)
    edit(1, { title: 'Mine' })
    for (let rows = 0; rows < 10; rows++) pass()
    expect(await held()).toBe(0)
  })

  test.each([
    ['patches', (issues, value) => issues.update(1, { value })],
    ['rows', (issues, value) => issues.upsert(row(1, { value }))],
  ])('of a stream of %s, while a fetch hangs', async (_name, push) => {
    const { issues } = createIssues([1])
    begin(issues.fetch)
    const refs = Array.from({ length: 10 }, (_, n) => new WeakRef({ n }))
    for (const ref of refs) push(issues, ref.deref())
    await collectGarbage()
    // The last patch remembers the row that it was laid over.
    expect([refs.slice(0, -2).filter(ref => ref.deref()), issues.get(1).value]).toEqual([[], { n: 9 }])
  })
})
