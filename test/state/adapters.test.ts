import { getEventListeners } from 'node:events'
import { legacy_createStore } from 'redux'
import { BehaviorSubject, from, Observable, Subject, take } from 'rxjs'
import {
  batch,
  bind,
  createCollection,
  createStore,
  derive,
  fromEvents,
  fromExternal,
  fromObservable,
  toObservable,
} from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { createStore as createZustand } from 'zustand/vanilla'
import { fail, ForeignStore, watchedStore } from '../support/stores.js'

const wrap = (source, server?) =>
  fromExternal(
    listener => source.subscribe(listener),
    () => source.getSnapshot(),
    server,
  )

describe('fromExternal', () => {
  test('keeps derived values right before, while and after they are observed', () => {
    const source = new ForeignStore(1)
    const external = wrap(source)
    const inner = derive(() => external.getSnapshot() * 2)
    const outer = derive(() => inner.getSnapshot() + 1)
    expect(outer.getSnapshot()).toBe(3)
    source.set(2)
    expect([outer.getSnapshot(), source.listeners.size]).toEqual([5, 0])
    const end = inner.subscribe(() => {})
    source.set(3)
    expect(outer.getSnapshot()).toBe(7)
    end()
    batch(() => {
      source.set(4)
      expect([outer.getSnapshot(), source.listeners.size]).toEqual([9, 0])
    })
  })

  test('asks an unobserved source once per reader, however many paths lead to it', () => {
    const getSnapshot = vi.fn(() => 1)
    let top = fromExternal(() => () => {}, getSnapshot)
    for (let level = 0; level < 20; level++) {
      const below = top
      top = derive(() => below.getSnapshot() + below.getSnapshot())
    }
    top.getSnapshot()
    top.getSnapshot()
    expect(getSnapshot).toHaveBeenCalledTimes(4)
  })

  test('shows no glitch between two views of one Redux store', () => {
    const redux = legacy_createStore((n = 0, action) => (action.type === 'add' ? n + 1 : n))
    const [a, b] = [1, -1].map(sign => fromExternal(redux.subscribe, () => sign * redux.getState()))
    const listener = vi.fn()
    derive(() => a.getSnapshot() + b.getSnapshot()).subscribe(listener)
    redux.dispatch({ type: 'add' })
    expect([a.getSnapshot(), listener.mock.calls]).toEqual([1, []])
  })

  test.each([
    ['derived values', slice => derive(() => slice.getSnapshot())],
    [
      'queries',
      slice => {
        const query = createCollection({ items: [{ id: 0 }, { id: 1 }] }).query({
          where: row => row.id === slice.getSnapshot(),
        })
        return derive(() => query.getSnapshot()[0])
      },
    ],
  ])('reports only the final state of two slices of one zustand store, through %s', (_, through) => {
    const zustand = createZustand(() => ({ a: 0, b: 0 }))
    const [a, b] = ['a', 'b'].map(name =>
      through(
        fromExternal(
          listener => zustand.subscribe(listener),
          () => zustand.getState()[name],
        ),
      ),
    )
    const listener = vi.fn()
    bind(
      derive(() => `${a.getSnapshot()} ${b.getSnapshot()}`),
      listener,
    )
    zustand.setState({ a: 1, b: 1 })
    expect(listener.mock.calls).toEqual([['1 1', '0 0']])
  })

  test('asks no source that has nothing to do with the one that changed', () => {
    const sources = Array.from({ length: 100 }, () => new ForeignStore(0))
    for (const source of sources) derive(wrap(source).getSnapshot).subscribe(() => {})
    const asked = sources.map(source => vi.spyOn(source, 'getSnapshot'))
    sources[7].set(1)
    expect(asked.flatMap((spy, at) => (spy.mock.calls.length ? at : []))).toEqual([7])
  })

  test('uses the server snapshot that it is given, or else the current value', () => {
    const source = new ForeignStore(1)
    const [given, absent] = [wrap(source, () => 0), wrap(source)]
    const both = derive(() => [given.getSnapshot(), absent.getSnapshot()])
    expect(both.getServerSnapshot()).toEqual([0, 1])
    source.set(2)
    expect(both.getServerSnapshot()).toEqual([0, 2])
  })
})

