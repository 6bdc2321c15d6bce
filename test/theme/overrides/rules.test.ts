import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides, palette } from 'themebind/overrides'
import { expect, test } from 'vitest'

const tokens = defineTokens({
  color: { brand: '#635bff', link: '{color.brand}', named: 'tomato', card: '0 0% 100%' },
  font: { size: '16px', weight: 400, family: 'serif' },
})
const rules = {
  '*': 'color',
  'font.size': { min: 12, max: 24, unit: 'px' },
  'font.weight': { min: 100, max: 900 },
  'font.family': ['serif', '"Inter", sans-serif'],
}
const create = (options?) => new ThemeManager({ tokens: allowOverrides(tokens, rules, options), storage: 'none' })

function tokenAfter(path, value) {
  const themes = create()
  themes.overrides.apply({ all: { [path]: value } })
  return path.split('.').reduce((group, key) => group[key], themes.getSnapshot().tokens)
}

test('`*` opens the tokens whose base value is a colour, through an alias too', () => {
  expect(allowOverrides(tokens, { '*': 'color' }).open).toEqual(['color.brand', 'color.link', 'color.card'])
})

test.each([
  ['color.brand', 'oklch(0.5 0.1 20 / 50%)', 'oklch(0.5 0.1 20 / 50%)'],
  ['color.brand', '222 47% 11%', 'hsl(222 47% 11%)'],
  ['color.card', '#f00', '0 100% 50%'],
  ['font.size', 24, '24px'],
  ['font.weight', 100, 100],
  ['font.family', '"Inter", sans-serif', '"Inter", sans-serif'],
])('%s takes %o as %o', (path, given, value) => {
  expect(tokenAfter(path, given)).toBe(value)
})

test.each([
  ['color.brand', ['red', 'var(--x)', '#f00;;', 'rgb(calc(1) 0 0)', '{color.card}', 5, null, ['#f00']]],
  ['color.card', ['#f008', '0 0% 0% / 0.5']],
  ['font.size', [11, 24.5, '25', '18em', NaN]],
  ['font.family', ['Inter', 0]],
])('%s refuses what its rule does not allow, and keeps its own value', (path, values) => {
  for (const value of values) {
    expect(tokenAfter(path, value)).toBe(tokenAfter(path, undefined))
    expect(create().overrides.check({ all: { [path]: value } }).refused).toEqual([
      { part: 'all', path, reason: 'invalid' },
    ])
  }
})

test('check sorts JSON into what is accepted, as given, and what is refused, with the reason', () => {
  const { check } = create().overrides
  const text =
    '{"all":{"color.card":"#f00","color.named":"#f00","__proto__":"#f00"},"dark":{"font.size":99},"other":{}}'
  expect(check(JSON.parse(text))).toEqual({
    value: { all: { 'color.card': '#f00' } },
    refused: [
      { part: 'all', path: 'color.named', reason: 'closed' },
      { part: 'all', path: '__proto__', reason: 'closed' },
      { part: 'dark', path: 'font.size', reason: 'invalid' },
    ],
  })
  expect(check(text)).toEqual(check(JSON.parse(text)))
})

test.each([
  ...[undefined, null, 5, true, '{', '', '"text"', [], '[{"all":{}}]'].map(json => [json, /not a JSON object/]),
  [{ version: 2, all: { 'font.size': 12 } }, /not version 1/],
  ...[{ 'color.brand': '#fff' }, { all: 'text' }, { all: ['#fff'], dark: null }].map(json => [json, /not under "all"/]),
])('check says why %j is not overrides at all', (json, sentence) => {
  expect(create().overrides.check(json)).toEqual({ value: {}, refused: [], problem: expect.stringMatching(sentence) })
})

test.each([{}, '{}', { all: undefined }, { dark: {} }, { version: 1, all: 5, light: { closed: 1 } }])(
  'check finds no problem with %j as a whole',
  json => expect(create().overrides.check(json)).not.toHaveProperty('problem'),
)

test("a palette fits shadcn's tokens, and what they lack is left out", () => {
  const themes = new ThemeManager({ tokens: allowOverrides(defineTokens({ primary: '#000' }), { '*': 'color' }) })
  themes.overrides.apply(palette('#1d4ed8'))
  expect(themes.getSnapshot().tokens).toEqual({ primary: '#1d4ed8' })
})

test.each([
  [() => allowOverrides(tokens, { 'color.bran': 'color' }), /Unknown token "color.bran".*color.brand/],
  [() => allowOverrides(tokens, { 'color.brand': 'colour' }), /rule for "color.brand"/],
  [() => allowOverrides(tokens, { '*': ['a'] }), /rule for "\*"/],
  [() => allowOverrides(tokens, { 'font.size': { min: 2, max: 1 } }), /rule for "font.size"/],
  [() => allowOverrides(tokens, { 'font.size': { min: 1, max: 2, unit: ';' } }), /rule for "font.size"/],
  [() => allowOverrides(tokens, { 'font.family': ['a}b'] }), /rule for "font.family"/],
  [() => allowOverrides({ color: '#fff' }, {}), /result of defineTokens/],
  [() => allowOverrides(defineTokens({ a: 1, b: 'px', c: '{a}{b}' }), { a: [2] }), /"a" cannot be open.*{a}{b}/],
  [() => create({ keep: ['contrast'] }), /Unknown axis "contrast"/],
  [() => create({ remember: 'theme' }), /both use storage key theme/],
  [() => create({ remember: 'themebind-overrides' }), /remember needs a storage key of its own/],
  [() => create({ remember: true }), /remember needs a storage key of its own, not "true"/],
  [() => create({ remember: '' }), /remember needs a storage key/],
  [() => create({ storageKey: 'theme' }), /both use storage key theme/],
])('a mistake in the set-up is named: %s', (setUp, message) => {
  expect(setUp).toThrow(message)
})

test('a manager whose tokens are closed has no overrides', () => {
  expect(new ThemeManager({ tokens }).overrides).toBeUndefined()
})

test('a colour stays closed unless a rule opens it, and a list stays a list for a token of bare channels', () => {
  const open = allowOverrides(defineTokens({ ink: '#000', card: '0 0% 100%' }), { card: ['0 0% 90%'] })
  const { check } = new ThemeManager({ tokens: open }).overrides
  expect(open.open).toEqual(['card'])
  expect(['0 0% 90%', '#fff'].map(card => check({ all: { card } }).refused.length)).toEqual([0, 1])
})
