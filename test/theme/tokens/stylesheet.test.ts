// @vitest-environment jsdom
import fc from 'fast-check'
import { defineTokens, ThemeManager } from 'themebind'
import { describe, expect, test } from 'vitest'
import { createCascade } from './cascade.js'
import { mapValues, normalize, renderPage, scenario } from './random-page.js'

const range = length => Array.from({ length }, (_, at) => at)
const named = (prefix, count) => range(count).map(at => `${prefix}${at}`)
const mode = { values: ['light', 'dark'] }
const dark = tokens => ({ when: { mode: 'dark' }, tokens })

/** Computes properties within elements that have these data attributes, each inside the one before. */
function within(css, ...datasets) {
  let element = document.body
  for (const dataset of datasets) {
    element = element.appendChild(document.createElement('div'))
    Object.assign(element.dataset, dataset)
  }
  return name => createCascade(css)(element, name)
}

test('every token in every scope computes to what the snapshot holds', () => {
  fc.assert(
    fc.property(scenario, drawn => {
      const { themes, html } = renderPage(drawn)
      document.documentElement.className = ''
      document.body.innerHTML = html.replace(/<style.*<\/style>/s, '')
      themes.apply(drawn.root)
      themes.attach()()
      const compute = createCascade(themes.css)
      for (const probe of document.querySelectorAll('output')) {
        const { tokens } = JSON.parse(probe.textContent)
        const computed = mapValues(tokens, (_, name) => normalize(compute(probe, `--${name}`) ?? ''))
        expect(computed).toEqual(mapValues(tokens, normalize))
      }
    }),
    { seed: 10, numRuns: 40, endOnFailure: true },
  )
})

test('a token on several axes takes the rule that holds, whichever scope sets each axis', () => {
  const { css } = new ThemeManager({
    axes: { mode, brand: { values: ['green', 'ocean'] } },
    tokens: defineTokens({ ink: 'base' }, [{ when: { mode: 'dark', brand: 'ocean' }, tokens: { ink: 'both' } }]),
  })
  expect(within(css)('--ink')).toBe('base')
  expect(within(css, { mode: 'dark' })('--ink')).toBe('base')
  expect(within(css, { mode: 'dark' }, { brand: 'ocean' })('--ink')).toBe('both')
  expect(within(css, { brand: 'ocean' }, { mode: 'dark' })('--ink')).toBe('both')
  expect(within(css, { mode: 'dark', brand: 'ocean' }, { mode: 'light' })('--ink')).toBe('base')
})

test("a var() of the app's is read in the scope that uses it, and stays invalid where the app has none", () => {
  const values = ['a', 'b', 'c']
  const tokens = defineTokens({ ink: 'base' }, [
    ...values.map(brand => ({ when: { brand }, tokens: { ink: brand } })),
    { when: { brand: 'b', mode: 'dark' }, tokens: { ink: 'var(--app)' } },
  ])
  const css = `${new ThemeManager({ axes: { mode, brand: { values } }, tokens }).css}[data-app]{--app:near}`
  expect(within(css, { brand: 'b' }, { app: '' }, { mode: 'dark' })('--ink')).toBe('near')
  expect(within(css, { brand: 'b' }, { mode: 'dark' })('--ink')).toBeUndefined()
})

