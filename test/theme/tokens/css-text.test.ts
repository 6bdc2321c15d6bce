import { defineTokens, ThemeManager } from 'themebind'
import { expect, test } from 'vitest'

const cssOf = tokens => new ThemeManager({ tokens: defineTokens(tokens) }).css

test.each(['url("a.png")', 'url( "a.png")', "URL(  'a(1).png'  )", 'url(a.png)', '[full] 1fr [end]', 'f([a] (b))'])(
  'the value %s is written as it is',
  value => expect(cssOf({ a: value })).toContain(`--a:${value};`),
)

test.each(['url(a"b")', 'url(a(b))', 'url(a[b])', '[a)', '(a]', '[a', 'a]'])('the value %s is refused', value => {
  expect(() => cssOf({ a: value })).toThrow('"a"')
})

test.each([
  ['var({name})', 'var(--x)'],
  ['var(  {name})', 'var(  --x)'],
  ['ENV( {name})', 'ENV( --x)'],
  ['var(--y,{name})', 'var(--y,var(--name))'],
  ['calc( {name})', 'calc( var(--name))'],
])('the alias in %s gives %s', (value, written) => {
  expect(cssOf({ name: '--x', a: value })).toContain(`--a:${written};`)
})

test.each([
  ['a b', '--a\\20 b'],
  ['a!b', '--a\\!b'],
  ['1/2', '--1\\/2'],
])('the name %j is written as %s', (name, written) => {
  expect(cssOf({ [name]: 1 })).toContain(`${written}:1;`)
})

test('a manager without tokens has the same stylesheet as one with none in them', () => {
  expect(new ThemeManager().css).toBe(cssOf({}))
})
