import { batch, createEmitter, effect } from 'themebind'
import { expect, test, vi } from 'vitest'
import { collectGarbage, heapKeptBy, isCollected } from '../support/gc.js'
import { fail, watchedStore } from '../support/stores.js'

test('gives each event to those who handle it, in subscription order', () => {
  const { on, emit } = createEmitter()
  const log = []
  on('time', (...args) => log.push(['named', ...args]))
  const end = on({ time: time => log.push(['subset', time]), state: state => log.push(['state', state]) })
  emit('time', 1, 60)
  emit('state', 'on')
  end()
  emit('state', 'off')
  expect(log).toEqual([
    ['named', 1, 60],
    ['subset', 1],
    ['state', 'on'],
  ])
})

test('never coalesces: not in a batch, and not with a scheduler that runs out of order', () => {
  const events = createEmitter()
  const [direct, scheduled, runs] = [[], [], []]
  events.on('n', n => direct.push(n))
  events.on('n', n => scheduled.push(n), { schedule: run => runs.unshift(run) })
  batch(() => {
    for (const n of [1, 1, 2]) events.emit('n', n)
    expect(direct).toEqual([])
  })
  for (const run of runs) run()
  expect([direct, scheduled]).toEqual([
    [1, 1, 2],
    [1, 1, 2],
  ])
})

test('an event emitted by a listener waits for the round, and joiners and leavers miss the current one', () => {
  const events = createEmitter()
  const log = []
  events.on(
    'n',
    () => {
      leaver()
      events.on('n', n => log.push(`joiner ${n}`))
      events.emit('n', 2)
    },
    { once: true },
  )
  const leaver = events.on('n', n => log.push(`leaver ${n}`))
  events.on('n', n => log.push(`last ${n}`))
  events.emit('n', 1)
  expect(log).toEqual(['last 1', 'last 2', 'joiner 2'])
})

test('a throwing listener starves nobody', () => {
  const events = createEmitter()
  const listener = vi.fn()
  events.on('go', () => fail('broken'))
  events.on('go', listener)
  expect(() => events.emit('go')).toThrow('broken')
  expect(listener).toHaveBeenCalledTimes(1)
})

test.each([1, 2])('a listener that emits %i more of its event each time is stopped', count => {
  const events = createEmitter()
  events.on('go', () => {
    for (let sent = 0; sent < count; sent++) events.emit('go')
  })
  expect(() => events.emit('go')).toThrow('never settle')
})

test('replays the last arguments of replay events, once, in the order of emission', () => {
  const events = createEmitter({ replay: ['a', 'b'] })
  const log = []
  const handlers = Object.fromEntries(['a', 'b', 'c'].map(name => [name, n => log.push(name + n)]))
  batch(() => {
    events.emit('a', 1)
    events.emit('b', 1)
    events.emit('c', 1)
    events.emit('a', 2)
    events.on(handlers)
  })
  events.on(handlers, { once: true })
  events.on(handlers, { signal: AbortSignal.abort() })
  expect(log).toEqual(['b1', 'a2', 'b1'])
})

test('a replay inside an effect adds no dependency to it', () => {
  const events = createEmitter({ replay: ['a'] })
  const [store, state] = watchedStore(0)
  events.emit('a')
  effect(() => events.on('a', () => store.getSnapshot()))
  expect(state.observed).toBe(false)
})

class Display {
  shown = []
  time(time) {
    this.shown.push(time)
  }
}

test('an observer is added once, is called with `this`, and can be removed and added again', async () => {
  const events = createEmitter()
  const display = new Display()
  events.addObserver(display)
  events.addObserver(display)
  await collectGarbage()
  events.emit('time', 1)
  events.emit('shown')
  events.removeObserver(display)
  events.emit('time', 2)
  events.addObserver(display)
  events.emit('time', 3)
  expect(display.shown).toEqual([1, 3])
})

test('an event named like a member of every object reaches only those who handle it', () => {
  const events = createEmitter()
  const display = new Display()
  const listener = vi.fn()
  events.addObserver(display)
  for (const name of ['constructor', 'toString', '__proto__']) {
    events.on(name, listener)
    events.emit(name)
  }
  expect([listener.mock.calls.length, display.shown]).toEqual([3, []])
})

test('an observer or owner that nobody keeps is collected', async () => {
  const events = createEmitter()
  const refs = (() => {
    const [observer, owner] = [new Display(), new Display()]
    events.addObserver(observer)
    events.on('time', time => owner.time(time), { owner })
    return [new WeakRef(observer), new WeakRef(owner)]
  })()
  events.emit('time', 1)
  expect(await Promise.all(refs.map(isCollected))).toEqual([true, true])
  events.emit('time', 2)
})

test('a long backlog is delivered whole and in order, and a number names the same event as its text', () => {
  const events = createEmitter()
  const [heard, runs] = [[], []]
  events.on(1, n => heard.push(n), { schedule: run => runs.push(run) })
  const sent = Array.from({ length: 20_000 }, (_, n) => n)
  for (const n of sent) events.emit('1', n)
  for (const run of runs) run()
  expect(heard).toEqual(sent)
})

test('listeners by name and by object take their turns in the order of subscription', () => {
  const events = createEmitter()
  const log = []
  events.on({ go: () => log.push(1) })
  events.on('go', () => log.push(2))
  events.on({ go: () => log.push(3) })
  events.on('go', () => log.push(4))
  events.on('go', () => log.push('gone'))()
  events.emit('go')
  expect(log).toEqual([1, 2, 3, 4])
})

test('an event that a listener does not handle uses up neither its `once` nor its scheduler', () => {
  const [events, go, schedule] = [createEmitter({ replay: ['other', 'never'] }), vi.fn(), vi.fn(run => run())]
  events.emit('other')
  events.on({ go }, { once: true, schedule })
  events.on('never', go)
  for (const name of ['other', 'go', 'go']) events.emit(name)
  events.removeObserver({})
  expect([go.mock.calls.length, schedule.mock.calls.length]).toEqual([1, 1])
})

test('a symbol names an event, and a handler that is gone by its turn is skipped', () => {
  const [events, name, runs] = [createEmitter(), Symbol(), []]
  const handlers = { [name]: vi.fn(), other: vi.fn() }
  events.on(handlers, { schedule: run => runs.push(run) })
  events.emit('other')
  events.emit(name, 1)
  delete handlers.other
  for (const run of runs) run()
  expect(handlers[name].mock.calls).toEqual([[1]])
})

test('keeps nothing for a name that nobody listens to any more', async () => {
  const events = createEmitter()
  const bytes = await heapKeptBy(() => {
    for (let row = 0; row < 20_000; row++) events.on(`row-${row}`, () => {})()
  })
  // A record for each name would take 4 MB.
  expect([bytes < 1e6, events.emit('row-1')]).toEqual([true, undefined])
})
