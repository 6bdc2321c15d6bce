import { differenceEuclidean, differenceHueChroma, formatHex, oklch, parseHex, wcagContrast } from 'culori'
import { describe, expect, test } from 'vitest'
import { palette } from '../../../src/theme/overrides/palette.js'

const DIGITS = '0123456789abcdef'.split('').map(digit => digit + digit)
const GRID = DIGITS.flatMap(red => DIGITS.flatMap(green => DIGITS.map(blue => `#${red}${green}${blue}`)))
const SURFACES = ['background', 'card', 'sidebar', 'muted', 'accent']
const CHARTS = [1, 2, 3, 4, 5].map(number => `chart-${number}`)
const LABELLED = 'card popover primary secondary muted accent sidebar sidebar-primary sidebar-accent'.split(' ')

const schemesOf = options =>
  GRID.flatMap(brand => Object.entries(palette(brand, options)).map(([scheme, colors]) => ({ brand, scheme, colors })))
/** A fill at 90% over a surface, as it is and rounded to 8 bits. */
function hoversOf(fill, under) {
  const mix = channel => fill[channel] * 0.9 + under[channel] * 0.1
  const mixed = { mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b') }
  return [mixed, formatHex(mixed)]
}
const describeCase = ({ brand, scheme }) => `${brand} ${scheme}`

/** The promises that a scheme breaks. With `keepBrand`, `primary` owes only its label at rest. */
function brokenPromises(hexes, keepBrand) {
  const colors = Object.fromEntries(Object.entries(hexes).map(([name, hex]) => [name, parseHex(hex)]))
  const on = (names, surfaces, ratio) => names.flatMap(name => surfaces.map(under => [name, colors[under], ratio]))
  const hovers = SURFACES.flatMap(under => hoversOf(colors.primary, colors[under])).map(fill => [
    'primary-foreground',
    fill,
    4.5,
  ])
  return [
    ...LABELLED.map(name => [`${name}-foreground`, colors[name], 4.5]),
    ...on(['foreground', 'muted-foreground', 'link'], SURFACES, 4.5),
    ...on(['input', 'ring', 'sidebar-ring', ...CHARTS], SURFACES.slice(0, 3), 3),
    ...(keepBrand ? [] : [...on(['primary'], SURFACES, 4.5), ...hovers]),
  ].filter(([name, under, ratio]) => !(wcagContrast(colors[name], under) >= ratio))
}

test("gives shadcn's names but destructive, with sidebar-background and link, in six-digit hex", () => {
  const names = [
    ...LABELLED.flatMap(name => [name, `${name}-foreground`]),
    ...CHARTS,
    ...'background foreground border input ring link sidebar-background sidebar-border sidebar-ring'.split(' '),
  ]
  const scheme = Object.fromEntries(names.map(name => [name, expect.stringMatching(/^#[\da-f]{6}$/)]))
  const { light, dark } = palette('#635bff')
  expect({ light, dark }).toEqual({ light: scheme, dark: scheme })
  expect(light['sidebar-background']).toBe(light.sidebar)
  expect([oklch(light.background).l > 0.95, oklch(dark.background).l < 0.25]).toEqual([true, true])
})

test.each(['#039', '#003399FF', 'rgb(0.2 51 153)', 'hsl(220 100% 30%)', '220 100% 30%'])(
  'reads the brand %s',
  brand => {
    expect(palette(brand)).toEqual(palette('#003399'))
  },
)

test.each(['', 'red', '#635bff80', 'url(/x)', null, undefined, 7])('is empty for %j', brand => {
  expect(palette(brand)).toEqual({ light: {}, dark: {} })
})

describe('for a grid of 4,096 brands', () => {
  let made
  const all = () => (made ??= schemesOf())

  test('every promised ratio holds', () => {
    const broken = all().filter(({ colors }) => brokenPromises(colors).length)
    expect(broken.map(describeCase)).toEqual([])
    expect(all().flatMap(({ colors }) => Object.values(colors).filter(hex => !/^#[\da-f]{6}$/.test(hex)))).toEqual([])
  })

  test('a brand that passes is primary exactly', () => {
    const passing = all().filter(({ brand, colors }) => !brokenPromises({ ...colors, primary: brand }).length)
    expect(passing.length).toBeGreaterThan(3000)
    expect(passing.filter(({ brand, colors }) => colors.primary !== brand).map(describeCase)).toEqual([])
  })

  test('another keeps its hue and its colour, and goes little further than it must', () => {
    const strayed = all().filter(({ brand, colors }) => {
      const [from, to] = [brand, colors.primary].map(oklch)
      if (colors.primary === brand || from.c < 0.06) return false
      const turn = Math.abs(((from.h - to.h + 540) % 360) - 180)
      return turn > 16 || to.c < 0.06 || wcagContrast(colors.primary, colors.accent) > 6.5
    })
    expect(strayed.map(describeCase)).toEqual([])
  })

  test('the five chart colours differ, and the last four are vivid', () => {
    const distance = differenceEuclidean('oklab')
    const dull = all().filter(({ colors }) => {
      const charts = CHARTS.map(name => oklch(colors[name]))
      const alike = charts.some((one, at) => charts.slice(at + 1).some(other => distance(one, other) < 0.07))
      return alike || charts.slice(1).some(({ c }) => c < 0.1)
    })
    expect(dull.map(describeCase)).toEqual([])
  })

  test('keepBrand keeps a brand that can be seen, replaces one that cannot, and holds the other promises', () => {
    const wrong = schemesOf({ keepBrand: true }).filter(({ brand, scheme, colors }) => {
      const isSeen = color => wcagContrast(color, colors.background) >= (scheme === 'dark' ? 2 : 1.25)
      const isRight = isSeen(brand) ? colors.primary === brand : isSeen(colors.primary)
      return !isRight || brokenPromises(colors, true).length
    })
    expect(wrong.map(describeCase)).toEqual([])
  })
})

test.each(['#ffd400', '#ff7f50', '#0a2540', '#000000'])('with %s, a series has one hue in both schemes', brand => {
  const { light, dark } = palette(brand)
  for (const name of CHARTS.slice(1))
    expect(Math.abs(differenceHueChroma(oklch(light[name]), oklch(dark[name])))).toBeLessThan(0.01)
})

test('black and white change places where they cannot be seen, and tint nothing', () => {
  for (const keepBrand of [false, true]) {
    expect(oklch(palette('#000', { keepBrand }).dark.primary).l).toBeGreaterThan(0.9)
    expect(oklch(palette('#fff', { keepBrand }).light.primary).l).toBeLessThan(0.3)
  }
  expect([palette('#000').light.accent, palette('#fff').dark.card].map(color => oklch(color).c)).toEqual([0, 0])
})

test('a yellow that must darken turns toward amber, and with keepBrand stays yellow', () => {
  expect(oklch(palette('#ffd400').light.primary).h).toBeLessThan(oklch('#ffd400').h - 10)
  expect(oklch(palette('#ffff00', { keepBrand: true }).light.primary).l).toBeGreaterThan(0.9)
})
