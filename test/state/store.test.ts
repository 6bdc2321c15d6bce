import { batch, createStore, derive, effect, shallowEqual } from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../support/gc.js'
import { fail, thrownBy, watchedStore } from '../support/stores.js'

test('its methods work detached, and writes leave the server snapshot alone', () => {
  const { getSnapshot, getServerSnapshot, subscribe, set, update } = createStore(1)
  const listener = vi.fn()
  subscribe(listener)
  set(2)
  update(n => n * 10)
  expect([getSnapshot(), getServerSnapshot()]).toEqual([20, 1])
  expect(listener.mock.calls).toEqual([[], []])
})

test('a function is a value like any other', () => {
  const store = createStore(() => 1)
  const next = () => 2
  store.set(next)
  expect(store.getSnapshot()).toBe(next)
})

test('equality is Object.is unless given', () => {
  const plain = createStore(NaN)
  const first = { a: 1 }
  const shallow = createStore(first, { equals: shallowEqual })
  const listener = vi.fn()
  plain.subscribe(listener)
  shallow.subscribe(listener)
  plain.set(NaN)
  shallow.set({ a: 1 })
  expect(listener).not.toHaveBeenCalled()
  expect(shallow.getSnapshot()).toBe(first)
  plain.set(0)
  plain.set(-0)
  expect(listener).toHaveBeenCalledTimes(2)
})

describe('subscriptions', () => {
  test('one function subscribed twice is two, and ending one twice ends only that', () => {
    const [store, state] = watchedStore(0)
    const listener = vi.fn()
    const first = store.subscribe(listener)
    store.subscribe(listener)
    store.set(1)
    first()
    first()
    store.set(2)
    expect(listener).toHaveBeenCalledTimes(3)
    expect(state.observed).toBe(true)
  })

  test('`using` ends one', () => {
    const [store, state] = watchedStore(0)
    {
      using subscription = store.subscribe(() => {})
      expect(subscription).toBeInstanceOf(Function)
      expect(state.observed).toBe(true)
    }
    expect(state.observed).toBe(false)
  })

  test('an ended one lets go of its listener, even while it is kept', async () => {
    const store = createStore(0)
    const [end, ref] = (() => {
      const listener = () => {}
      return [store.subscribe(listener), new WeakRef(listener)]
    })()
    end()
    expect(await isCollected(ref)).toBe(true)
    end()
  })

  test('a replaced value is let go', async () => {
    const store = createStore<object>({})
    store.subscribe(() => {})
    batch(() => store.set({}))
    const ref = new WeakRef(store.getSnapshot())
    batch(() => store.set({}))
    expect(await isCollected(ref)).toBe(true)
  })
})

describe('delivery', () => {
  test('is in subscription order, effects included', () => {
    const store = createStore(0)
    const log = []
    store.subscribe(() => log.push('a'))
    effect(() => void (store.getSnapshot() && log.push('b')))
    store.subscribe(() => log.push('c'))
    store.set(1)
    store.set(2)
    expect(log.join('')).toBe('abcabc')
  })

  test('skips a listener removed on the way, and one added waits for the next change', () => {
    const store = createStore(0)
    const log = []
    const first = store.subscribe(() => {
      first()
      second()
      store.subscribe(() => log.push('added'))
    })
    const second = store.subscribe(() => log.push('removed'))
    store.subscribe(() => log.push('last'))
    store.set(1)
    expect(log).toEqual(['last'])
    store.set(2)
    expect(log).toEqual(['last', 'last', 'added'])
  })

  test('a listener added on the way waits for the next round, though the value changes again in this one', () => {
    const store = createStore(0)
    const log = []
    const first = store.subscribe(() => {
      first()
      store.subscribe(() => log.push('added'))
    })
    store.subscribe(() => {
      log.push(`second ${store.getSnapshot()}`)
      store.set(2)
    })
    store.set(1)
    expect(log).toEqual(['second 1', 'second 2', 'added'])
  })

  test('an effect keeps its turn when a source that it read earlier is replaced', () => {
    const [flag, left, right, store] = [true, 0, 0, 0].map(value => createStore(value))
    const log = []
    effect(() => void log.push(`effect ${(flag.getSnapshot() ? left : right).getSnapshot() + store.getSnapshot()}`))
    store.subscribe(() => log.push('listener'))
    flag.set(false)
    store.set(1)
    expect(log.slice(2)).toEqual(['effect 1', 'listener'])
  })

  test("a listener's write is readable at once and delivered after the round", () => {
    const store = createStore(0)
    const other = createStore('')
    const log = []
    other.subscribe(() => log.push('other'))
    store.subscribe(() => {
      other.set('x')
      log.push(`read ${other.getSnapshot()}`)
    })
    store.subscribe(() => log.push('second'))
    store.set(1)
    expect(log).toEqual(['read x', 'second', 'other'])
  })

  test('every listener ends on the final value', () => {
    const store = createStore(0)
    const last = []
    store.subscribe(() => (last[0] = store.getSnapshot()))
    store.subscribe(() => store.set(Math.min(store.getSnapshot(), 10)))
    store.subscribe(() => (last[1] = store.getSnapshot()))
    store.set(99)
    expect(last).toEqual([10, 10])
  })

  test('a throwing listener starves nobody, then or later', () => {
    const store = createStore(0)
    const listener = vi.fn()
    store.subscribe(() => fail('first'))
    store.subscribe(listener)
    expect(() => store.set(1)).toThrow('first')
    store.subscribe(() => fail('second'))
    const error = thrownBy(() => store.set(2))
    expect(error).toBeInstanceOf(AggregateError)
    expect(error.errors.map(each => each.message)).toEqual(['first', 'second'])
    expect(listener).toHaveBeenCalledTimes(2)
  })

  test('a loop that never settles throws, and leaves everything usable', () => {
    const store = createStore(0)
    const double = derive(() => store.getSnapshot() * 2)
    let heard
    double.subscribe(() => (heard = double.getSnapshot()))
    const end = store.subscribe(() => store.update(n => n + 1))
    expect(() => store.set(1)).toThrow(/never settle.*Listeners missed the last value.*Write only when/)
    end()
    store.set(-4)
    expect(heard).toBe(-8)
  })

  test('so does a loop whose listener subscribes anew each time', () => {
    const store = createStore(0)
    const again = () => {
      const end = store.subscribe(() => {
        end()
        again()
        store.update(n => n + 1)
      })
    }
    again()
    expect(() => store.set(1)).toThrow('never settle')
  })
})

