// @vitest-environment jsdom
import fc from 'fast-check'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { effect, MissingEntityError } from 'themebind'
import { Prefetched } from 'themebind/react'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { expect, test } from 'vitest'
import { collectGarbage } from '../../support/gc.js'
import { catchUnhandled, Issue, spread } from '../../support/remote.js'
import { createModelServer } from './model-server.js'

const SEED = Number(process.env.SEED ?? 12)
const RUNS = Number(process.env.RUNS ?? 600)
const WEIGHTS = {
  advance: 14,
  push: 5,
  fail: 2,
  colleague: 3,
  view: 3,
  leave: 2,
  retry: 1,
  reload: 1,
  fetch: 3,
  create: 3,
  edit: 5,
  label: 3,
  delete: 2,
  prefetch: 2,
  visit: 2,
  sabotage: 1,
}
const kinds = fc.oneof(
  { weight: 1, arbitrary: fc.constant('clear') },
  ...Object.entries(WEIGHTS).map(([kind, weight]) => ({ weight: weight * 3, arbitrary: fc.constant(kind) })),
)
const scripts = fc.array(fc.tuple(kinds, fc.nat(999), fc.nat(999)), { maxLength: 60, size: 'max' })
const flag = fc.boolean()
const variants = fc.record({ patches: flag, merge: flag, instances: flag, keyFunction: flag })

const FIELDS = ['a', 'b', 'body']
/** What an observer throws. It is no Error, whose stack would hold on to a run. */
const SABOTAGE = 'sabotage'

function check(holds, message) {
  if (!holds) throw Error(message)
}

async function settle() {
  for (let turn = 0; turn < 8; turn++) await Promise.resolve()
}

