import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DARK, importFolder, importJson, modifier, resolver, set, srgb, token } from './support.js'

const n = value => token('number', value)

test('modifiers become axes, with their defaults and colour schemes', async () => {
  const { axes, values, warnings } = await importFolder({
    'all.resolver.json': {
      version: '2025.10',
      sets: { base: { sources: [{ $ref: 'base.json' }] }, night: { sources: [{ $ref: './modes.json#/night' }] } },
      modifiers: {
        theme: {
          contexts: { dark: [{ $ref: '#/sets/night' }], darkDim: [{ bg: { $value: 2 } }], light: [] },
          default: 'light',
        },
      },
      resolutionOrder: [
        { $ref: '#/sets/base' },
        { $ref: '#/modifiers/theme' },
        modifier('Text size', { s: [], l: [{ size: n(2) }] }),
      ],
    },
    'base.json': { bg: token('dimension', 0), size: n(1) },
    'modes.json': { night: { bg: { $value: 1 } } },
  })
  expect(axes).toEqual({
    theme: {
      values: ['light', 'dark', 'darkDim'],
      system: { [DARK]: 'dark' },
      default: 'light',
      colorSchemes: { darkDim: 'dark' },
    },
    'Text-size': { values: ['s', 'l'] },
  })
  expect(values({ theme: 'dark', 'Text-size': 'l' })).toEqual({ bg: '1px', size: 2 })
  expect(warnings).toEqual([])
})

test('computed values and extended groups follow the theme of what they refer to', async () => {
  const base = {
    ink: { main: token('color', srgb(0, 0, 0)) },
    red: token('number', { $ref: '#/ink/main/$value/components/0' }),
    link: { $extends: '{ink}' },
  }
  const { values } = await importJson(
    resolver(set(base), modifier('theme', { light: [], dark: [{ ink: { main: token('color', srgb(1, 1, 1)) } }] })),
  )
  expect(values({ theme: 'dark' })).toEqual({ ink: { main: '#ffffff' }, red: 1, link: { main: '#ffffff' } })
  expect(values().red).toBe(0)
})

test('aliases may point one way in one theme and back in another', async () => {
  const { values } = await importJson(
    resolver(modifier('side', { a: [{ x: n(1), y: n('{x}') }], b: [{ x: n('{y}'), y: n(2) }] })),
  )
  expect([values({ side: 'a' }).y, values({ side: 'b' }).x]).toEqual([1, 2])
})

test('thirty independent modifiers give thirty rules, not their product', async () => {
  const flags = Array.from({ length: 30 }, (_, at) =>
    modifier(`m${at}`, { off: [{ [at]: n(0) }], on: [{ [at]: n(1) }] }),
  )
  expect((await importJson(resolver(...flags))).tokens.conditions).toHaveLength(30)
})

test('every combination gets what merging its sources in order would give', async () => {
  const source = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.integer({ min: 0, max: 2 }))
  const steps = fc.array(fc.array(source, { minLength: 1, maxLength: 3 }), { maxLength: 4 })
  const toTokens = plain => Object.fromEntries(Object.entries(plain).map(([key, value]) => [key, n(value)]))
  await fc.assert(
    fc.asyncProperty(steps, async order => {
      const base = { a: 0, b: 0, c: 0 }
      const entries = order.map((options, at) =>
        options.length > 1
          ? modifier(`m${at}`, Object.fromEntries(options.map((plain, value) => [`v${value}`, [toTokens(plain)]])))
          : set(toTokens(options[0])),
      )
      const { values } = await importJson(resolver(set({ ...toTokens(base), sum: n('{a} + {b} * 10') }), ...entries))
      const themes = order.reduce(
        (so, options, at) =>
          so.flatMap(([choice, merged]) =>
            options.map((plain, value) => [
              { ...choice, [`m${at}`]: `v${value}` },
              { ...merged, ...plain },
            ]),
          ),
        [[{}, base]],
      )
      for (const [choice, merged] of themes)
        expect(values(choice)).toEqual({ ...merged, sum: merged.a + merged.b * 10 })
    }),
  )
})

test('what the resolver does not use is named in a warning', async () => {
  const { values, warned } = await importFolder({
    'r.json': { ...resolver(set({ a: n(1) })), sets: { spare: { sources: [] } } },
    'old/more.json': { b: n(2) },
  })
  expect(values()).toEqual({ a: 1 })
  expect(warned).toContain('"sets/spare" was left out')
  expect(warned).toMatch(/more\.json:1:1: No resolver uses this file. Left out: "b"/)
})

test.each([
  [resolver(modifier('m', { a: [], b: [] }, { default: 'c' })), /The default of "m" is "c". Its contexts are "a", "b"/],
  [resolver(modifier('m', {})), /The modifier "m" needs named "contexts"/],
  [resolver(modifier('m', { a: [] }), modifier('M', { b: [] })), /Two modifiers give the axis name "m"/],
  [resolver({ $ref: '#/sets/gone' }), /The \$ref "#\/sets\/gone" leads nowhere/],
  [resolver(set({ $ref: 'gone.json' })), /tokens\.json:8:9: Cannot read ".*gone\.json": no such file/],
  [resolver(set('base.json')), /Expected an object such as/],
  [resolver(set({ $ref: '#/resolutionOrder/0' })), /may not point into "resolutionOrder"/],
  [{ ...resolver({ $ref: '#/sets/a' }), sets: { a: { sources: [{ $ref: '#/sets/a' }] } } }, /References form a cycle/],
  [
    { ...resolver(set({ $ref: '#/modifiers/m' })), modifiers: { m: { contexts: { a: [] } } } },
    /Only "resolutionOrder" may/,
  ],
  [{ version: '2025.10', sets: {} }, /no "resolutionOrder" list/],
])('an invalid resolver is refused with the cause (%#)', async (json, message) => {
  await expect(importJson(json)).rejects.toThrow(message)
})

test('a number stays a number in a theme where it replaces an alias', async () => {
  const { values } = await importJson(
    resolver(
      set({ bold: token('number', 700), title: token('number', '{bold}') }),
      modifier('screen', { phone: [], desk: [{ title: token('number', 600) }] }),
    ),
  )
  expect([values({ screen: 'phone' }).title, values({ screen: 'desk' }).title]).toEqual([700, 600])
})
