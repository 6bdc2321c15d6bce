import { defineTokens } from 'themebind'
import { afterEach, expect, test, vi } from 'vitest'
import { collectGarbage } from '../../support/gc.js'

afterEach(() => vi.unstubAllGlobals())

const DIGITS = [...'0123456789']
const combinations = DIGITS.flatMap(x => DIGITS.flatMap(y => DIGITS.map(z => ({ x, y, z }))))

/** Every group but `fixed` differs in each of the 1,000 combinations. */
function defineWide(count) {
  const group = Object.fromEntries(
    Array.from({ length: count / 10 }, (_, at) => [`t${at}`, at ? `${at}px` : '{x}{y}{z}']),
  )
  return defineTokens(
    { x: '', y: '', z: '', fixed: { gap: 4 }, ...Object.fromEntries(DIGITS.map(at => [`g${at}`, { ...group, at }])) },
    ['x', 'y', 'z'].flatMap(axis => DIGITS.map(value => ({ when: { [axis]: value }, tokens: { [axis]: value } }))),
  )
}

test('1,000 combinations of 1,500 tokens leave next to nothing behind', async () => {
  const { resolve } = defineWide(1500)
  await collectGarbage()
  const before = process.memoryUsage().heapUsed
  for (const each of combinations) expect(resolve(each).g9.t0).toBe(each.x + each.y + each.z)
  await collectGarbage()
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(3e6)
  expect(resolve(combinations[1]).g0.t0).toBe('001')
})

test('a result or a group that someone holds stays the same object, however many follow', async () => {
  const { resolve } = defineWide(20)
  const whole = resolve(combinations[1])
  const part = resolve(combinations[2]).g3
  combinations.forEach(resolve)
  await collectGarbage()
  combinations.slice(3).forEach(resolve)
  expect(resolve({ z: '1', y: '0', x: '0' })).toBe(whole)
  expect(resolve(combinations[2]).g3).toBe(part)
  expect(resolve(combinations[999]).fixed).toBe(whole.fixed)
  expect([whole, part].map(Object.isFrozen)).toEqual([true, true])
})

test('without WeakRef, results are shared and only recent ones are kept', async () => {
  vi.stubGlobal('WeakRef', undefined)
  const { resolve } = defineWide(20)
  expect(resolve(combinations[0])).toBe(resolve(combinations[0]))
  expect(resolve(combinations[0]).fixed).toBe(resolve(combinations[1]).fixed)
  combinations.slice(2, 500).forEach(resolve)
  vi.unstubAllGlobals()
  const old = new WeakRef(resolve(combinations[500]))
  combinations.slice(501).forEach(resolve)
  await collectGarbage()
  expect(old.deref()).toBeUndefined()
})

test('groups whose texts have the same hash stay apart', () => {
  const { resolve } = defineTokens({ a: { v: '#c64936' }, b: { v: '#0f7ef5' } })
  expect(resolve({})).toEqual({ a: { v: '#c64936' }, b: { v: '#0f7ef5' } })
})
