import fc from 'fast-check'
import { batch, bind, createCollection, createEmitter, createStore, derive, effect } from 'themebind'
import { expect, test } from 'vitest'

const write = fc.record({
  kind: fc.constantFrom('set', 'update', 'row', 'remove', 'emit', 'read', 'observe'),
  at: fc.nat(2),
  value: fc.nat(4),
})
const round = fc.record({
  batched: fc.boolean(),
  writes: fc.array(write, { minLength: 1, maxLength: 4 }),
  /** Which of the round's calls of the user's functions throw. */
  throwing: fc.uniqueArray(fc.nat(25), { maxLength: 4 }),
})

class Planted extends Error {}

function createWorld() {
  let calls = 0
  let throwing = []
  const mayThrow = () => {
    if (throwing.includes(calls++)) throw new Planted()
  }
  /** A user's function that may throw before or after its work. */
  const risky =
    work =>
    (...args) => {
      mayThrow()
      const result = work(...args)
      mayThrow()
      return result
    }

  const model = { values: [0, 0, 0], rows: new Map() }
  const stores = model.values.map(value => createStore(value, { equals: risky(Object.is) }))
  const pair = derive(
    risky(() => stores[0].getSnapshot() + stores[1].getSnapshot()),
    { equals: risky(Object.is) },
  )
  const total = derive(risky(() => pair.getSnapshot() + stores[2].getSnapshot()))
  const rows = createCollection({ equals: risky((a, b) => a.n === b.n) })
  const query = rows.query({ where: risky(row => row.n + stores[0].getSnapshot() > 2), sortBy: risky(row => -row.id) })
  const events = createEmitter()

  const readables = [...stores, pair, total, query]
  const expected = () => {
    const [a, b, c] = model.values
    const ids = [...model.rows].filter(([, n]) => n + a > 2).map(([id]) => id)
    return [a, b, c, a + b, a + b + c, ids.toSorted((x, y) => y - x)]
  }

  const heard = { listeners: [], effects: [], bindings: [], events: [], scheduled: [] }
  readables.forEach((each, at) => {
    each.subscribe(risky(() => (heard.listeners[at] = each.getSnapshot())))
    effect(
      risky(() => {
        heard.effects[at] = each.getSnapshot()
        return mayThrow
      }),
    )
    bind(
      each,
      risky(value => (heard.bindings[at] = value)),
      { schedule: risky(run => run()) },
    )
  })
  const onEvent = list => risky(value => list.push(value))
  events.on('event', onEvent(heard.events))
  events.on('event', onEvent(heard.scheduled), { schedule: risky(run => run()) })

  const steps = {
    set: (at, value) => stores[at].set(value),
    update: (at, value) => stores[at].update(risky(() => value)),
    row: (id, n) =>
      rows.update(
        id,
        risky(() => ({ id, n })),
      ) || rows.upsert({ id, n }),
    remove: id => rows.remove(id),
    emit: (_at, value) => events.emit('event', value),
    read: at => readables[at + 3].getSnapshot(),
    observe: at => effect(risky(() => void readables[at + 3].getSnapshot()))(),
  }

  /** A write that throws has happened whole or not at all, and the model follows which. */
  function perform({ kind, at, value }) {
    const isStore = kind === 'set' || kind === 'update'
    const current = () => (isStore ? stores[at].getSnapshot() : rows.get(at)?.n)
    const before = current()
    const after = isStore || kind === 'row' ? value : kind === 'remove' ? undefined : before
    const threw = throwsPlanted(() => steps[kind](at, value))
    expect(threw ? [before, after] : [after]).toContain(current())
    if (isStore) model.values[at] = current()
    else if (current() === undefined) model.rows.delete(at)
    else model.rows.set(at, current())
  }

  function play({ batched, writes, throwing: planted }) {
    calls = 0
    throwing = planted
    if (batched) throwsPlanted(() => batch(() => writes.forEach(perform)))
    else writes.forEach(perform)
    throwing = []
  }

  /** With nothing throwing any more, a change of each source reaches everyone. */
  function expectSound(turn) {
    model.values = model.values.map((_, at) => -10 * turn - at)
    model.rows.set(100 + turn, 1e6)
    batch(() => {
      stores.forEach((store, at) => store.set(model.values[at]))
      rows.upsert({ id: 100 + turn, n: 1e6 })
    })
    heard.events.length = heard.scheduled.length = 0
    events.emit('event', 'last')
    const values = expected()
    expect(readables.map(each => each.getSnapshot())).toEqual(values)
    expect(heard).toEqual({
      listeners: values,
      effects: values,
      bindings: values,
      events: ['last'],
      scheduled: ['last'],
    })
  }

  return { play, expectSound }
}

function throwsPlanted(work) {
  const isPlanted = error => error instanceof Planted || error.errors?.every(isPlanted)
  try {
    work()
    return false
  } catch (error) {
    if (!isPlanted(error)) throw error
    return true
  }
}

test('after listeners, selectors, effects, `equals`, updaters and schedulers throw at random, the engine agrees with a model', () => {
  fc.assert(
    fc.property(fc.array(fc.array(round, { minLength: 1, maxLength: 4 }), { maxLength: 4 }), spells => {
      const world = createWorld()
      spells.forEach((rounds, turn) => {
        rounds.forEach(world.play)
        world.expectSound(turn + 1)
      })
    }),
    { seed: 6, numRuns: 600 },
  )
})