describe('an alias that is part of a word', () => {
  const base = { unit: 4, gap: '8px', brand: '#112233', hex: '123', fn: 'min', sign: '', name: '--gap', far: '{unit}' }
  const night = { unit: 6, gap: '9px', brand: '#445566', hex: '456', fn: 'max', sign: '-', name: '--brand' }

  test.each([
    ['{unit}px', '4px', '6px'],
    ['-{gap}', '-8px', '-9px'],
    ['{brand}80', '#11223380', '#44556680'],
    ['#{hex}', '#123', '#456'],
    ['{unit}% 0.{unit}', '4% 0.4', '6% 0.6'],
    ['{sign}{far}em', '4em', '-6em'],
    ['{fn}({gap}, 1em)', 'min(8px, 1em)', 'max(9px, 1em)'],
    ['var({name})', '8px', '#445566'],
    ['"{unit}px"', '"{unit}px"', '"{unit}px"'],
  ])('%s follows its target into a scope', (value, byDay, byNight) => {
    const { css } = new ThemeManager({ axes: { mode }, tokens: defineTokens({ ...base, value }, [dark(night)]) })
    expect([within(css)('--value'), within(css, { mode: 'dark' })('--value')]).toEqual([byDay, byNight])
  })

  test('leaves the other aliases of the value to follow the variables, which an app may set', () => {
    const { css } = new ThemeManager({ tokens: defineTokens({ ...base, value: 'calc({gap}*2) {unit}px {brand}' }) })
    expect(css).toContain('--value:calc(var(--gap)*2) 4px var(--brand);')
  })

  test('cannot open a comment', () => {
    const tokens = defineTokens({ slash: 'a/', star: '*', joined: '{slash}{star}b' })
    expect(() => new ThemeManager({ tokens }).css).toThrow('Token "joined" is not one CSS value: a/*b')
  })
})

describe('the stylesheet is linear', () => {
  const pairs = (brands, tokens) =>
    brands.flatMap(brand => [
      { when: { brand }, tokens: tokens(brand) },
      { when: { brand, mode: 'dark' }, tokens: tokens(`${brand}-dark`) },
    ])

  test.each([
    ['rules on brand and on brand + mode', brands => [{ a: '0' }, pairs(brands, a => ({ a }))]],
    [
      'such rules with aliases',
      brands => [{ a: '0', b: '0' }, [dark({ b: '1' }), ...pairs(brands, a => ({ a: `${a} {b}` }))]],
    ],
    [
      'aliases spliced from such rules',
      brands => [{ a: '0', b: '0', c: '{a}px {b}px {a}px {b}' }, pairs(brands, a => ({ a, b: a }))],
      1_000_000,
    ],
    [
      'a token of its own for each brand',
      brands => [
        Object.fromEntries(brands.map(brand => [brand, '0'])),
        brands.map(brand => ({ when: { brand }, tokens: { [brand]: '1' } })),
      ],
    ],
    [
      'rules on two wide axes',
      brands => [
        { a: '0' },
        brands.flatMap(a => ['site', 'brand'].map(axis => ({ when: { [axis]: a }, tokens: { a } }))),
      ],
    ],
  ])('in %s', (_, define, most = 500_000) => {
    const size = count => {
      const values = named('b', count)
      const axes = { mode, brand: { values }, site: { values } }
      return new ThemeManager({ axes, tokens: defineTokens(...define(values)) }).css.length
    }
    expect(size(300) / size(150)).toBeLessThan(2.1)
    expect(size(300)).toBeLessThan(most)
  })

  test('and what a scope computes does not grow with the themes of a gallery', () => {
    const sharedBlock = count => {
      const values = named('b', count)
      const tokens = defineTokens(
        { blue: '#00f', a: '0' },
        pairs(values, a => ({ a: `${a} {blue}` })),
      )
      return new ThemeManager({ axes: { mode, brand: { values } }, tokens }).css.split('{').at(-1)
    }
    expect(sharedBlock(36)).toBe(sharedBlock(3))
    expect(sharedBlock(36).match(/;/g)).toHaveLength(1)
  })
})

test('a rule that asks for an undefined value never applies', () => {
  const tokens = defineTokens({ a: 'base' }, [{ when: { mode: undefined }, tokens: { a: 'never' } }])
  const themes = new ThemeManager({ axes: { mode }, tokens })
  expect([themes.getSnapshot().tokens.a, within(themes.css, { mode: 'dark' })('--a')]).toEqual(['base', 'base'])
})

test('an alias follows a token whose name has to be escaped', () => {
  const tokens = defineTokens({ 'a b': 1, 'a c': 1, follows: '{a b}', stays: '{a c}' }, [dark({ 'a b': 2 })])
  const darkBlock = new ThemeManager({ axes: { mode }, tokens }).css.trim().split('\n').at(-1)
  expect(darkBlock).toMatch(/dark.*--follows:/)
  expect(darkBlock).not.toContain('--stays')
})
