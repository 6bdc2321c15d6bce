import { formatHex, rgb, wcagContrast } from 'culori'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseColor } from '../../../src/theme/overrides/color.js'
import { contrast } from '../../../src/theme/overrides/contrast.js'
import { toNotation } from '../../../src/theme/overrides/notation.js'

const clip = part => Math.min(Math.max(part, 0), 1)

function expectAsCulori(text, css = text) {
  const { r, g, b, alpha = 1 } = rgb(css)
  expect(parseColor(text), text).toEqual({
    rgb: [r, g, b].map(part => expect.closeTo(clip(part) * 255, 2)),
    alpha: expect.closeTo(alpha, 6),
  })
}

describe('reading a colour', () => {
  test.each([
    '#f80',
    '#F808',
    '#635bff',
    '#635BFF80',
    'rgb(1 2 3)',
    'rgb(10% 20.5 .5% / 40%)',
    'rgba(1, 2, 3, 0.5)',
    'rgb(10%,20%,30%)',
    'rgb(300 -4 +7)',
    'hsl(210 40% 98%)',
    'hsl(-30deg 100 50/.2)',
    'hsla(750, 60%, 40%, 50%)',
    'oklch(0.62 0.19 259.81)',
    'oklch(62% 30% 20deg / 10%)',
    'oklch(0.7 0.35 140)',
    'oklch(1 0 0)',
  ])('takes %s', text => expectAsCulori(text))

  test.each([
    ['RGB( 1  2 3 )', 'rgb(1 2 3)'],
    ['222.2 84% 4.9%', 'hsl(222.2 84% 4.9%)'],
    ['0deg 0% 100% / 0.5', 'hsl(0 0% 100% / 0.5)'],
    ['hsl(20 150% 40%)', 'hsl(20 100% 40%)'],
    ['hsl(20 -50% 40% / 7)', 'hsl(20 0% 40%)'],
    ['oklch(0.5 -0.1 20)', 'oklch(0.5 0 20)'],
  ])('takes %s as %s', expectAsCulori)

  test('agrees with culori on random hsl() and oklch()', () => {
    const part = max => fc.nat(1000).map(step => ((step * max) / 1000).toFixed(3))
    const texts = fc.oneof(
      fc.tuple(part(720), part(100), part(100)).map(([h, s, l]) => `hsl(${h} ${s}% ${l}%)`),
      fc.tuple(part(1), part(0.4), part(360)).map(parts => `oklch(${parts.join(' ')})`),
    )
    fc.assert(
      fc.property(texts, text => expectAsCulori(text)),
      { seed: 14, numRuns: 1000 },
    )
  })

  test.each(
    [
      ['', 'red', 'transparent', 'currentColor', 'fff', '#ff', '#fffff', '#fffffff', '#ggg', ' #fff', '#fff\n'],
      ['#f00;', '#f00 !important', '#f00}', 'url(/x)', '</style>', 'rgb(0 0 0) url(/x)', 'x rgb(0 0 0)'],
      ['rgb(0, 0, 0) url(/x)', 'hsl(0, 0%, 0%);color:red', 'x rgb(0, 0, 0)'],
      ['rgb(0 0 0', 'rgb(0 0)', 'rgb(0 0 0 0)', 'rgb(0, 0 0)', 'rgb(0, 0, 0 / 1)', 'rgb(0%, 0, 0)', 'rgb (0 0 0)'],
      ['rgb(1. 2 3)', 'rgb(1.2.3 4 5)', 'rgb(1-2 3 4)', 'rgb(1e2 0 0)', 'rgb(0deg 0 0)', 'rgb(0\u00a00 0)'],
      ['rgb(var(--x))', 'rgb(calc(1) 2 3)', 'rgb(none 0 0)', 'rgb(0 0 0/**/)', 'lab(50 0 0)', 'o\u212alch(1 0 0)'],
      ['hsl(0% 0% 0%)', 'hsl(0, 0, 0)', 'hsl(1turn 0% 0%)', 'oklch(1, 0, 0)', 'oklch(1 0 0%)', 'oklcha(1 0 0)'],
      ['0 0 0', '0 0% 0', '0, 0%, 0%', '0 0% 0%;', '0 0% 0%)', `rgb(0 0 ${'0'.repeat(100)})`],
      [null, undefined, 255, ['#fff'], { toString: () => '#fff' }],
    ].flatMap(kind => kind.map(value => [value])),
  )('refuses %j', value => {
    expect(parseColor(value)).toBeUndefined()
  })

  test('gives finite channels for the largest numbers that fit', () => {
    const huge = '9'.repeat(85)
    for (const text of [`oklch(1 ${huge} 40)`, `oklch(1 0.1 ${huge})`, `hsl(${huge} 50% 50%)`])
      expect(parseColor(text).rgb.every(Number.isFinite), text).toBe(true)
  })
})

test.each(['hsl', 'oklch'])('channels give back each byte through %s()', space => {
  const wrong = []
  for (let number = 0; number < 2 ** 24; number += 331) {
    const hex = `#${number.toString(16).padStart(6, '0')}`
    if (formatHex(`${space}(${toNotation(space, parseColor(hex).rgb, hex)})`) !== hex) wrong.push(hex)
  }
  expect(wrong).toEqual([])
})

describe('contrast', () => {
  test.each([
    ['#000', '#fff'],
    ['#fff', '#767676'],
    ['#050505', '#635bffff'],
    ['oklch(0.55 0.08 200)', 'hsl(40 90% 80%)'],
  ])('of %s and %s is the WCAG ratio, either way round', (one, other) => {
    expect(contrast(one, other)).toBeCloseTo(wcagContrast(one, other), 5)
    expect(contrast(other, one)).toBe(contrast(one, other))
  })

  test('runs from 1 to 21, and takes bare channels', () => {
    expect([contrast('#fff', '0 0% 100%'), contrast('0 0% 0%', '#fff')]).toEqual([1, 21])
  })

  test('takes colours as they were typed', () => {
    expect([contrast('000', ' #fff; '), contrast(' rgb(0 0 0);', 'FFFFFF\n')]).toEqual([21, 21])
  })

  test.each(['#0008', '0008', 'rgb(0 0 0 / 99%)', 'black', 'var(--ink)', undefined])('is undefined for %s', value => {
    expect([contrast(value, '#fff'), contrast('#fff', value)]).toEqual([undefined, undefined])
  })
})
