// Usage: node --expose-gc bench/heap.js [pattern of kinds]
// Makes and drops each kind of thing beside sources that live on, and prints what stays in the heap.
import * as themebind from 'themebind'
import { createRemoteCollection } from 'themebind/remote'
import { connectStore, exposeStore } from 'themebind/worker'
import { check } from './measure.js'

const { bind, createCollection, createEmitter, createPersistedStore, createStore, createViewModel, derive, effect } =
  themebind

const WARM_UP = 10_000
const ROUNDS = 100_000

// Without a window, a persisted store touches no storage.
globalThis.window = {}
const entries = new Map()
const storage = {
  get: key => entries.get(key),
  set: (key, text) => entries.set(key, text),
  remove: key => entries.delete(key),
}

const count = createStore(0)
const rows = createCollection({ items: Array.from({ length: 50 }, (_, id) => ({ id, n: id })) })
const model = createViewModel({ select: id => rows.require(id).n })
const events = createEmitter()
const target = new EventTarget()
const remoteRows = createRemoteCollection({ load: id => ({ id, n: id }) })
const actions = { set: count.set }
const shared = new MessageChannel()
exposeStore(count, { endpoint: shared.port1, actions })

/** Observes a Readable across one change, which it has to hear. */
function observe(readable, change) {
  let calls = 0
  const end = readable.subscribe(() => calls++)
  change()
  end()
  check('whether it was heard', calls > 0, true)
}

function passThrough(id) {
  rows.upsert({ id, n: id })
  rows.remove(id)
}

async function callAndClose(port, n) {
  const remote = connectStore(port, 0)
  await remote.actions.set(n)
  check('the value', remote.getSnapshot(), n)
  remote.close()
}

/** Each gets a number that no round had before. */
const kinds = {
  store(n) {
    const store = createStore(0)
    observe(store, () => store.set(n))
  },
  'derived value': n => observe(derive(count.getSnapshot), () => count.set(n)),
  'effect, binding and event listener'(n) {
    const ends = [
      effect(() => void count.getSnapshot()),
      bind(count, () => {}, { owner: rows }),
      events.on(n, () => {}),
    ]
    count.set(n)
    events.emit(n)
    for (const end of ends) end()
  },
  'adapter of events'(n) {
    let value = 0
    const readable = themebind.fromEvents(target, [`event-${n}`], () => value)
    observe(readable, () => target.dispatchEvent(new Event(`event-${(value = n)}`)))
  },
  'persisted store'(n) {
    const draft = createPersistedStore(`draft-${n}`, '', { parse: String, storage })
    observe(draft, () => draft.set(`Text ${n}`))
    draft.reset()
  },
  collection(n) {
    const own = createCollection()
    observe(own.ids, () => own.upsert({ id: n }))
  },
  query: n => observe(rows.query({ where: row => row.n > count.getSnapshot() % 2, sortBy: 'n' }), () => passThrough(n)),
  view: n => observe(model.for(n), () => passThrough(n)),
  async 'remote row'(n) {
    remoteRows.upsert({ id: n, n })
    await remoteRows.edit(n, { n: 0 }, () => {})
    await remoteRows.delete(n, () => {})
    check('whether the row is there', remoteRows.has(n), false)
  },
  'connection to a store that stays': n => callAndClose(shared.port2, n),
  async 'connection with a channel of its own'(n) {
    const { port1, port2 } = new MessageChannel()
    exposeStore(count, { endpoint: port1, actions })
    await callAndClose(port2, n)
    port2.close()
  },
}

async function heapUsed() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise(resolve => setTimeout(resolve, 10))
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

let number = 1000
async function repeat(round, times) {
  for (let done = 0; done < times; done++) await round(++number)
}

for (const [name, round] of Object.entries(kinds)) {
  if (!RegExp(process.argv[2] ?? '').test(name)) continue
  await repeat(round, WARM_UP)
  const before = await heapUsed()
  await repeat(round, ROUNDS)
  const kept = (await heapUsed()) - before
  console.log(
    `${name.padEnd(40)}${(kept / 1000).toFixed(0).padStart(8)} kB ${(kept / ROUNDS).toFixed(2).padStart(8)} bytes a round`,
  )
}
shared.port1.close()
