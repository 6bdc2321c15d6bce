import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { ThemeScope, useTheme } from 'themebind/react'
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

const axes = { x: { values: DIGITS }, y: { values: DIGITS }, z: { values: DIGITS } }

test('a snapshot resolves its tokens only when they are read', () => {
  const tokens = defineWide(20)
  const resolve = vi.spyOn(tokens, 'resolve')
  const themes = new ThemeManager({ axes, tokens })
  const snapshot = themes.getServerSnapshot()
  expect(themes.css).toContain('--g0-t0')
  expect(resolve).not.toHaveBeenCalled()
  expect(snapshot.tokens.g0.t0).toBe('000')
  expect({ ...snapshot }.tokens).toBe(snapshot.tokens)
})

test('a server that has read 1,000 combinations of 1,500 tokens keeps next to nothing', async () => {
  const themes = new ThemeManager({ axes, tokens: defineWide(1500) })
  const Probe = () => useTheme(themes).tokens.g9.t0
  const render = value => renderToString(createElement(ThemeScope, { manager: themes, value }, createElement(Probe)))
  render({})
  await collectGarbage()
  const before = process.memoryUsage().heapUsed
  for (const each of combinations) expect(render(each)).toContain(`>${each.x}${each.y}${each.z}<`)
  await collectGarbage()
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(4e6)
  expect(render({ z: '1' })).toContain('>001<')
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
