import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { deepEqual } from 'themebind'
import { expect, test } from 'vitest'

class Point {
  x = 1
}
const point = new Point()

test.each([
  [{ a: [1, { b: new Date(5) }], c: NaN }, { c: NaN, a: [1, { b: new Date(5) }] }, true],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }, true],
  [runInNewContext('({ a: [{}] })'), { a: [{}] }, true],
  [new Map([['a', [1]]]), new Map([['a', [1]]]), true],
  [new Map([[{ k: 1 }, 1]]), new Map([[{ k: 1 }, 1]]), true],
  [new Set([{ a: 1 }, { a: 2 }, 3]), new Set([3, { a: 2 }, { a: 1 }]), true],
  [new Date(NaN), new Date(NaN), true],
  [[point], [point], true],
  [[point], [new Point()], false],
  [point, { x: 1 }, false],
  [/a/, /a/, false],
  [{ a: undefined }, { b: undefined }, false],
  [{ a: 1 }, { a: 1, b: undefined }, false],
  [[], {}, false],
  [Array(1), [1], false],
  [[0], [-0], false],
  [null, {}, false],
  ['a', 'b', false],
  [new Date(1), new Date(2), false],
  [new Map([['a', [1]]]), new Map([['a', [2]]]), false],
  [new Map([[{ k: 1 }, 1]]), new Map([[{ k: 1 }, 2]]), false],
  [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]), false],
  [new Set(), new Map(), false],
])('%o and %o: %s', (a, b, equal) => {
  expect([deepEqual(a, b), deepEqual(b, a)]).toEqual([equal, equal])
})

test('survives cycles, through Sets too, and finds a difference inside one', () => {
  function loop(name) {
    const parent = { children: new Set() }
    parent.children.add({ parent, name }).add({ parent, name: 'other' })
    return parent
  }
  expect([deepEqual(loop('a'), loop('a')), deepEqual(loop('a'), loop('b'))]).toEqual([true, false])
})

test('survives deep nesting, and many paths to one value', () => {
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, {})
  const twice = (depth, wrap) => deepEqual(nest(depth, wrap), nest(depth, wrap))
  expect([twice(50_000, next => ({ next })), twice(200, next => [next, next])]).toEqual([true, true])
})

test("agrees with Node's deep comparison", () => {
  const value = fc.anything({
    withMap: true,
    withSet: true,
    maxDepth: 2,
    maxKeys: 2,
    key: fc.constantFrom('a', 'b'),
    values: [fc.nat(1)],
  })
  fc.assert(
    fc.property(
      value,
      value,
      (a, b) => deepEqual(a, b) === isDeepStrictEqual(a, b) && deepEqual(a, structuredClone(a)),
    ),
    { seed: 7, numRuns: 3000 },
  )
})
