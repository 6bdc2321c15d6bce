import { defineTokens, ThemeManager } from 'themebind'
import { describe, expect, test } from 'vitest'

const axes = { mode: { values: ['light', 'dark'] }, brand: { values: ['green', 'ocean'] } }
const cssOf = tokens => new ThemeManager({ axes, tokens }).css
const dark = tokens => ({ when: { mode: 'dark' }, tokens })

test('names a variable by its path, after the prefix', () => {
  const base = { color: { bg: '#fff' }, space: { 1.5: '6px' } }
  expect(defineTokens(base).vars).toEqual({ color: { bg: 'var(--color-bg)' }, space: { 1.5: 'var(--space-1\\.5)' } })
  expect(defineTokens(base, [], { prefix: 'app' }).vars.color.bg).toBe('var(--app-color-bg)')
})

test('later rules win, and aliases resolve after the rules', () => {
  const { resolve } = defineTokens(
    { accent: 'green', link: '{accent}', ring: '0 0 {size}px {link}', size: 2, same: '{size}' },
    [
      { when: { mode: 'dark', brand: 'ocean' }, tokens: { accent: 'overridden' } },
      dark({ accent: 'lime', size: 3 }),
      { when: { mode: 'dark', brand: 'ocean' }, tokens: { accent: 'aqua' } },
    ],
  )
  expect(resolve({ mode: 'light', brand: 'ocean' })).toEqual({
    accent: 'green',
    link: 'green',
    ring: '0 0 2px green',
    size: 2,
    same: 2,
  })
  expect(resolve({ mode: 'dark', brand: 'ocean' })).toMatchObject({ link: 'aqua', ring: '0 0 3px aqua' })
})

test('a group that two themes share is one object', () => {
  const { resolve } = defineTokens({ color: { bg: 'white' }, space: { inner: { s: 1 } } }, [
    dark({ color: { bg: 'black' } }),
  ])
  expect(resolve({ mode: 'dark' }).space).toBe(resolve({ mode: 'light' }).space)
})

test('a key such as __proto__ is a token like any other', () => {
  const tokens = defineTokens(JSON.parse('{"__proto__":{"polluted":"red"},"constructor":"{__proto__.polluted}"}'))
  expect(JSON.stringify(tokens.resolve({}))).toBe('{"__proto__":{"polluted":"red"},"constructor":"red"}')
  expect({}.polluted).toBeUndefined()
})

test('the stylesheet grows with the rules, not with the product of the axes', () => {
  const size = count => {
    const names = Array.from({ length: count }, (_, at) => `axis${at}`)
    const tokens = defineTokens(
      { a: '0' },
      names.map(name => ({ when: { [name]: 'y' }, tokens: { a: name } })),
    )
    return new ThemeManager({
      axes: Object.fromEntries(names.map(name => [name, { values: ['x', 'y', 'z'] }])),
      tokens,
    }).css.length
  }
  expect(size(8) / size(4)).toBeLessThan(2.1)
})

