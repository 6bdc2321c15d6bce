import { runInNewContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { fail } from '../../support/stores.js'
import { connectOverWire } from './wire.js'

/** What the caller catches when an action throws this. The next call has to work. */
async function caught(thrown) {
  const { remote, settle } = await connectOverWire(() => ({ fail: () => Promise.reject(thrown), echo: value => value }))
  const calls = [remote.actions.fail().catch(error => error), remote.actions.echo('fine')]
  await settle()
  const [error, echo] = await Promise.all(calls)
  expect([error instanceof Error, echo]).toEqual([true, 'fine'])
  return error
}

test('an error keeps its name, message, stack and fields', async () => {
  class HttpError extends Error {
    name = 'HttpError'
    status = 404
    at = new Date(5)
    headers = new Map([['retry', null]])
    body = null
  }
  const thrown = new HttpError('Not found')
  const error = await caught(thrown)
  expect([error.message, error.stack, 'cause' in error]).toEqual(['Not found', thrown.stack, false])
  expect(Object.entries(error)).toEqual(Object.entries(thrown))
})

test('a cause and the errors of an AggregateError keep their own fields, and are not listed', async () => {
  const inner = Object.assign(runInNewContext('Error("inner")'), { code: 7 })
  const error = await caught(
    new AggregateError([inner, 'text'], 'Several', { cause: new DOMException('Late', 'TimeoutError') }),
  )
  expect(error).toMatchObject({
    name: 'AggregateError',
    cause: { name: 'TimeoutError', message: 'Late' },
    errors: [{ message: 'inner', code: 7 }, 'text'],
  })
  expect([Object.keys(error), error.errors[0] instanceof Error]).toEqual([['name'], true])
})

test.each([
  [{ status: 404 }, { name: 'Error', status: 404 }],
  [
    { __proto__: null, status: 404 },
    { status: 404, message: 'A value without a text was thrown' },
  ],
  [
    { message: 'Gone', name: 'Api', stack: 'there' },
    { message: 'Gone', name: 'Api', stack: 'there' },
  ],
  [{ message: ['too short'] }, { message: ['too short'] }],
  ['text', { message: 'text', cause: 'text', stack: expect.stringContaining('text') }],
  [404, { message: '404', cause: 404 }],
  [null, { message: 'null', cause: null }],
  [undefined, { message: 'undefined' }],
  [[1, 2], { cause: [1, 2] }],
  [new Set([1]), { cause: new Set([1]) }],
  [Symbol('odd'), { message: 'Symbol(odd)' }],
])('a thrown %o arrives as an Error with its data', async (thrown, expected) => {
  expect(await caught(thrown)).toMatchObject(expected)
})

test('what cannot be cloned or read is left out, and the rest arrives', async () => {
  const error = await caught({
    retry() {},
    get broken() {
      return fail('getter')
    },
    response: { status: 500, cause: 'load', json() {}, rows: [1, () => {}, { lock: new WeakMap(), id: 2 }] },
  })
  expect(Object.keys(error)).toEqual(['name', 'response'])
  expect(error.response).toEqual({ status: 500, cause: 'load', rows: [1, undefined, { id: 2 }] })
})

test('cycles stay, and a field named `__proto__` stays a field', async () => {
  const thrown = JSON.parse('{ "__proto__": { "admin": true }, "request": {} }')
  thrown.request.error = thrown
  const error = await caught(thrown)
  expect([error.request.error === error, error.admin, Object.hasOwn(error, '__proto__')]).toEqual([
    true,
    undefined,
    true,
  ])
  error.request = 'changed'
  expect([error.request, delete error.request]).toEqual(['changed', true])
})

test('a call that the worker cannot read rejects, and those beside it go on', async () => {
  let finish
  const { remote, worker, settle } = await connectOverWire(() => ({
    slow: () => new Promise(resolve => (finish = resolve)),
    echo: value => value,
  }))
  const { slow, echo } = remote.actions
  const outcomes = Promise.all([slow(), echo(1), echo('unreadable'), echo(2)].map(call => call.catch(String)))
  worker.read(({ args }) => args[0] === 'unreadable')
  await settle()
  finish('done')
  await settle()
  expect(await outcomes).toEqual(['done', 1, 'Error: "echo" was not called: the worker could not read it', 2])
})

test('a message that the page cannot read rejects its calls, or is logged, and later values arrive', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { remote, store, page, settle } = await connectOverWire(() => ({ wait: () => new Promise(() => {}) }))
  const waiting = remote.actions.wait().catch(String)
  for (const value of [1, 2]) {
    store.set(value)
    await Promise.resolve()
    page.read(() => true)
    await settle()
  }
  store.set(3)
  await settle()
  expect([await waiting, remote.getSnapshot()]).toEqual([expect.stringContaining('could not be read'), 3])
  expect(logged.mock.calls).toEqual([[expect.stringContaining('could not be read'), expect.any(Event)]])
  logged.mockRestore()
})

test('a value that cannot be cloned fails the calls that were running, and no later one', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { remote, store, settle } = await connectOverWire(store => ({
    spoil: () => store.set(Symbol()),
    async spoilAndWait() {
      store.set(Symbol())
      await Promise.resolve().then().then()
    },
    spoilAndFail: () => [store.set(Symbol()), fail('its own')],
    echo: value => value,
    giveFunction: () => () => {},
  }))
  async function call(name) {
    const outcome = remote.actions[name]('fine').catch(String)
    await settle()
    return outcome
  }
  const unsent = expect.stringMatching(/^DataCloneError: The store's value cannot be sent: Symbol/)
  expect([await call('spoil'), await call('spoilAndWait'), await call('spoilAndFail')]).toEqual([
    unsent,
    unsent,
    'Error: its own',
  ])
  expect([await call('giveFunction'), logged.mock.calls]).toEqual([
    expect.stringContaining('The result of "giveFunction"'),
    [],
  ])

  store.set(1)
  await Promise.resolve()
  store.set(Symbol())
  expect([await call('echo'), logged.mock.calls.length]).toEqual(['fine', 1])
  store.set(2)
  await settle()
  expect(remote.getSnapshot()).toBe(2)
  logged.mockRestore()
})
