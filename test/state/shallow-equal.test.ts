import { shallowEqual } from 'themebind'
import { expect, test } from 'vitest'

class Point {
  x = 1
}
const map = (entries: object) => new Map(Object.entries(entries))

test.each([
  [NaN, NaN],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  [
    [1, NaN],
    [1, NaN],
  ],
  [map({ a: 1, b: 2 }), map({ b: 2, a: 1 })],
  [new Set([1, 2]), new Set([2, 1])],
  [new Date(5), new Date(5)],
])('%o equals %o', (a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([true, true])
})

test.each([
  [0, -0],
  [1, 2],
  ['a', 'b'],
  [null, {}],
  [{ a: {} }, { a: {} }],
  [{ a: undefined }, { b: undefined }],
  [{ a: 1 }, { a: 1, b: undefined }],
  [[], {}],
  [Array(1), [1]],
  [[1], [1, 2]],
  [map({ a: undefined }), map({ b: undefined })],
  [map({ a: 1 }), map({ a: 2 })],
  [new Set([1]), new Set([2])],
  [new Set(), new Map()],
  [new Date(5), new Date(6)],
  [new Point(), new Point()],
  [/a/, /a/],
  [() => {}, () => {}],
])('%o differs from %o', (a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([false, false])
})
