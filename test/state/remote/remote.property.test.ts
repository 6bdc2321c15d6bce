import fc from 'fast-check'
import { MissingEntityError } from 'themebind'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { expect, test } from 'vitest'
import { collectGarbage } from '../../support/gc.js'
import { createModelServer } from './model-server.js'

const RUNS = 750
const WEIGHTS = {
  advance: 14,
  push: 4,
  fail: 2,
  colleague: 3,
  view: 3,
  leave: 2,
  retry: 1,
  reload: 1,
  fetch: 3,
  create: 3,
  edit: 5,
  delete: 2,
}
const kinds = fc.oneof(
  { weight: 1, arbitrary: fc.constant('clear') },
  ...Object.entries(WEIGHTS).map(([kind, weight]) => ({ weight: weight * 3, arbitrary: fc.constant(kind) })),
)
const scripts = fc.array(fc.tuple(kinds, fc.nat(999), fc.nat(999)), { maxLength: 60, size: 'max' })

function check(holds, message) {
  if (!holds) throw Error(message)
}

async function settle() {
  for (let turn = 0; turn < 8; turn++) await Promise.resolve()
}

/** Plays a script, lets everything end, and compares. Gives the collection, and weak references to the absent ids. */
async function play(script, world) {
  const server = createModelServer(world)
  const { api } = server
  const items = [server.add(), server.add()]
  server.add()
  server.add()
  server.pushes.length = 0

  const problems = []
  const drafts = new Set()
  /** The ids that the client has been told of, and so must have if the server does. */
  const told = new Set(items.map(row => row.id))
  const views = new Set()
  /** The ids that a change was sent to. */
  const crossable = new Set()
  let [unsettled, value, reloading] = [0, 0, false]

  const issues = createRemoteCollection({
    items,
    // The load after a crossed edit is what settles that row, and nothing retries it.
    load: (id, signal) => api.one(id, signal, !reloading && world.socket && crossable.has(id)),
  })
  const model = createRemoteViewModel({ select: issues.require })
  const pick = (list, n) => [...list][n % [...list].length]
  const anyId = n => pick([...server.issued, ...drafts], n)
  const listedId = n => pick(issues.ids.getSnapshot(), n) ?? anyId(n)

  function follow(promise) {
    unsettled++
    promise
      .catch(error => error instanceof MissingEntityError || /^(404|500)$/.test(error.message) || problems.push(error))
      .finally(() => unsettled--)
  }

  function sending(serverId) {
    if (drafts.has(serverId)) problems.push('a change was sent to a temporary id')
    crossable.add(serverId)
    return serverId
  }

  const steps = {
    advance(n) {
      const request = pick(server.requests, n)
      for (const row of (request && server.advance(request)) ?? []) if (!request.void) told.add(row.id)
    },
    push() {
      const push = server.pushes.shift()
      if (push?.row) issues.upsert(push.row)
      else if (push) issues.remove(push.id)
      if (push) told.add(push.id)
    },
    fail: n => server.requests.size && server.fail(pick(server.requests, n)),
    colleague(n, m) {
      const row = pick(server.rows.values(), n)
      if (!world.socket) return
      if (!row || m % 4 === 0) server.add()
      else server.write(row.id, m % 4 === 1 ? undefined : { ...row, [m % 2 ? 'a' : 'b']: ++value })
    },
    view(n, m) {
      const id = m % 2 ? anyId(n) : listedId(n)
      const view = model.for(id)
      views.add({ id, view, stop: view.subscribe(() => {}) })
    },
    leave(n) {
      const open = pick(views, n)
      open?.stop()
      views.delete(open)
    },
    retry: n => pick(views, n)?.view.getSnapshot().retry?.(),
    reload(n) {
      reloading = true
      follow(issues.reload(anyId(n)))
      reloading = false
    },
    fetch: (n, m) =>
      follow(issues.fetch(() => api.list(row => m % 2 || (row.id.number + n) % 3), { replace: m % 2 === 1 })),
    create(n) {
      const chosen = n % 4 ? undefined : server.newId()
      const draft = { id: chosen ?? { temporary: true }, a: ++value, b: 0, labels: [] }
      if (!chosen) drafts.add(draft.id)
      follow(issues.create(draft, () => api.create(draft, chosen)))
      check(issues.get(draft.id) === draft, 'a draft does not show at once')
    },
    edit(n, m) {
      const [id, field] = [m % 5 ? listedId(n) : anyId(n), m % 2 ? 'a' : 'b']
      const [present, patch] = [issues.has(id), { [field]: ++value }]
      follow(issues.edit(id, patch, serverId => api.edit(sending(serverId), patch)))
      check(!present || (issues.get(id)[field] === value && issues.isSaving(id)), 'an edit does not show at once')
    },
    delete(n) {
      const id = listedId(n)
      follow(issues.delete(id, serverId => api.delete(sending(serverId))))
      check(!issues.has(id), 'a delete does not show at once')
    },
    clear() {
      issues.clear()
      told.clear()
      for (const request of server.requests) {
        request.void = true
        if (!request.result && !world.socket) server.fail(request)
      }
      for (const { view } of views) check(view.getSnapshot().status === 'missing', 'a view outlived clear')
    },
  }

  const sorted = issues.query({ sortBy: 'a' })
  const stopSorted = sorted.subscribe(() => {})

  async function take(kind, n = 0, m = 0) {
    steps[kind](n, m)
    await settle()
    const rows = issues.ids.getSnapshot().map(issues.require)
    check(new Set(rows.map(row => row.id)).size === rows.length, 'a row is listed twice')
    const order = rows.toSorted((x, y) => x.a - y.a)
    const listed = sorted.getSnapshot().map(issues.get)
    check(listed.length === order.length && listed.every((row, at) => row === order[at]), 'the query is out of date')
    for (const { id, view } of views) {
      const { status, data } = view.getSnapshot()
      check(status === 'ready' ? data.a === issues.get(id).a : !issues.has(id), `a view is wrongly ${status}`)
    }
  }

  for (const step of script) await take(...step)
  for (let turn = 0; server.requests.size || server.pushes.length; turn++) {
    check(turn < 1000, 'the requests never end')
    await take(turn % 3 ? 'advance' : 'push', turn * 7)
  }

  expect([problems, unsettled]).toEqual([[], 0])
  for (const id of server.issued) {
    if (told.has(id) || issues.has(id)) expect(issues.get(id)).toEqual(server.rows.get(id))
  }
  for (const id of issues.ids.getSnapshot()) check(server.rows.has(issues.get(id).id), 'a draft is left')
  for (const id of [...server.issued, ...drafts]) check(!issues.isSaving(id), 'a row is still saving')
  for (const { view, stop } of views) {
    check(view.getSnapshot().status !== 'loading', 'a view is still loading')
    stop()
  }
  stopSorted()
  await settle()
  check(!server.requests.size, 'leaving began a request')

  const absent = [...server.issued, ...drafts].filter(id => !issues.has(id) && !items.some(row => row.id === id))
  // The collection's `load` reaches all of these.
  for (const held of [server.issued, server.rows, drafts, told, views, crossable]) held.clear()
  return { issues, absent: absent.map(id => new WeakRef(id)) }
}

test.each([
  { socket: true, emptyReplies: false },
  { socket: true, emptyReplies: true },
  { socket: false, emptyReplies: false },
  { socket: false, emptyReplies: true },
])('every interleaving ends equal to the server, and keeps nothing for an absent id: %j', async world => {
  const ends = []
  await fc.assert(
    fc.asyncProperty(scripts, async script => void ends.push(await play(script, world))),
    { seed: 12, numRuns: RUNS },
  )
  await collectGarbage()
  const absent = ends.flatMap(end => end.absent)
  expect(absent.length).toBeGreaterThan(RUNS)
  expect(absent.filter(id => id.deref())).toHaveLength(0)
  // This use keeps the collections alive until here.
  expect(ends.filter(end => end.issues)).toHaveLength(RUNS)
})
