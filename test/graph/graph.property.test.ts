import * as preact from '@preact/signals-core'
import fc from 'fast-check'
import { batch, bind, createStore, derive, effect } from 'themebind'
import { expect, test } from 'vitest'
import { fail, watchedStore } from '../support/stores.js'

const STORES = 4
const index = fc.nat(99)
const formula = fc.record({ condition: index, left: index, right: index, throwsOn: fc.nat(9) })
const write = fc.record({ kind: fc.constant('write'), node: index, value: fc.nat(3) })
const read = fc.record({ kind: fc.constant('read'), node: index })
const step = fc.oneof(
  write,
  write,
  read,
  fc.record({ kind: fc.constant('batch'), steps: fc.array(fc.oneof(write, read), { maxLength: 5 }) }),
  fc.record({ kind: fc.constant('observe'), node: index, effect: fc.boolean(), throws: fc.boolean() }),
  fc.record({ kind: fc.constant('end'), node: index }),
)
const scenario = [fc.array(formula, { maxLength: 10 }), fc.array(step, { maxLength: 60, size: 'max' })] as const

/** A node reads earlier nodes only, and which ones depends on the first. */
function evaluate({ condition, left, right, throwsOn }, position, get) {
  const value = (get(condition % position) % 2 ? get(left % position) + 1 : get(right % position) * 2) % 4
  return value === throwsOn ? fail('formula') : value
}

function outcome(get) {
  try {
    return get()
  } catch {
    return 'error'
  }
}

test('random graphs agree with a model that recomputes everything', () => {
  fc.assert(
    fc.property(...scenario, (formulas, steps) => {
      const values = Array(STORES).fill(0)
      const naive = (at, reached = new Set()) => {
        reached.add(at)
        return at < STORES ? values[at] : evaluate(formulas[at - STORES], at, other => naive(other, reached))
      }
      const stores = values.map(watchedStore)
      const nodes = stores.map(([store]) => store)
      let computed = []
      formulas.forEach((each, offset) => {
        const compute = () => {
          computed.push(offset)
          return evaluate(each, STORES + offset, other => nodes[other].getSnapshot())
        }
        nodes.push(derive(compute))
      })
      const expected = at => outcome(() => naive(at))
      const observers = []

      function run(step) {
        const at = step.node % nodes.length
        if (step.kind === 'write') nodes[step.node % STORES].set((values[step.node % STORES] = step.value))
        else if (step.kind === 'read') expect(outcome(nodes[at].getSnapshot)).toBe(expected(at))
        else if (step.kind === 'batch') batch(() => step.steps.forEach(run))
        else if (step.kind === 'end') observers.splice(step.node % observers.length, 1)[0]?.end()
        else {
          const observer = { at, heard: [], throws: false }
          const hear = () => {
            observer.heard.push(outcome(nodes[at].getSnapshot))
            if (observer.throws) fail('listener')
          }
          observer.end = step.effect ? effect(hear) : nodes[at].subscribe(hear)
          observers.push(Object.assign(observer, { heard: [], throws: step.throws, last: expected(at) }))
        }
      }

      for (const step of steps) {
        computed = []
        let thrown = []
        try {
          run(step)
        } catch (error) {
          thrown = error.errors ?? [error]
        }
        const throwers = observers.filter(observer => observer.throws && observer.heard.length)
        expect(thrown.map(error => error.message)).toEqual(throwers.map(() => 'listener'))
        if (step.kind !== 'batch') expect(new Set(computed).size).toBe(computed.length)

        const reached = new Set()
        for (const observer of observers) {
          const now = outcome(() => naive(observer.at, reached))
          // A new error is a change, but the model cannot tell it from the old one.
          const allowed = now !== observer.last ? [[now]] : now === 'error' ? [[], [now]] : [[]]
          expect(allowed).toContainEqual(observer.heard.splice(0))
          observer.last = now
        }
        expect(stores.map(([, state]) => state.observed)).toEqual(values.map((_, at) => reached.has(at)))
      }
    }),
    { seed: 1, numRuns: 1500 },
  )
})

test('effects run when, and see what, those of Preact signals do', () => {
  const libraries = [
    {
      batch,
      effect,
      source: createStore,
      derive,
      get: node => node.getSnapshot(),
      set: (node, value) => node.set(value),
    },
    {
      ...preact,
      source: preact.signal,
      derive: preact.computed,
      get: node => node.value,
      set: (node, value) => (node.value = value),
    },
  ]
  function trace(library, formulas, steps) {
    const nodes = Array.from({ length: STORES }, () => library.source(0))
    for (const each of formulas) {
      const position = nodes.length
      nodes.push(library.derive(() => evaluate({ ...each, throwsOn: -1 }, position, at => library.get(nodes[at]))))
    }
    const ends = []
    let log = []
    function run(step) {
      const node = nodes[step.node % nodes.length]
      if (step.kind === 'write') library.set(nodes[step.node % STORES], step.value)
      else if (step.kind === 'read') log.push(`read ${library.get(node)}`)
      else if (step.kind === 'end') ends[step.node % ends.length]?.()
      else if (step.kind === 'observe') {
        const name = ends.length
        ends.push(library.effect(() => void log.push(`${name}: ${library.get(node)}`)))
      } else {
        // The two differ on a batch that undoes a write, and promise no order between sources.
        const writes = new Map(step.steps.filter(each => each.kind === 'write').map(each => [each.node % STORES, each]))
        library.batch(() => writes.forEach(run))
      }
    }
    return steps.map(step => {
      log = []
      run(step)
      return log.toSorted((a, b) => a.localeCompare(b))
    })
  }
  fc.assert(
    fc.property(...scenario, (formulas, steps) => {
      expect(trace(libraries[0], formulas, steps)).toEqual(trace(libraries[1], formulas, steps))
    }),
    { seed: 2, numRuns: 1500 },
  )
})

test('with listeners that write, every binding ends on the final value and repeats none', () => {
  const rule = fc.record({ from: fc.nat(STORES), to: fc.nat(STORES - 1), value: fc.nat(3), times: fc.nat(4) })
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 8 }), fc.array(write, { maxLength: 20 }), (rules, writes) => {
      const stores = Array.from({ length: STORES }, () => createStore(0))
      const nodes = [...stores, derive(() => stores.reduce((sum, store) => sum + store.getSnapshot(), 0))]
      const bindings = rules.map(({ from, to, value, times }) => {
        const heard = [0]
        bind(nodes[from], next => {
          expect(next).not.toBe(heard.at(-1))
          heard.push(next)
          if (times-- > 0) stores[to].set(value)
        })
        return { from, heard }
      })
      for (const { node, value } of writes) {
        stores[node % STORES].set(value)
        for (const { from, heard } of bindings) expect(heard.at(-1)).toBe(nodes[from].getSnapshot())
      }
    }),
    { seed: 3, numRuns: 1500 },
  )
})
