import { createCollection, createStore, createViewModel, deepEqual, derive, effect } from 'themebind'
import { expect, test, vi } from 'vitest'
import { fail } from '../../support/stores.js'

function setUp() {
  const accounts = createCollection({ items: [{ id: 'a', name: 'Savings', note: '' }] })
  const transfers = createCollection({ items: [{ id: 't', from: 'a', amount: 5 }] })
  const double = vi.fn((data, id, note) => {
    transfers.update(id, { amount: data.amount * 2 })
    accounts.update('a', { name: note })
    return data.amount
  })
  const model = createViewModel({
    select: id => ({ amount: transfers.require(id).amount, from: accounts.require(transfers.require(id).from).name }),
    actions: { double },
  })
  return { accounts, transfers, model, double }
}
const data = { amount: 5, from: 'Savings' }

test('goes stale with its last data when anything it requires is gone, and recovers', () => {
  const { accounts, model } = setUp()
  const view = model.for('t')
  const seen = []
  effect(() => void seen.push(view.getSnapshot()))
  accounts.remove('a')
  accounts.upsert({ id: 'a', name: 'Savings' })
  expect(seen).toEqual(['ready', 'stale', 'ready'].map(status => ({ status, data })))
})

test('is missing if it never had data, whatever other views had', () => {
  const { accounts, model } = setUp()
  model.for('t').getSnapshot()
  accounts.remove('a')
  expect([model.for('t').getSnapshot(), model.for('x').getSnapshot()]).toEqual(
    Array(2).fill({ status: 'missing', data: undefined }),
  )
})

test('counts its hydration snapshot as data that it had, and keeps later data off the server', () => {
  const { transfers, model } = setUp()
  const [early, late] = [model.for('t'), model.for('new')]
  transfers.replaceAll([{ id: 'new', from: 'a', amount: 1 }])
  expect([early.getServerSnapshot().status, early.getSnapshot()]).toEqual(['ready', { status: 'stale', data }])
  expect([late.getSnapshot().status, late.getServerSnapshot().status]).toEqual(['ready', 'missing'])
})

test('notifies nobody of a selection that is shallow-equal', () => {
  const { accounts, model } = setUp()
  const listener = vi.fn()
  model.for('t').subscribe(listener)
  accounts.update('a', { note: 'not selected' })
  expect(listener).not.toHaveBeenCalled()
})

test('sees a missing item through a derived value, but lets a real bug through', () => {
  const { accounts } = setUp()
  const name = derive(() => accounts.require('x').name)
  expect(createViewModel({ select: name.getSnapshot }).for().getSnapshot().status).toBe('missing')
  const broken = createViewModel({ select: () => fail('bug'), actions: { run() {} } }).for()
  expect(broken.getSnapshot).toThrow('bug')
  expect(broken.actions.run).toThrow('bug')
})

test('undefined is data like any other', () => {
  const view = createViewModel({ select: createStore(undefined).getSnapshot, actions: { run: () => 1 } }).for()
  expect([view.getSnapshot().status, view.actions.run()]).toEqual(['ready', { ok: true, value: 1 }])
})

test('an action gets the data of the moment, and runs in a batch', () => {
  const { transfers, model } = setUp()
  const view = model.for('t')
  view.getSnapshot()
  transfers.update('t', { amount: 7 })
  const listener = vi.fn()
  view.subscribe(listener)
  expect(view.actions.double('Renamed')).toEqual({ ok: true, value: 7 })
  expect([view.getSnapshot().data, listener.mock.calls.length]).toEqual([{ amount: 14, from: 'Renamed' }, 1])
})

test('an action does not run when its data is gone', () => {
  const { accounts, model, double } = setUp()
  const view = model.for('t')
  view.getSnapshot()
  accounts.remove('a')
  expect(view.actions.double('')).toEqual({ ok: false, reason: 'stale' })
  expect(double).not.toHaveBeenCalled()
})

test('an action called from an effect adds no dependency to it', () => {
  const { model, double } = setUp()
  effect(() => void model.for('t').actions.double('x'))
  expect(double).toHaveBeenCalledTimes(1)
})

test('`equals` decides whether new data is a change', () => {
  const { accounts } = setUp()
  const view = createViewModel({ select: id => ({ names: [accounts.require(id).name] }), equals: deepEqual }).for('a')
  const listener = vi.fn()
  view.subscribe(listener)
  accounts.update('a', { note: 'not selected' })
  expect(listener).not.toHaveBeenCalled()
  accounts.update('a', { name: 'Renamed' })
  expect(listener).toHaveBeenCalledTimes(1)
})

test('an action that requires something that is gone is stale, and any other error reaches the caller', () => {
  const { accounts } = setUp()
  const { actions } = createViewModel({
    select: () => 1,
    actions: { move: (_data, _id, to) => accounts.require(to).name, crash: () => fail('bug') },
  }).for()
  expect([actions.move('a'), actions.move('x')]).toStrictEqual([
    { ok: true, value: 'Savings' },
    { ok: false, reason: 'stale' },
  ])
  expect(actions.crash).toThrow('bug')
})

test('data that a view has had on the client never becomes its server snapshot', () => {
  const { transfers, model } = setUp()
  const view = model.for('new')
  transfers.upsert({ id: 'new', from: 'a', amount: 1 })
  view.getSnapshot()
  transfers.remove('new')
  expect([view.getSnapshot().status, view.getServerSnapshot().status]).toEqual(['stale', 'missing'])
})
