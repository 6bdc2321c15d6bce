import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { onTestFinished, vi } from 'vitest'
import { nextTask } from './gc.js'

export const row = (id, fields = {}) => ({ id, title: `Issue ${id}`, labels: ['bug'], ...fields })

export class Issue {
  constructor(fields) {
    Object.assign(this, fields)
  }

  shout() {
    return this.title.toUpperCase()
  }
}

export const spread = (known, incoming) => ({ ...known, ...incoming })

/** Collects the unhandled rejections of the running test, which would otherwise fail the run. */
export function catchUnhandled() {
  const errors = []
  const others = process.listeners('unhandledRejection')
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', error => errors.push(error))
  onTestFinished(() => {
    process.removeAllListeners('unhandledRejection')
    for (const listener of others) process.on('unhandledRejection', listener)
  })
  return errors
}

/** An endpoint that answers when the test says so. Each call is in `calls`, with `reply` and `fail` to await. */
export function endpoint() {
  const calls = []
  const send = (...args) =>
    new Promise((resolve, reject) => {
      const then = settle => value => (settle(value), nextTask())
      calls.push({ args, reply: then(resolve), fail: then(reject) })
    })
  return Object.assign(send, { calls })
}

/** Starts a request through `start(send)`, and gives its endpoint, with what became of it in `outcome`. */
export function begin(start) {
  const send = endpoint()
  const request = {
    calls: send.calls,
    outcome: undefined,
    reply: value => send.calls[0].reply(value),
    fail: (error = Error('500')) => send.calls[0].fail(error),
  }
  start(send).then(
    value => (request.outcome = { value }),
    error => (request.outcome = { error }),
  )
  return request
}

export function observe(readable) {
  const listener = vi.fn()
  const stop = readable.subscribe(listener)
  onTestFinished(stop)
  return { ...readable, listener, stop }
}

export function createIssues(ids = [], options = {}) {
  const load = endpoint()
  const issues = createRemoteCollection({ items: ids.map(id => row(id)), load, ...options })
  const model = createRemoteViewModel({ select: id => issues.require(id) })
  return {
    issues,
    model,
    loads: load.calls,
    view: id => observe(model.for(id)),
    listed: () => issues.ids.getSnapshot(),
    fetch: fetchOptions => begin(send => issues.fetch(send, fetchOptions)),
    create: draft => begin(send => issues.create(draft, send)),
    edit: (id, patch) => begin(send => issues.edit(id, patch, send)),
    remove: id => begin(send => issues.delete(id, send)),
  }
}
