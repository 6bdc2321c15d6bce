import { check, time } from '../measure.js'
import { signals } from './signals.js'
import { mapSides } from './stores.js'

const range = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** Each builds a graph. Its `step` does the timed work and returns a result, which `expected` works out without a graph. */
const shapes = {
  'create 1,000 stores and derived values, and read them'({ source, derive, get }) {
    // They are kept, or the compiler could leave out the allocations.
    const kept = range(1000, () => undefined)
    return {
      step(n) {
        let sum = 0
        for (let at = 0; at < kept.length; at++) {
          const store = source(n)
          kept[at] = derive(() => get(store) + 1)
          sum += get(kept[at])
        }
        return sum
      },
      expected: n => (n + 1) * 1000,
    }
  },

  'a chain of 500'({ source, derive, effect, get, set }) {
    const top = source(0)
    let [bottom, heard] = [top, 0]
    for (let level = 0; level < 500; level++) {
      const above = bottom
      bottom = derive(() => get(above) + 1)
    }
    effect(() => void (heard = get(bottom)))
    return { step: n => (set(top, n), heard), expected: n => n + 500 }
  },

  'a fan of 1,000, each with an effect'({ source, derive, effect, get, set }) {
    const top = source(0)
    let sum = 0
    for (const branch of range(1000, at => derive(() => get(top) + at))) effect(() => void (sum += get(branch)))
    return { step: n => ((sum = 0), set(top, n), sum), expected: n => n * 1000 + 499_500 }
  },

  '100 derived values whose sources change each run'({ source, derive, effect, get, set }) {
    const turn = source(0)
    const pool = range(64, source)
    // Half of the eight sources stay from run to run, and half move on.
    const indexOf = (node, read, n) => (node + read * 8 + (read % 2 ? n : 0)) % pool.length
    function total(node, n, valueOf) {
      let sum = 0
      for (let read = 0; read < 8; read++) sum += valueOf(indexOf(node, read, n))
      return sum
    }
    const readPool = at => get(pool[at])
    const nodes = range(100, node => derive(() => total(node, get(turn), readPool)))
    let heard = 0
    effect(() => void (heard = nodes.reduce((sum, node) => sum + get(node), 0)))
    return {
      step: n => (set(turn, n), heard),
      expected: n => range(100, node => total(node, n, at => at)).reduce((a, b) => a + b),
    }
  },

  'a grid of 20 layers of 50, read unobserved'({ source, derive, get, set }) {
    const mix = (a, b) => (a + b) % 1009
    const stores = range(50, source)
    const values = range(50, at => at)
    let layer = stores
    for (let level = 0; level < 20; level++) {
      const above = layer
      layer = range(50, at => derive(() => mix(get(above[at]), get(above[(at + 1) % 50]))))
    }
    return {
      step(n) {
        set(stores[n % 50], (values[n % 50] = n))
        return layer.reduce((sum, node) => sum + get(node), 0)
      },
      expected() {
        let row = values
        for (let level = 0; level < 20; level++) row = row.map((value, at, above) => mix(value, above[(at + 1) % 50]))
        return row.reduce((a, b) => a + b)
      },
    }
  },
}

const measure = build =>
  mapSides(signals, library => {
    const { step, expected } = build(library)
    let result
    const { nanoseconds, steps } = time(n => (result = step(n)))
    check('the result', result, expected(steps))
    return { ns: nanoseconds }
  })

export default Object.fromEntries(Object.entries(shapes).map(([name, build]) => [`graph: ${name}`, measure(build)]))
