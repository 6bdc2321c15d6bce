// @vitest-environment jsdom
import { render } from '@testing-library/react'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides, palette } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { describe, expect, test } from 'vitest'

const manage = (base, rules, options?) =>
  new ThemeManager({ tokens: allowOverrides(defineTokens(base), rules), storage: 'none', ...options })

/** What one token with this base value and rule comes to. */
const valueOf = (base, rule, given) =>
  manage({ it: base }, { it: rule }).overrides.resolve({}, { all: { it: given } }).it

const SIZE = { min: 0, max: 24, unit: 'px' }
const WEIGHT = { min: -1, max: 900 }

describe('a typed value', () => {
  test.each([
    ['color', '635bff', '#635bff', '#635bff'],
    ['color', '\t#F00 ;\n', '#F00', '#F00'],
    ['color', ' ff000080;', '#ff000080', '#ff000080'],
    ['color', 'rgb(1 2 3); ', 'rgb(1 2 3)', 'rgb(1 2 3)'],
    ['color', ' 222 47% 11%;', '222 47% 11%', 'hsl(222 47% 11%)'],
    [SIZE, '18', 18, '18px'],
    [SIZE, '0', 0, '0px'],
    [SIZE, ' 12.5 PX;', 12.5, '12.5px'],
    [WEIGHT, '-.5', -0.5, -0.5],
    [['serif', 'Inter'], ' INTER;', 'Inter', 'Inter'],
    [['a', 'A'], ' A', 'A', 'A'],
    [[0, 700], '0', 0, 0],
    [[' wide '], ' wide ', ' wide ', ' wide '],
  ])('for the rule %j, %j is tidied to %j everywhere', (rule, typed, tidy, shown) => {
    const themes = manage({ it: 'base' }, { it: rule }, { storage: 'local' })
    const given = { all: { it: typed } }
    const { check, resolve, force, apply } = themes.overrides
    const Shown = () => <p>{useTheme(themes).tokens.it}</p>
    expect(check(given)).toEqual({ value: { all: { it: tidy } }, refused: [] })
    expect(resolve({}, given).it).toBe(shown)
    for (const Giver of [ThemeProvider, ThemeScope]) {
      const { container, unmount } = render(
        <Giver manager={themes} overrides={given}>
          <Shown />
        </Giver>,
      )
      expect(container.querySelector('p').textContent).toBe(String(shown))
      unmount()
    }
    const end = force(given)
    expect(themes.getSnapshot().tokens.it).toBe(shown)
    end()
    apply(given)
    expect(JSON.parse(localStorage.getItem('themebind-overrides')).all.it).toBe(tidy)
  })

  test.each([
    [
      'color',
      ['', ';', '##fff', 'fffff', 'f 00', '#f00;;', ';#f00', '#f00; color: red', 123456, '10 20 30', '#f00 !important'],
    ],
    [SIZE, ['', ' ', 'px', '18em', '18pxpx', 'px18', '25', '-1', '0x10', '1e1', '1 2', '18.', '1,5', true, [18]]],
    [WEIGHT, ['400px', 'Infinity']],
    [['serif'], ['', 'ser if', 'serif, x', ['serif']]],
  ])('for the rule %j, is refused where tidying would be a guess', (rule, values) => {
    const { check } = manage({ it: 'base' }, { it: rule }).overrides
    for (const it of values)
      expect(check({ all: { it } }), String(it)).toEqual({
        value: {},
        refused: [{ part: 'all', path: 'it', reason: 'invalid' }],
      })
  })

  test('is not tidied in a stored entry, which the first-paint script reads too', () => {
    localStorage.setItem('themebind-overrides', '{"version":1,"all":{"ink":"635bff","size":"18"},"light":{"size":20}}')
    const themes = manage({ ink: '#000', size: '16px' }, { ink: 'color', size: SIZE }, { storage: 'local' })
    expect([themes.overrides.getSnapshot(), themes.getSnapshot().tokens]).toEqual([
      { light: { size: 20 } },
      { ink: '#000', size: '20px' },
    ])
  })

  test('is tidied by `check` as a callback too, which gets more arguments', () => {
    const { check } = manage({ ink: '#000' }, { ink: 'color' }).overrides
    expect([{}, { all: { ink: 'fff' } }].map(check)[1].value).toEqual({ all: { ink: '#fff' } })
  })

  test('is a brand for `palette`', () => {
    for (const typed of ['635bff', ' #635BFF; ']) expect(palette(typed)).toEqual(palette('#635bff'))
  })
})

