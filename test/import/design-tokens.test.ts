import { describe, expect, test } from 'vitest'
import { importFolder, importJson, px, srgb, token } from './support.js'

const ms = value => ({ value, unit: 'ms' })
const layer = { color: srgb(0, 0, 0, { alpha: 0.5 }), offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(-1) }

describe('values', () => {
  test.each([
    ['dimension', { value: 0.5, unit: 'rem' }, '0.5rem'],
    ['dimension', '16px', '16px'],
    ['dimension', 'clamp(1rem, 2vw, 2rem)', 'clamp(1rem, 2vw, 2rem)'],
    ['duration', { value: 1.5, unit: 's' }, '1.5s'],
    ['duration', '200ms', '200ms'],
    [' Dimension', 4, '4px'],
    ['color', srgb('1', '0', '0.2'), '#ff0033'],
    ['number', 2.3, 2.3],
    ['fontWeight', 350, 350],
    ['fontWeight', 'extra-black', 950],
    ['fontWeight', '700', 700],
    ['fontFamily', ['Text Sans', 'system-ui'], '"Text Sans", system-ui'],
    ['fontFamily', ["-apple-system, 'Text UI', Text Sans"], `-apple-system, 'Text UI', "Text Sans"`],
    ['cubicBezier', [0.5, -0.2, 1, 1], 'cubic-bezier(0.5, -0.2, 1, 1)'],
    ['strokeStyle', 'dotted', 'dotted'],
    ['color', '#ff00ff88', '#ff00ff88'],
    ['border', { color: '#000', width: px(1), style: 'solid' }, '1px solid #000'],
    [
      'transition',
      { duration: ms(200), delay: ms(50), timingFunction: [0, 0, 1, 1] },
      '200ms cubic-bezier(0, 0, 1, 1) 50ms',
    ],
    ['shadow', layer, '0px 1px 2px -1px rgb(0 0 0 / 0.5)'],
    [
      'shadow',
      [
        { ...layer, color: 'red', inset: true },
        { ...layer, color: 'tan' },
      ],
      'inset 0px 1px 2px -1px red, 0px 1px 2px -1px tan',
    ],
    [
      'gradient',
      [
        { color: 'red', position: -9 },
        { color: 'tan', position: 0.666 },
      ],
      'linear-gradient(90deg, red 0%, tan 66.6%)',
    ],
    ['string', 'inset 0 0 0 1px', 'inset 0 0 0 1px'],
    ['string', "Don't!", `"Don't!"`],
  ])('%s %j', async (type, value, css) => {
    const { values, warnings } = await importJson({ a: token(type, value) })
    expect([values().a, warnings]).toEqual([css, []])
  })

  test.each([
    ['srgb', [1, 0, 0.2], 1, '#ff0033'],
    ['srgb', [0.5, 0.5, 0.5], 1, 'color(srgb 0.5 0.5 0.5)'],
    ['srgb', [1, 'none', 0], 0, 'color(srgb 1 none 0 / 0)'],
    ['hsl', ['none', 0, 100], 1, 'hsl(none 0% 100%)'],
    ['hwb', [330, 10, 20], 0.5, 'hwb(330 10% 20% / 0.5)'],
    ['lab', [60, 93, -60.5], 1, 'lab(60 93 -60.5)'],
    ['lch', [60, 111, 327], 1, 'lch(60 111 327)'],
    ['oklab', [0.7, 0.27, -0.17], 1, 'oklab(0.7 0.27 -0.17)'],
    ['oklch', [0.7, 0.32, 328], 1, 'oklch(0.7 0.32 328)'],
    ...['srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d65', 'xyz-d50'].map(space => [
      space,
      [1, 0, 0.25],
      1,
      `color(${space} 1 0 0.25)`,
    ]),
  ])('a colour in %s %j', async (colorSpace, components, alpha, css) => {
    expect((await importJson({ a: token('color', { colorSpace, components, alpha }) })).values().a).toBe(css)
  })

  test('typography gives each property, and the font shorthand', async () => {
    const style = {
      fontFamily: '{sans}',
      fontSize: px(42),
      fontWeight: 'bold',
      letterSpacing: px(0.1),
      lineHeight: 1.2,
    }
    const { values } = await importJson({ sans: token('fontFamily', 'Text'), title: token('typography', style) })
    expect(values().title).toEqual({
      fontFamily: 'Text',
      fontSize: '42px',
      fontWeight: 700,
      letterSpacing: '0.1px',
      lineHeight: 1.2,
      font: '700 42px/1.2 Text',
    })
  })

  test('what CSS can only approach is approached, with a warning', async () => {
    const { values, warnings } = await importJson({
      dash: token('strokeStyle', { dashArray: [px(4), px(2)], lineCap: 'round' }),
      ink: token('color', { colorSpace: 'cmyk', components: [0, 0, 0, 1], hex: '#111111' }),
      gap: token('dimenson', 4),
    })
    expect(values()).toEqual({ dash: 'dashed', ink: '#111111', gap: 4 })
    expect(warnings).toEqual(
      ['"dash"', '"ink"', '"gap" has the unknown type'].map(text => expect.stringContaining(text)),
    )
  })

  test('an alpha beside the value applies to it', async () => {
    const { values } = await importJson({ a: token('color', '#fff'), b: token('color', '{a}', { alpha: 0.25 }) })
    expect(values().b).toBe('rgb(255 255 255 / 0.25)')
  })

  test.each([
    ['color', '#blue'],
    ['color', 'fff'],
    ['color', { colorSpace: 'srgb', components: [1, 0] }],
    ['color', null],
    ['dimension', { value: 1 }],
    ['dimension', { value: 1, unit: 'px;top:0' }],
    ['dimension', 'undefined'],
    ['dimension', '1 / 0'],
    ['dimension', '1,5rem'],
    ['duration', px(1)],
    ['fontWeight', 1001],
    ['fontFamily', []],
    ['cubicBezier', [2, 0, 1, 1]],
    ['border', { width: px(1) }],
    ['shadow', { ...layer, blur: {} }],
    ['gradient', []],
    ['mystery', { a: 1 }],
  ])('an invalid %s %j is left out with its aliases, each by name', async (type, value) => {
    const { values, warnings } = await importJson({
      ok: token('number', 1),
      bad: token(type, value),
      user: { $value: '{bad}' },
    })
    expect(values()).toEqual({ ok: 1 })
    expect(warnings).toEqual([
      expect.stringMatching(/tokens\.json:6:3: "bad" was left out: /),
      expect.stringContaining('"user" was left out: it refers to "bad"'),
    ])
  })
})

