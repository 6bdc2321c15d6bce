import { createStore, effect } from 'themebind'
import { createRemoteViewModel } from 'themebind/remote'
import { describe, expect, onTestFinished, test } from 'vitest'
import { nextTask } from '../../support/gc.js'
import { begin, catchUnhandled, createIssues, row } from '../../support/remote.js'

describe('a Response', () => {
  test('that is ok confirms an edit or a delete', async () => {
    const { issues, edit, remove, listed, loads } = createIssues([1, 2])
    await edit(1, { title: 'Mine' }).reply(Response.json({ saved: true }))
    await remove(2).reply(new Response(null, { status: 204 }))
    expect([listed().map(issues.get), loads]).toEqual([[row(1, { title: 'Mine' })], []])
  })

  test('that is not is a failure that names its status, for any request', async () => {
    const { issues, edit, remove, create, fetch, view, loads, listed } = createIssues([1, 2])
    const refusal = new Response('No', { status: 403 })
    const [requests, open] = [[edit(1, { title: 'Mine' }), remove(2), create(row('new')), fetch()], view(3)]
    for (const request of [...requests, loads[0]]) await request.reply(refusal)
    for (const { error } of [...requests.map(({ outcome }) => outcome), open.getSnapshot()]) {
      expect([error.message, error.cause]).toEqual(['The server answered 403', refusal])
    }
    expect(listed().map(issues.get)).toEqual([row(1), row(2)])
  })

  test('that is ok is no row, and so removes none', async () => {
    const { issues, loads } = createIssues([1])
    const reloading = begin(() => issues.reload(1))
    await loads[0].reply(Response.json(row(1)))
    expect([reloading.outcome.error.message, issues.get(1)]).toEqual([expect.stringMatching('no id'), row(1)])
  })

  test('may be that of a polyfill, and a row with such a field is none', async () => {
    const { issues, edit } = createIssues([1])
    const refused = edit(1, { title: 'Mine' })
    await refused.reply({ ok: false, status: 500, json() {} })
    expect(refused.outcome.error.message).toMatch('500')
    for (const fields of [{ ok: false, json: '{}' }, { json() {} }]) {
      await edit(1, {}).reply(row(1, fields))
      expect(issues.get(1)).toEqual(row(1, fields))
    }
  })
})

test.each([true, 'OK', { data: row(1) }, row(2)])(
  "an edit's reply of %j rejects, says why, and has the row load again",
  async reply => {
    const { issues, edit, loads } = createIssues([1])
    const editing = edit(1, { title: 'Mine' })
    await editing.reply(reply)
    expect([editing.outcome.error.message, issues.get(1)]).toEqual([
      expect.stringMatching(/^The reply to an edit is neither empty nor its row: .*id/),
      row(1),
    ])
    await loads[0].reply(row(1, { title: 'Mine' }))
    expect(issues.get(1).title).toBe('Mine')
  },
)

test('an empty reply for a row that was removed meanwhile gives the row as it was shown', async () => {
  const { issues, edit } = createIssues([1])
  const editing = edit(1, { title: 'Mine' })
  issues.remove(1)
  await editing.reply()
  expect([editing.outcome.value, issues.has(1)]).toEqual([row(1, { title: 'Mine' }), false])
})

describe("when an observer throws, a promise still tells the request's fate", () => {
  function throwAtChange(read) {
    let runs = 0
    onTestFinished(effect(() => void (read(), runs++ && JSON.parse('{'))))
    return catchUnhandled()
  }

  test.each([
    ['edit', ({ edit }) => edit(1, { title: 'Mine' }), row(1, { title: 'Saved' })],
    ['create', ({ create }) => create(row('new')), row(2)],
    ['delete', ({ remove }) => remove(1), undefined],
  ])('%s', async (_name, start, reply) => {
    const setup = createIssues([1])
    const errors = throwAtChange(() => [1, 'new'].map(setup.issues.isSaving))
    const request = start(setup)
    await nextTask()
    expect([request.outcome, errors.length]).toEqual([undefined, 1])
    await request.reply(reply)
    expect([request.outcome, errors.map(error => error.name)]).toEqual([
      { value: reply },
      ['SyntaxError', 'SyntaxError'],
    ])
  })

  test('reload', async () => {
    const { issues, view, loads } = createIssues()
    const open = view(1)
    await loads[0].reply(null)
    const errors = throwAtChange(open.getSnapshot)
    const reloading = begin(() => issues.reload(1))
    await loads[1].fail(Error('500'))
    expect([reloading.outcome, errors.length]).toEqual([{ error: Error('500') }, 2])
  })

  test('an action', async () => {
    const { issues } = createIssues([1])
    const saves = createStore(0)
    const errors = throwAtChange(saves.getSnapshot)
    const save = (_issue, id) => (saves.set(1), issues.edit(id, { title: 'Mine' }, () => {}))
    const result = await createRemoteViewModel({ select: issues.require, actions: { save } }).for(1).actions.save()
    await nextTask()
    expect([result, errors.length]).toEqual([{ ok: true, value: row(1, { title: 'Mine' }) }, 1])
  })
})