describe('fromEvents', () => {
  test('listens only while observed, and is right when not', () => {
    const player = Object.assign(new EventTarget(), { paused: true })
    const paused = fromEvents(player, ['play', 'pause'], () => player.paused)
    expect(paused.getSnapshot()).toBe(true)
    player.paused = false
    const listener = vi.fn()
    const end = bind(paused, listener)
    player.paused = true
    player.dispatchEvent(new Event('pause'))
    end()
    player.paused = false
    expect([listener.mock.calls, paused.getSnapshot()]).toEqual([[[true, false]], false])
    expect([...getEventListeners(player, 'play'), ...getEventListeners(player, 'pause')]).toEqual([])
    expect(paused.getServerSnapshot()).toBe(true)
  })

  test('two readings of one event change together', () => {
    const box = Object.assign(new EventTarget(), { width: 1, height: 1 })
    const [width, height] = ['width', 'height'].map(name => fromEvents(box, ['resize'], () => box[name]))
    const listener = vi.fn()
    bind(
      derive(() => width.getSnapshot() * height.getSnapshot()),
      listener,
    )
    Object.assign(box, { width: 2, height: 3 }).dispatchEvent(new Event('resize'))
    expect(listener.mock.calls).toEqual([[6, 1]])
  })

  test('stands still between events, and keeps an equal object', () => {
    const player = Object.assign(new EventTarget(), { time: 0 })
    const state = fromEvents(player, ['tick'], () => ({ time: player.time }))
    const first = state.getSnapshot()
    state.subscribe(() => {})
    player.time = 1
    expect(state.getSnapshot()).toBe(first)
    player.dispatchEvent(new Event('tick'))
    expect(state.getSnapshot()).toEqual({ time: 1 })
  })
})

describe('fromObservable', () => {
  test('is lazy and shared, and keeps the last value', () => {
    const subject = new BehaviorSubject(1)
    const subscribe = vi.fn(observer => subject.subscribe(observer))
    const value = fromObservable(new Observable(subscribe), 0)
    expect([value.getSnapshot(), subscribe.mock.calls.length]).toEqual([0, 0])
    const ends = [value.subscribe(() => {}), value.subscribe(() => {})]
    subject.next(2)
    for (const end of ends) end()
    expect([value.getSnapshot(), value.getServerSnapshot(), subscribe.mock.calls.length, subject.observed]).toEqual([
      2,
      0,
      1,
      false,
    ])
  })

  test('turns an error into the fallback, or throws it from reads', () => {
    const subject = new Subject()
    const [soft, hard] = [
      fromObservable(subject, 'none', { fallback: error => error.message }),
      fromObservable(subject, 'none'),
    ]
    for (const each of [soft, hard]) each.subscribe(() => {})
    subject.error(Error('offline'))
    expect(soft.getSnapshot()).toBe('offline')
    expect(hard.getSnapshot).toThrow('offline')
  })
})

describe('toObservable', () => {
  test('gives RxJS the current value and each change, until it unsubscribes', () => {
    const [store, state] = watchedStore(1)
    const seen = []
    from(toObservable(store))
      .pipe(take(1))
      .subscribe(value => seen.push(value))
    from(toObservable(store))
      .pipe(take(2))
      .subscribe(value => seen.push(value))
    store.set(2)
    expect([seen, state.observed]).toEqual([[1, 1, 2], false])
  })

  test('ends with the error of a failed read', () => {
    const store = createStore(1)
    const [next, error] = [vi.fn(), vi.fn()]
    from(toObservable(derive(() => store.getSnapshot() || fail('zero')))).subscribe({ next, error })
    store.set(0)
    store.set(2)
    expect([next.mock.calls, error.mock.calls]).toEqual([[[1]], [[Error('zero')]]])
  })
})