describe('a token of bare channels', () => {
  test.each([
    ['255 255 255', '99 91 255'],
    ['1 0 0', '99 91 255'],
    ['100% 100% 100%', '99 91 255'],
    ['0 0 0 / 0.5', '99 91 255'],
    ['255, 255, 255', '99, 91, 255'],
    ['0.5,0,0', '99, 91, 255'],
    ['0 0% 100%', '242.93 100% 67.84%'],
    ['222.2deg 84% 4.9% / 50%', '242.93 100% 67.84%'],
    ['222.2, 84%, 4.9%', '242.93, 100%, 67.84%'],
    ['100% 0 0', '57.843% 0.23461 278.291'],
    ['62% 30% 20', '57.843% 0.23461 278.291'],
    ['0.7 0.1 200 / 10%', '57.843% 0.23461 278.291'],
    ['1px 2px 3px', '#635bff'],
    ['0 0', '#635bff'],
  ])('with the base value %s gets %s', (base, value) => {
    expect(valueOf(base, 'color', '#635bff')).toBe(value)
  })

  test.each([
    ['0 0% 0%', '#fff', '0 0% 100%'],
    ['0 0% 50%', 'rgb(0.4 0 0)', '0 0% 0%'],
    ['0% 0 0', '#fff', '100% 0 0'],
    ['0% 0 0', 'OKLCH( 0.7 0.35 140deg / 1)', '0.7 0.35 140deg'],
    ['0% 0 0', '0.7 0.35 140;', '0.7 0.35 140'],
    ['0 0 0', '10, 20, 30', '10 20 30'],
    ['0, 0, 0', '10 20 30', '10, 20, 30'],
    ['0, 0%, 0%', '120, 100%, 50%', '120, 100%, 50%'],
    ['0 0 0', '0 100% 50%', '255 0 0'],
  ])('with the base value %s takes %s as %s', (base, given, value) => {
    expect(valueOf(base, 'color', given)).toBe(value)
  })

  test.each([
    ['1 1 1', ['#f008', '1 2 3 / 0.5', '70% 0.1 200', '1 2 3) url(/x']],
    ['1% 0 0', ['oklch(0.5 0.1 20 / 50%)', '255 0 0']],
    ['1, 1%, 1%', ['hsla(0, 0%, 0%, 0)', '10, 20, 30']],
  ])('with the base value %s refuses alpha, and channels of another kind', (base, values) => {
    for (const given of values) expect(valueOf(base, 'color', given), given).toBe(base)
  })

  test('is opened by `*` only as HSL with spaces', () => {
    const tokens = defineTokens({ hsl: '0 0% 0%', commas: '0, 0%, 0%', rgb: '0 0 0', oklch: '0% 0 0' })
    expect(allowOverrides(tokens, { '*': 'color' }).open).toEqual(['hsl'])
  })
})

describe('an alias before two digits of alpha', () => {
  const base = {
    brand: '#0000FF',
    other: '#00FF00',
    link: '{brand}',
    soft: '{brand}80',
    ring: '0 0 0 2px {link}CC, 0 0 {other}80',
    size: 1,
    big: '{size}00',
  }
  const { resolve } = manage(base, { brand: 'color', size: { min: 1, max: 9 } }).overrides

  test.each(['#F00', 'rgb(255, 0, 0)', 'hsl(0 100% 50%)', '0 100% 50%', 'oklch(0.628 0.2577 29.23)', '#f008'])(
    'follows %s, through another alias too',
    brand => {
      const { soft, ring } = resolve({}, { all: { brand } })
      expect([soft, ring]).toEqual(['#ff000080', '0 0 0 2px #ff0000CC, 0 0 #00FF0080'])
    },
  )

  test('leaves the token itself as given, and a number a number', () => {
    expect(resolve({}, { all: { brand: '#F00', size: 7 } })).toMatchObject({ brand: '#F00', link: '#F00', big: '700' })
  })
})

describe('resolve', () => {
  const axes = {
    theme: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' } },
    contrast: { values: ['high', 'normal'], default: 'normal' },
  }
  const tokens = defineTokens({ ink: '#000', link: '{ink}', page: '#fff' }, [
    { when: { theme: 'dark' }, tokens: { page: '#111' } },
    { when: { contrast: 'high' }, tokens: { ink: '#010' } },
  ])
  const create = () =>
    new ThemeManager({
      axes,
      tokens: allowOverrides(tokens, { '*': 'color' }, { keep: ['contrast'], remember: 'tenant' }),
    })
  const tenant = { all: { ink: '#a00', page: '"><script>' }, dark: { ink: '#f88' } }

  test.each([
    [{}, { ink: '#a00', link: '#a00', page: '#fff' }],
    [{ theme: 'system' }, { ink: '#a00', link: '#a00', page: '#fff' }],
    [{ theme: 'dark' }, { ink: '#f88', link: '#f88', page: '#111' }],
    [{ contrast: 'high' }, { ink: '#010', link: '#010', page: '#fff' }],
  ])('gives the tokens under %j, whatever is stored, forced or provided', (theme, values) => {
    const themes = create()
    themes.apply({ theme: 'dark' })
    themes.overrides.apply({ all: { page: '#123' } })
    using _theme = themes.force({ contrast: 'high' })
    using _draft = themes.overrides.force({ all: { link: '#456' } })
    const { unmount } = render(<ThemeProvider manager={themes} overrides={{ all: { page: '#789' } }} />)
    const stored = { ...localStorage }
    expect(themes.overrides.resolve(theme, tenant)).toEqual(values)
    expect({ ...localStorage }).toEqual(stored)
    unmount()
  })

  test('needs no overrides, and names a value that the axis lacks', () => {
    const { resolve } = create().overrides
    for (const none of [undefined, null, 'not JSON']) expect(resolve({ theme: 'dark' }, none).page).toBe('#111')
    expect(() => resolve({ theme: 'drak' })).toThrow('Unknown theme "drak"')
  })
})