describe('structure', () => {
  test('a type comes from the token, else its alias, else the nearest group', async () => {
    const { values } = await importJson({
      n: token('number', 3),
      a: {
        $type: 'duration',
        b: { $type: 'dimension', near: { $value: 1 }, own: token('duration', 2), via: { $value: '{n}' } },
      },
    })
    expect(values().a.b).toEqual({ near: '1px', own: '2ms', via: 3 })
  })

  test('aliases stay aliases, inside composites and strings too', async () => {
    const { css } = await importJson({
      'brand colors': { ink: token('color', '#123') },
      thin: token('dimension', px(1)),
      line: token('border', { color: '{brand colors.ink}', width: '{thin}', style: 'solid' }),
      ring: token('string', 'inset 0 0 0 {thin}'),
      low: token('shadow', layer),
      high: token('shadow', ['{low}', '{low}']),
    })
    expect(css).toContain('--line:var(--thin) solid var(--brand-colors-ink);--ring:inset 0 0 0 var(--thin);')
    expect(css).toContain('--high:var(--low), var(--low);')
  })

  test('$ref reaches a token, its value, or a part of its value', async () => {
    const { values, css } = await importJson({
      'a/b': token('color', srgb(0, 0.4, 0.8)),
      whole: { $ref: '#/a~1b' },
      value: { $value: { $ref: '#/a~1b/$value' } },
      green: token('number', { $ref: '#/whole/$value/components/1' }),
      grey: token('color', srgb('{green}', { $ref: '#/a~1b/$value/components/1' }, 0.4)),
      square: token('shadow', { ...layer, color: 'red', offsetX: { $ref: '#/square/$value/offsetY' } }),
    })
    expect(values()).toMatchObject({ whole: '#0066cc', value: '#0066cc', green: 0.4, grey: '#666666' })
    expect(values().square).toBe('1px 1px 2px -1px red')
    expect(css).toContain(String.raw`--whole:var(--a\/b)`)
  })

  test('$ref reaches into other files', async () => {
    const { values } = await importFolder({
      'main.json': {
        size: { $ref: '.parts/the%20sizes.json#/size' },
        gap: { $ref: '.parts/the sizes.json#/size/s/$value' },
      },
      '.parts/the sizes.json': { size: { $type: 'dimension', s: { $value: 4 }, m: { $ref: '#/size/s' } } },
    })
    expect(values()).toEqual({ size: { s: '4px', m: '4px' }, gap: '4px' })
  })

  test('$extends merges deeply, through a chain, and its own tokens win', async () => {
    const { values } = await importJson({
      large: { $ref: '#/wide', field: { height: { $value: 3 } } },
      wide: { $extends: '{input}', field: { width: { $value: 2 } } },
      input: { $type: 'dimension', field: { width: { $value: 1 }, height: { $value: 1 } } },
      copy: { $ref: '#/input' },
      part: { $extends: '{copy.field}' },
    })
    expect(values().large).toEqual({ field: { width: '2px', height: '3px' } })
    expect(values().part).toEqual({ width: '1px', height: '1px' })
  })

  test('$root takes the name of its group', async () => {
    const { tokens, values } = await importJson({
      accent: { $type: 'color', $root: { $value: 'red' }, soft: { $value: 'pink' } },
      link: { $value: '{accent.$root}' },
    })
    expect(tokens.vars).toEqual({ accent: 'var(--accent)', 'accent-soft': 'var(--accent-soft)', link: 'var(--link)' })
    expect(values().link).toBe('red')
  })

  test('tokens may be named value, type or description', async () => {
    const one = token('number', 1)
    const { values } = await importJson({ field: { $type: 'number', value: { a: one }, type: one, description: one } })
    expect(values()).toEqual({ field: { value: { a: 1 }, type: 1, description: 1 } })
  })

  test('what looks like a token and is none is named in a warning', async () => {
    const { warned } = await importJson({ a: token('number', 1), b: '#fff', c: { $type: 'color' }, d: { $vlaue: 1 } })
    for (const name of ['b', 'c', 'd.$vlaue']) expect(warned).toContain(`"${name}" was left out`)
  })

  test('light and dark files are modes, over the files that are neither', async () => {
    const { axes, values } = await importFolder({
      'theme-dark.json': { bg: { $value: '{ink}' } },
      'theme-light.json': { bg: token('color', '#fff') },
      'palette.json': { ink: token('color', '#000') },
    })
    expect(axes.theme.values).toEqual(['light', 'dark'])
    expect([values().bg, values({ theme: 'dark' }).bg]).toEqual(['#fff', '#000'])
  })
})
