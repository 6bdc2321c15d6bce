import { runInNewContext } from 'node:vm'
import { batch, createCollection, derive, effect, MissingEntityError, shallowEqual } from 'themebind'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../support/gc.js'
import { thrownBy } from '../../support/stores.js'

const create = () =>
  createCollection({
    items: [
      { id: 'a', n: 1 },
      { id: 'b', n: 2 },
    ],
  })

function watch(read) {
  const seen = []
  effect(() => void seen.push(read()))
  seen.length = 0
  return seen
}

test('only `require` throws for a missing id', () => {
  const { get, has, update, remove, require } = create()
  expect([get('x'), has('x'), update('x', { n: 1 }), remove('x')]).toEqual([undefined, false, false, false])
  const error = thrownBy(() => require('x'))
  expect(error).toBeInstanceOf(MissingEntityError)
  expect(error).toMatchObject({ id: 'x', name: 'MissingEntityError', message: expect.stringContaining('"x"') })
})

test('upserts in place, patches, replaces and removes', () => {
  const items = create()
  items.upsert([
    { id: 'c', n: 3 },
    { id: 'a', n: 10 },
  ])
  expect([items.update('b', { n: 20 }), items.update('c', item => ({ ...item, n: 30 }))]).toEqual([true, true])
  expect(items.ids.getSnapshot().map(id => items.require(id).n)).toEqual([10, 20, 30])
  expect(items.remove('a')).toBe(true)
  items.upsert({ id: 'a', n: 0 })
  expect(items.ids.getSnapshot()).toEqual(['b', 'c', 'a'])
  expect(items.ids.getServerSnapshot()).toEqual(['a', 'b'])
})

test('takes its key as a function or a name, and keeps falsy items', () => {
  expect(createCollection({ key: 'sku', items: [{ sku: 0 }] }).ids.getSnapshot()).toEqual([0])
  expect(createCollection({ key: n => n, items: [0] }).require(0)).toBe(0)
})

test('refuses a change of key and an item without one, and loses nothing', () => {
  const items = create()
  expect(() => items.update('a', { id: 'z' })).toThrow('cannot change the id "a"')
  expect(() => items.upsert([{ id: 'c' }, { n: 1 }])).toThrow(/has no id.*pass `key`/)
  expect(() => items.replaceAll([{ id: 'c' }, null])).toThrow('has no id')
  expect(items.ids.getSnapshot().map(items.get)).toEqual([
    { id: 'a', n: 1 },
    { id: 'b', n: 2 },
  ])
})

test('wakes only the observers of the id that changed, present or not', () => {
  const items = create()
  const [a, absent, ids] = [watch(() => items.get('a')), watch(() => items.get('x')), watch(items.ids.getSnapshot)]
  items.update('b', { n: 5 })
  items.update('a', { n: 1 })
  expect([a, absent, ids]).toEqual([[], [], []])
  items.upsert({ id: 'x', n: 0 })
  expect([a, absent, ids]).toEqual([[], [{ id: 'x', n: 0 }], [['a', 'b', 'x']]])
})

test('serves two readers that read an id before either was observed', () => {
  const items = create()
  const readers = [0, 1].map(() => derive(() => items.get('a').n))
  for (const reader of readers) reader.getSnapshot()
  const listener = vi.fn()
  const [end] = readers.map(reader => reader.subscribe(listener))
  end()
  items.update('a', { n: 7 })
  expect([readers[1].getSnapshot(), listener.mock.calls.length]).toEqual([7, 1])
})

test('replaceAll keeps equal items, takes the new order, and notifies once', () => {
  const items = create()
  const first = items.get('a')
  const [a, ids] = [watch(() => items.get('a')), watch(items.ids.getSnapshot)]
  items.replaceAll([
    { id: 'a', n: 1 },
    { id: 'b', n: 2 },
  ])
  items.replaceAll([
    { id: 'c', n: 3 },
    { id: 'a', n: 1 },
  ])
  expect(items.get('a')).toBe(first)
  expect([a, ids]).toEqual([[], [['c', 'a']]])
})

test('a batch that ends where it began is silent', () => {
  const items = create()
  const seen = watch(() => [items.get('a'), items.ids.getSnapshot()])
  batch(() => {
    items.update('a', { n: 9 })
    items.upsert({ id: 'c', n: 0 })
    items.ids.getSnapshot()
    items.remove('c')
    items.update('a', { n: 1 })
  })
  expect(seen).toEqual([])
})

test('keeps nothing for an id that is absent and unobserved', async () => {
  const items = createCollection()
  const query = items.query({ sortBy: item => item.n })
  query.subscribe(() => {})
  items.ids.subscribe(() => {})
  const refs = (() => {
    const [removed, neverThere] = [{}, {}]
    items.upsert({ id: removed, n: 1 })
    effect(() => void [items.get(removed), items.get(neverThere)])()
    items.remove(removed)
    return [new WeakRef(removed), new WeakRef(neverThere)]
  })()
  expect(await Promise.all(refs.map(isCollected))).toEqual([true, true])
  expect(query.getSnapshot()).toEqual([])
})