describe('at construction', () => {
  test.each([
    [
      'an alias typo',
      { color: { a: 'red', b: '{color.z}' }, other: 1 },
      [],
      'Unknown token "color.z" in "color.b". Valid: color.a, color.b',
    ],
    ['an alias typo in a rule', { a: 'red' }, [dark({ a: '{z}' })], 'Unknown token "z" in "a". Valid: a'],
    ['an alias to a group', { g: { a: 1 }, b: '{g}' }, [], 'Unknown token "g"'],
    ['a token that the base lacks', { a: 'red' }, [dark({ z: 'blue' })], 'Unknown token "z" in a rule. Valid: a'],
    ['a cycle', { x: '{a}', a: '{b}', b: '1px {a}' }, [], /cycle: (a -> b -> a|b -> a -> b)$/],
    [
      'a cycle in one combination',
      { a: '1', b: '2' },
      [dark({ a: '{b}' }), { when: { brand: 'ocean' }, tokens: { b: '{a}' } }],
      'cycle',
    ],
    [
      'two paths with one name',
      { a: { b: 1 }, 'a-b': 2 },
      [],
      'Tokens "a.b" and "a-b" differ, but both are named --a-b',
    ],
    [
      'two paths with one name that differ in a theme',
      { a: { b: 1 }, 'a-b': 1 },
      [dark({ 'a-b': 2 })],
      '"a.b" and "a-b"',
    ],
    ['an unknown axis', { a: 1 }, [{ when: { mood: 'dark' }, tokens: {} }], 'Unknown axis "mood". Valid: mode, brand'],
    [
      'an unknown value',
      { a: 1 },
      [{ when: { mode: 'system' }, tokens: {} }],
      'Unknown mode "system". Valid: light, dark',
    ],
  ])('refuses %s', (_, base, rules, message) => {
    expect(() => cssOf(defineTokens(base, rules))).toThrow(message)
  })

  test('accepts aliases that point opposite ways in different themes', () => {
    const { resolve } = defineTokens({ a: 'red', b: '{a}' }, [dark({ a: '{b}', b: 'blue' })])
    expect([resolve({ mode: 'light' }), resolve({ mode: 'dark' })]).toEqual([
      { a: 'red', b: 'red' },
      { a: 'blue', b: 'blue' },
    ])
  })

  test.each(
    [
      'red;color:blue',
      'red}',
      'a{',
      '"open',
      "Suisse Int'l",
      'rgb(0',
      'a)',
      '([)]',
      'a/*',
      'a\\',
      'red!important',
      '"a\nb"',
      'url(a");}b{c:(")',
      'url(a\\)");}b{c:(")',
      '\\75rl(a");}b{c:(")',
      'url({a})',
      NaN,
      null,
      undefined,
      true,
      ['a'],
    ].map(value => [value]),
  )('refuses the value %j by name', value => {
    expect(() => defineTokens({ a: 'red', group: { bad: value } })).toThrow('Token "group.bad" is not one CSS value')
  })

  test.each([
    `"Suisse Int'l", var(--font)`,
    '"{a};}"',
    'url(data:image/png;base64,AA==)',
    'calc((1px + 2px) * 3)',
    '[a] 1fr',
    '',
  ])('keeps the value %j as written', value => {
    const tokens = defineTokens({ value })
    expect(tokens.resolve({}).value).toBe(value)
    expect(cssOf(tokens)).toContain(`--value:${value};`)
  })

  test('checks each such pair on its own, and refuses one cycle over too many axes', () => {
    const names = Array.from({ length: 30 }, (_, at) => `n${at}`)
    const rules = tokensOf => names.map(name => ({ when: { [name]: 'on' }, tokens: tokensOf(name) }))
    const pairs = Object.fromEntries(names.map(name => [name, { a: 'red', b: `{${name}.a}` }]))
    const tokens = defineTokens(
      { ...pairs, all: names.map(name => `{${name}.b}`).join() },
      rules(name => ({ [name]: { a: `{${name}.b}`, b: 'blue' } })),
    )
    expect(tokens.resolve({ n1: 'on' }).all).toMatch(/^red,blue,red,/)
    expect(() =>
      defineTokens(
        { a: 'red', b: '{a}' },
        rules(() => ({ a: '{b}', b: 'blue' })),
      ),
    ).toThrow('too many axes')
  })

  test('nothing in a name or value closes the style element', () => {
    expect(cssOf(defineTokens({ '</style>': '"</style>"', b: '</STYLE>' }))).not.toMatch(/<\//)
  })
})

test('the error for an unknown token lists only those of its group', () => {
  const base = { color: { ink: '#000', link: '{color.typo}' }, space: { s: '4px' } }
  expect(() => defineTokens(base)).toThrow(/Valid: color.ink, color.link$/)
})
