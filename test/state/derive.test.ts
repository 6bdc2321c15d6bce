import { createStore, derive, effect, shallowEqual, untrack } from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../support/gc.js'
import { fail, thrownBy, watchedStore } from '../support/stores.js'

describe('derive', () => {
  test('is lazy and cached', () => {
    const store = createStore(1)
    const compute = vi.fn(() => store.getSnapshot() * 2)
    const double = derive(compute)
    store.set(2)
    expect(compute).not.toHaveBeenCalled()
    expect(double.getSnapshot()).toBe(4)
    createStore(0).set(1)
    expect(double.getSnapshot()).toBe(4)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  test('never shows half an update of a diamond', () => {
    const top = createStore(1)
    const left = derive(() => top.getSnapshot() + 1)
    const right = derive(() => top.getSnapshot() * 10)
    const seen = []
    derive(() => seen.push([left.getSnapshot(), right.getSnapshot()])).subscribe(() => {})
    top.set(2)
    expect(seen).toEqual([
      [2, 10],
      [3, 20],
    ])
  })

  test('observes only the branch that it takes', () => {
    const useLeft = createStore(true)
    const [left, leftState] = watchedStore('l')
    const [right, rightState] = watchedStore('r')
    const chosen = derive(() => (useLeft.getSnapshot() ? left : right).getSnapshot())
    chosen.getSnapshot()
    useLeft.set(false)
    chosen.subscribe(() => {})
    expect([leftState.starts, rightState.observed]).toEqual([0, true])
    useLeft.set(true)
    expect([leftState.observed, rightState.observed]).toEqual([true, false])
  })

  test('keeps a source started when it only moves in the order of reading', () => {
    const flip = createStore(false)
    const [a, state] = watchedStore(1)
    const b = createStore(2)
    derive(() => (flip.getSnapshot() ? [a, b] : [b, a]).map(each => each.getSnapshot())).subscribe(() => {})
    flip.set(true)
    flip.set(false)
    expect(state).toEqual({ observed: true, starts: 1 })
  })

  test('rethrows its error on every read until a source changes', () => {
    const store = createStore(0)
    const compute = vi.fn(() => store.getSnapshot() || fail('zero'))
    const value = derive(compute)
    expect(thrownBy(value.getSnapshot)).toBe(thrownBy(value.getSnapshot))
    expect(compute).toHaveBeenCalledTimes(1)
    store.set(3)
    expect(value.getSnapshot()).toBe(3)
  })

  test('turns an error into its fallback', () => {
    const text = createStore('{')
    const parsed = derive(() => JSON.parse(text.getSnapshot()), { fallback: error => error.name })
    expect([parsed.getSnapshot(), parsed.getServerSnapshot()]).toEqual(['SyntaxError', 'SyntaxError'])
    text.set('1')
    expect(parsed.getSnapshot()).toBe(1)
  })

  test('names a cycle, and recovers when it is broken', () => {
    const loop = createStore(true)
    const a = derive(() => (loop.getSnapshot() ? b.getSnapshot() : 1))
    const b = derive(() => a.getSnapshot() + 1)
    expect(a.getSnapshot).toThrow('cycle')
    loop.set(false)
    expect(b.getSnapshot()).toBe(2)
  })

  test('keeps its snapshot across unsubscribe and resubscribe', () => {
    const store = createStore(1)
    const boxed = derive(() => [store.getSnapshot()])
    const end = boxed.subscribe(() => {})
    const snapshot = boxed.getSnapshot()
    end()
    boxed.subscribe(() => {})
    expect(boxed.getSnapshot()).toBe(snapshot)
  })

  test('notifies nobody of a result that is equal', () => {
    const store = createStore(1)
    const listener = vi.fn()
    derive(() => [store.getSnapshot() > 0], { equals: shallowEqual }).subscribe(listener)
    store.set(2)
    expect(listener).not.toHaveBeenCalled()
  })

  test('may write: that is readable at once, and delivered afterwards', () => {
    const target = createStore(0)
    const log = []
    target.subscribe(() => log.push('heard'))
    derive(() => {
      target.set(1)
      log.push(target.getSnapshot())
    }).getSnapshot()
    expect(log).toEqual([1, 'heard'])
  })

  test('computes its server snapshot from those of its sources, untracked reads included', () => {
    const a = createStore(1)
    const b = createStore(10)
    const inner = derive(() => a.getSnapshot())
    const sum = derive(() => [inner.getSnapshot() + untrack(b.getSnapshot)])
    a.set(2)
    b.set(20)
    const server = sum.getServerSnapshot()
    expect([server, sum.getSnapshot()]).toEqual([[11], [22]])
    a.set(3)
    expect(sum.getServerSnapshot()).toBe(server)
  })

  test('does not share a snapshot with the server when an untracked read differs', () => {
    const [tracked, other] = [createStore(1), createStore(1)]
    const both = derive(() => [tracked.getSnapshot(), untrack(other.getSnapshot)])
    other.set(2)
    expect([both.getServerSnapshot(), both.getSnapshot()]).toEqual([
      [1, 1],
      [1, 2],
    ])
  })

  test('carries a change down a chain of 1000', () => {
    const store = createStore(0)
    let last = derive(store.getSnapshot)
    for (let step = 0; step < 1000; step++) {
      const above = last
      last = derive(() => above.getSnapshot() + 1)
    }
    const listener = vi.fn()
    last.subscribe(listener)
    store.set(1)
    expect([last.getSnapshot(), listener.mock.calls.length]).toEqual([1001, 1])
  })

  test.each(['only read', 'no longer observed'])('is collected when %s', async how => {
    const store = createStore(1)
    const ref = (() => {
      const compute = () => store.getSnapshot()
      const derived = derive(compute)
      if (how === 'only read') derived.getSnapshot()
      else derived.subscribe(() => {})()
      return new WeakRef(compute)
    })()
    expect(await isCollected(ref)).toBe(true)
    expect(store.getSnapshot()).toBe(1)
  })
})

describe('effect', () => {
  test('cleans up before each run and once at the end', () => {
    const store = createStore(0)
    const log = []
    const end = effect(() => {
      const value = store.getSnapshot()
      log.push(`run ${value}`)
      return () => log.push(`clean ${value}`)
    })
    store.set(1)
    end()
    end()
    store.set(2)
    expect(log).toEqual(['run 0', 'clean 0', 'run 1', 'clean 1'])
  })

  test('does not track untracked reads, or those of its cleanup', () => {
    const [tracked, other] = [createStore(0), createStore(0)]
    const run = vi.fn(() => {
      tracked.getSnapshot()
      untrack(other.getSnapshot)
      return () => void other.getSnapshot()
    })
    effect(run)
    tracked.set(1)
    other.set(1)
    expect(run).toHaveBeenCalledTimes(2)
  })

  test('inside another ends with that run, and never sees what its parent rules out', () => {
    const user = createStore<{ name: string } | null>({ name: 'a' })
    const present = derive(() => user.getSnapshot() !== null)
    const log = []
    const end = effect(() => {
      if (present.getSnapshot()) untrack(() => effect(() => void log.push(user.getSnapshot().name)))
    })
    user.set({ name: 'b' })
    user.set(null)
    user.set({ name: 'c' })
    end()
    user.set({ name: 'd' })
    expect(log).toEqual(['a', 'b', 'c'])
  })

  test('never sees what its grandparent rules out either', () => {
    const user = createStore<{ name: string } | null>({ name: 'a' })
    const present = derive(() => user.getSnapshot() !== null)
    const log = []
    effect(() => {
      if (present.getSnapshot()) effect(() => void effect(() => void log.push(user.getSnapshot().name)))
    })
    user.set(null)
    expect(log).toEqual(['a'])
  })

  test('may end itself', () => {
    const [store, state] = watchedStore(0)
    const cleanup = vi.fn()
    const end = effect(() => {
      if (store.getSnapshot()) end()
      store.getSnapshot()
      return cleanup
    })
    store.set(1)
    expect([state.observed, cleanup.mock.calls.length]).toEqual([false, 2])
  })

  test('that throws at first leaves nothing, and one that throws later stays', () => {
    const [store, state] = watchedStore(0)
    expect(() => effect(() => fail(`at ${store.getSnapshot()}`))).toThrow('at 0')
    expect(state.observed).toBe(false)
    const seen = []
    effect(() => void seen.push(store.getSnapshot() === 1 ? fail('one') : store.getSnapshot()))
    expect(() => store.set(1)).toThrow('one')
    store.set(2)
    expect(seen).toEqual([0, 2])
  })

  test('that feeds itself settles, or says that it does not', () => {
    const store = createStore(0)
    effect(() => store.set(Math.min(store.getSnapshot() + 1, 5)))()
    expect(store.getSnapshot()).toBe(5)
    expect(() => effect(() => store.set(store.getSnapshot() + 1))).toThrow('never settle')
  })
})