/** Plays a script, lets everything end, and compares. Gives the collection, and weak references to the absent ids and to all rows. */
async function play(script, world) {
  const server = createModelServer(world)
  const { api } = server
  const items = [server.add(), server.add()].map(row => server.copy(row))
  server.add()
  server.add()
  server.pushes.length = server.sent.length = 0

  const problems = []
  const drafts = new Set()
  /** The ids that the client has been told of, and so must have if the server does. */
  const told = new Set(items.map(row => row.id))
  const views = new Set()
  /** The ids that a change was sent to, or that a page may differ on. */
  const crossable = new Set()
  /** The props of pages that the server has rendered. */
  const pages = new Set()
  /** The labels whose own edits the server has made. */
  const accepted = new Set(['bug'])
  let [unsettled, value, reloading, armed] = [0, 0, false, false]

  const issues = createRemoteCollection({
    items,
    key: world.keyFunction ? row => row.id : 'id',
    merge: world.merge
      ? (known, row) => (world.instances ? new Issue(spread(known, row)) : spread(known, row))
      : undefined,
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

  let root

  const steps = {
    advance(n) {
      const request = pick(server.requests, n)
      for (const row of (request && server.advance(request)) ?? []) if (!request.void) told.add(row.id)
    },
    push() {
      const push = server.pushes.shift()
      if (!push) return
      const { id, row, patch } = push
      if (!patch) {
        told.add(id)
        return row ? issues.upsert(row) : issues.remove(id)
      }
      // A patch for a row that is not here is dropped, and nothing can tell that an older page lacks it.
      if (!issues.has(id)) for (const page of pages) if (!page.visited) pages.delete(page)
      issues.update(id, patch)
    },
    fail: n => server.requests.size && server.fail(pick(server.requests, n)),
    colleague(n, m) {
      const row = pick(server.rows.values(), n)
      if (!world.socket) return
      if (!row || m % 4 === 0) server.add()
      else if (m % 4 === 1) server.write(row.id, undefined)
      else server.change(row.id, { [FIELDS[m % 3]]: ++value })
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
      const fields = { id: chosen ?? { temporary: true }, a: ++value, b: 0, labels: [] }
      const draft = world.instances ? new Issue(fields) : fields
      if (!chosen) drafts.add(draft.id)
      follow(issues.create(draft, () => api.create(draft, chosen)))
      check(issues.get(draft.id) === draft, 'a draft does not show at once')
    },
    edit(n, m) {
      const [id, field] = [m % 5 ? listedId(n) : anyId(n), FIELDS[m % 3]]
      // A form holds the id that it was opened with.
      const [present, patch] = [issues.has(id), { [field]: ++value, ...(m % 2 && { id }) }]
      follow(issues.edit(id, patch, serverId => api.edit(sending(serverId), patch)))
      check(!present || (issues.get(id)[field] === value && issues.isSaving(id)), 'an edit does not show at once')
    },
    label(n) {
      const [id, label] = [listedId(n), ++value]
      const present = issues.has(id)
      const send = (serverId, patch) => api.edit(sending(serverId), patch, () => accepted.add(label))
      follow(issues.edit(id, row => ({ labels: [...row.labels, label] }), send))
      check(!present || issues.get(id).labels.at(-1) === label, 'a function edit does not show at once')
    },
    prefetch(n, m) {
      const include = row => m % 2 || (row.id.number + n) % 3
      pages.add({
        rows: server.list(include),
        replaceWhere: n % 2 ? row => !drafts.has(row.id) && include(row) : undefined,
      })
    },
    visit(n, m) {
      const page = pick(pages, n)
      if (!page) return
      const { rows, replaceWhere, visited } = page
      const shown = () => issues.ids.getSnapshot().map(issues.get)
      const [before, open] = [shown(), server.requests.size]
      page.visited = true
      for (const id of server.issued) crossable.add(id)
      root ??= createRoot(document.createElement('div'))
      void act(() => root.render(createElement(Prefetched, { key: m % 2, into: issues, rows, replaceWhere })))
      if (!visited) return
      const after = shown()
      check(after.length === before.length && after.every((row, at) => row === before[at]), 'a replay changed a row')
      check(server.requests.size === open, 'a replay began a request')
    },
    sabotage: () => (armed = true),
    delete(n) {
      const id = listedId(n)
      follow(issues.delete(id, serverId => api.delete(sending(serverId))))
      check(!issues.has(id), 'a delete does not show at once')
    },
    clear() {
      armed = false
      issues.clear()
      told.clear()
      for (const page of pages) if (!page.visited) pages.delete(page)
      for (const request of server.requests) {
        request.void = true
        if (!request.result && !world.socket) server.fail(request)
      }
      for (const { view } of views) check(view.getSnapshot().status === 'missing', 'a view outlived clear')
    },
  }

  const sorted = issues.query({ sortBy: 'a' })
  const stopSorted = sorted.subscribe(() => {})
  const stopSaboteur = effect(() => {
    issues.ids.getSnapshot().forEach(issues.get)
    if (!armed) return
    armed = false
    throw SABOTAGE
  })

  async function take(kind, n = 0, m = 0) {
    try {
      steps[kind](n, m)
    } catch (error) {
      // Only a write that gives no promise may throw it.
      if (error !== SABOTAGE || !['push', 'visit'].includes(kind)) throw error
    }
    await settle()
    const rows = issues.ids.getSnapshot().map(issues.require)
    check(new Set(rows.map(row => row.id)).size === rows.length, 'a row is listed twice')
    check(!world.instances || rows.every(row => row instanceof Issue), 'a row has lost its class')
    for (const { labels } of server.rows.values())
      check(
        labels.every(label => accepted.has(label)),
        'a refused label was saved',
      )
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
    const [ours, theirs] = [issues.get(id), server.rows.get(id)]
    // Only a list may have told of it.
    const filled = ours && world.merge ? { body: theirs?.body, ...ours } : ours
    if (told.has(id) || ours) expect(filled).toEqual(theirs)
  }
  for (const id of issues.ids.getSnapshot()) check(server.rows.has(issues.get(id).id), 'a draft is left')
  for (const id of [...server.issued, ...drafts]) check(!issues.isSaving(id), 'a row is still saving')
  for (const { view, stop } of views) {
    check(view.getSnapshot().status !== 'loading', 'a view is still loading')
    stop()
  }
  stopSorted()
  stopSaboteur()
  void act(() => root?.unmount())
  root = undefined
  await settle()
  check(!server.requests.size, 'leaving began a request')

  const absent = [...server.issued, ...drafts].filter(id => !issues.has(id) && !items.some(row => row.id === id))
  // The collection's `load` reaches all of these.
  for (const held of [server.issued, server.rows, drafts, told, views, crossable, pages]) held.clear()
  return { issues, absent: absent.map(id => new WeakRef(id)), sent: server.sent }
}

test.each([
  { socket: true, emptyReplies: false },
  { socket: true, emptyReplies: true },
  { socket: false, emptyReplies: false },
  { socket: false, emptyReplies: true },
])('every interleaving ends equal to the server, and keeps nothing for an absent id or an old row: %j', async world => {
  const ends = []
  const unhandled = catchUnhandled()
  await fc.assert(
    fc.asyncProperty(
      scripts,
      variants,
      async (script, variant) => void ends.push(await play(script, { ...world, ...variant })),
    ),
    { seed: SEED, numRuns: RUNS },
  )
  await collectGarbage()
  const absent = ends.flatMap(end => end.absent)
  expect(absent.length).toBeGreaterThan(RUNS)
  expect(absent.filter(id => id.deref())).toHaveLength(0)
  const outdated = ends.flatMap(({ issues, sent }) =>
    sent.map(ref => ref.deref()).filter(row => row && FIELDS.some(field => row[field] !== issues.get(row.id)?.[field])),
  )
  expect(outdated).toEqual([])
  expect(new Set(unhandled)).toEqual(new Set([SABOTAGE]))
})