test('lets go of a removed item though the ids were read', async () => {
  const items = createCollection()
  const ref = (() => {
    const item = { id: 1 }
    items.upsert(item)
    items.ids.getSnapshot()
    items.remove(1)
    return new WeakRef(item)
  })()
  expect([await isCollected(ref), items.has(1)]).toEqual([true, false])
})

test('replaceAll compares deeply unless the collection has its own `equals`, and edits compare shallowly', () => {
  const item = () => ({ id: 1, tags: ['a'] })
  const changes = (write, options?) => {
    const items = createCollection({ items: [item()], ...options })
    const seen = watch(() => items.get(1))
    write(items)
    return seen.length
  }
  expect([
    changes(items => items.replaceAll([item()])),
    changes(items => items.replaceAll([item()]), { equals: Object.is }),
    changes(items => items.upsert(item())),
    changes(items => items.update(1, { tags: ['a'] })),
  ]).toEqual([0, 1, 1, 1])
})

test('a patch keeps an instance of a class one, and leaves the old instance alone', () => {
  class Task {
    id = 1
    title = 'old'
    get loud() {
      return this.title.toUpperCase()
    }
  }
  const first = new Task()
  const items = createCollection({ items: [first] })
  const seen = watch(() => items.get(1).loud)
  items.update(1, { title: 'old' })
  items.update(1, JSON.parse('{ "title": "new", "__proto__": null }'))
  expect([seen, items.get(1) instanceof Task, first.title]).toEqual([['NEW'], true, 'old'])
})

test('serves two readers of an id that was absent when they read it', () => {
  const items = create()
  const readers = [0, 1].map(() => derive(() => items.get('x')?.n))
  for (const reader of readers) reader.getSnapshot()
  const listener = vi.fn()
  const [end] = readers.map(reader => reader.subscribe(listener))
  end()
  items.upsert({ id: 'x', n: 7 })
  expect([readers[1].getSnapshot(), listener.mock.calls.length]).toEqual([7, 1])
})

describe('replaceAll, for a value inside a row,', () => {
  class Tag {}
  const loop = name => {
    const node = { name, next: [] }
    node.next.push(node)
    return node
  }
  const nested = depth =>
    Array(depth)
      .fill()
      .reduce(inner => ({ inner }), 0)
  const mapOf = (...entries) => new Map(entries.map(([key, value]) => [key, { value }]))

  function isChange(before, after) {
    const items = createCollection({ items: [{ id: 1, deep: [{ value: before }] }] })
    const seen = watch(() => items.get(1))
    items.replaceAll([{ id: 1, deep: [{ value: after }] }])
    return seen.length > 0
  }

  test.each([
    ['the order of a Set', new Set('ab'), new Set('ba')],
    ['the order of a Map', mapOf('a1', 'b2'), mapOf('b2', 'a1')],
    ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ["a Map's value", mapOf('a1'), mapOf('a2')],
    ['a longer list', [1], [1, undefined]],
    ['another time', new Date(1), new Date(2)],
    ['another instance', new Tag(), new Tag()],
    ['another kind', new Set('a'), mapOf('aa')],
    ['a list for an object', { a: 1 }, ['a', 1]],
    ['an object for null', null, {}],
    ['null for an object', {}, null],
    ['another text', 'a', 'b'],
    ['another cycle', loop('a'), loop('b')],
  ])('takes %s for a change', (_, before, after) => {
    expect(isChange(before, after)).toBe(true)
  })

  test.each([
    ['Sets and Maps of objects', () => [new Set([{ a: 1 }]), mapOf('a1', 'b2')]],
    ['Dates, and NaN', () => [new Date(1), new Date(NaN), NaN]],
    ['cycles', () => loop('a')],
    ['100,000 levels', () => nested(100_000)],
  ])('finds no change in equal %s', (_, make) => {
    expect(isChange(make(), make())).toBe(false)
  })

  test('finds no change in JSON of another realm, or in an object without a prototype', () => {
    expect(isChange(runInNewContext('({ list: [{ a: 1 }] })'), { list: [{ __proto__: null, a: 1 }] })).toBe(false)
  })
})

test('with `equals: shallowEqual`, replaceAll sees a value that was changed in place and then copied', () => {
  const row = { id: 1, tags: ['a'] }
  const items = createCollection({ items: [row], equals: shallowEqual })
  const seen = watch(() => items.get(1))
  row.tags.push('b')
  items.replaceAll([structuredClone(row)])
  expect(seen).toHaveLength(1)
})
