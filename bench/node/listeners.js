import { check, median, time } from '../measure.js'
import { mapSides, stores } from './stores.js'

const set = listeners =>
  mapSides(stores, store => {
    let calls = 0
    let last = 0
    for (let added = 0; added < listeners; added++) {
      store.listen(value => {
        calls++
        last = value
      })
    }
    calls = 0
    const { nanoseconds, steps } = time(store.set)
    check('calls', calls, steps * listeners)
    check('the last value', last, steps)
    return { ns: nanoseconds }
  })

function heapUsed() {
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The listeners and the array for the handles exist beforehand, so the heap figure is the library's own. */
function churn(store, count, value) {
  let calls = 0
  const listeners = Array.from({ length: count }, () => () => void calls++)
  const ends = listeners.slice()
  const before = heapUsed()
  let start = performance.now()
  listeners.forEach((listener, at) => (ends[at] = store.subscribe(listener)))
  let elapsed = performance.now() - start
  const bytes = (heapUsed() - before) / count
  calls = 0
  store.set(value)
  start = performance.now()
  for (const end of ends) end()
  elapsed += performance.now() - start
  store.set(-value)
  check('calls', calls, listeners.length)
  return { ns: (elapsed * 1e6) / count, bytes }
}

const subscribe = count =>
  mapSides(stores, store => {
    // A library that is quadratic gets one run.
    const runs = []
    const until = performance.now() + 3000
    while (runs.length < 5 && performance.now() < until) runs.push(churn(store, count, runs.length + 1))
    return { ns: median(runs.map(run => run.ns)), bytes: median(runs.map(run => run.bytes)) }
  })

export default {
  'set, 1 listener': set(1),
  'set, 1,000 listeners': set(1000),
  'subscribe and unsubscribe, each of 10,000': subscribe(10_000),
  'subscribe and unsubscribe, each of 100,000': subscribe(100_000),
}