describe('batch', () => {
  test('notifies once, at the end of the outermost, and returns the result', () => {
    const store = createStore(0)
    const listener = vi.fn()
    store.subscribe(listener)
    const result = batch(() => {
      batch(() => store.set(1))
      store.set(2)
      expect(listener).not.toHaveBeenCalled()
      return store.getSnapshot()
    })
    expect(result).toBe(2)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['identity', 0, 1, 0, Object.is],
    ['its own equality', { n: 0 }, { n: 1 }, { n: 0 }, shallowEqual],
  ])('that ends on its starting value by %s notifies and recomputes nothing', (_, start, middle, end, equals) => {
    const store = createStore<unknown>(start, { equals })
    const compute = vi.fn(() => [store.getSnapshot()])
    const listener = vi.fn()
    store.subscribe(listener)
    derive(compute).subscribe(listener)
    batch(() => {
      store.set(middle)
      store.set(end)
    })
    expect(listener).not.toHaveBeenCalled()
    expect(compute).toHaveBeenCalledTimes(1)
    expect(store.getSnapshot()).toBe(start)
  })

  test('that is undone stays silent even if a derived value was read halfway', () => {
    const store = createStore(0)
    const boxed = derive(() => ({ n: store.getSnapshot() }), { equals: shallowEqual })
    const listener = vi.fn()
    boxed.subscribe(listener)
    batch(() => {
      store.set(1)
      expect(boxed.getSnapshot()).toEqual({ n: 1 })
      store.set(0)
    })
    expect(listener).not.toHaveBeenCalled()
  })

  test('that is undone still tells a listener that joined halfway', () => {
    const store = createStore(0)
    const listener = vi.fn()
    batch(() => {
      store.set(1)
      store.subscribe(listener)
      store.set(0)
    })
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('that throws keeps and delivers its writes', () => {
    const store = createStore(0)
    const listener = vi.fn()
    store.subscribe(listener)
    expect(() => batch(() => fail(`after ${String(store.set(1))}`))).toThrow('after')
    expect(listener).toHaveBeenCalledTimes(1)
  })
})

describe('start', () => {
  test('runs for the first observer, direct or derived, and never for a read', () => {
    const [store, state] = watchedStore(0)
    const derived = derive(() => store.getSnapshot())
    derived.getSnapshot()
    derived.getServerSnapshot()
    expect(state.starts).toBe(0)
    const ends = [derived.subscribe(() => {}), store.subscribe(() => {})]
    ends[0]()
    expect(state).toEqual({ observed: true, starts: 1 })
    ends[1]()
    expect(state).toEqual({ observed: false, starts: 1 })
  })

  test('may write, and a derived value that was read before sees it', () => {
    const store = createStore('cold', { start: self => self.set('warm') })
    const upper = derive(() => store.getSnapshot().toUpperCase())
    expect(upper.getSnapshot()).toBe('COLD')
    upper.subscribe(() => {})
    expect(upper.getSnapshot()).toBe('WARM')
  })

  test('that throws leaves no subscription behind', () => {
    const start = vi.fn().mockImplementationOnce(() => fail('offline'))
    const store = createStore(0, { start })
    const listener = vi.fn()
    expect(() => store.subscribe(listener)).toThrow('offline')
    store.subscribe(() => {})
    store.set(1)
    expect(start).toHaveBeenCalledTimes(2)
    expect(listener).not.toHaveBeenCalled()
  })

  test('is no part of the effect that caused it', () => {
    const input = createStore(0)
    const rerun = createStore(0)
    const mirror = createStore(0, { start: self => effect(() => self.set(input.getSnapshot())) })
    effect(() => void (mirror.getSnapshot() + rerun.getSnapshot()))
    rerun.set(1)
    input.set(5)
    expect(mirror.getSnapshot()).toBe(5)
  })
})
