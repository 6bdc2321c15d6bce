import { describe, expect, test } from 'vitest'
import { importFolder, importJson, token } from './support.js'

const plain = (type, value, more = {}) => ({ type, value, ...more })
const theme = (group, name, selectedTokenSets) => ({ id: name, group, name, selectedTokenSets })

describe.each([
  ['value', plain],
  ['$value', token],
])('with the key %s', (_, make) => {
  const sets = {
    'mode/dark': { bg: make('color', '#000') },
    'mode/light': { bg: make('color', '#fff') },
    'size/roomy': { unit: make('number', '8') },
    core: { unit: make('number', '4'), gap: make('spacing', '{unit} * 2'), bg: make('color', 'red') },
    spare: { old: make('color', 'tan') },
  }
  const $themes = [
    theme('Mode', 'Dark', { core: 'source', 'mode/dark': 'enabled', spare: 'disabled' }),
    theme('Mode', 'Light', { core: 'source', 'mode/light': 'enabled' }),
    theme('Size', 'Very Tight', { core: 'source' }),
    theme('Size', 'Roomy', { core: 'source', 'size/roomy': 'enabled' }),
  ]
  const $metadata = { tokenSetOrder: Object.keys(sets) }
  const whole = { ...sets, $themes, $metadata }
  const split = Object.fromEntries(Object.entries(whole).map(([name, json]) => [`${name}.json`, json]))

  test.each([
    ['one file', () => importJson(whole)],
    ['a folder', () => importFolder(split)],
  ])('%s gives an axis for each group of themes', async (_, read) => {
    const { axes, values, warnings } = await read()
    expect(axes).toMatchObject({ mode: { values: ['light', 'dark'] }, size: { values: ['very-tight', 'roomy'] } })
    expect(values()).toEqual({ unit: 4, gap: '8px', bg: '#fff' })
    expect(values({ mode: 'dark', size: 'roomy' })).toEqual({ unit: 8, gap: '16px', bg: '#000' })
    expect(warnings).toEqual([expect.stringContaining('No theme uses the set "spare". Left out: "old"')])
  })
})

test('without themes, sets merge in their order', async () => {
  const { values, warned } = await importJson({
    b: { x: plain('number', 2) },
    a: { x: plain('number', 1) },
    $themes: [],
    $metadata: { tokenSetOrder: ['a', 'b'] },
  })
  expect(values()).toEqual({ x: 2 })
  expect(warned).toContain('"x"')
})

test('aliases show that the top keys are sets, where nothing else does', async () => {
  const { values } = await importJson({ global: { a: plain('sizing', '4'), b: plain('sizing', '{a}') } })
  expect(values()).toEqual({ a: '4px', b: '4px' })
})

const modify = modifier => ({ $extensions: { 'studio.tokens': { modify: { space: 'srgb', ...modifier } } } })

test.each([
  [plain('spacing', '{n}'), '4px'],
  [plain('spacing', '{n}rem'), '4rem'],
  [plain('spacing', '({px} + 2) * {n} / 5'), '8px'],
  [plain('spacing', '{px}*2-1'), '15px'],
  [plain('spacing', '{px} -{n} {px} - 2 0'), '8px -4px 6px 0px'],
  [plain('spacing', '1rem + {px} * 2'), 'calc(1rem + 16px)'],
  [plain('spacing', '{fluid} * 2'), 'calc(clamp(1rem, 2vw, 2rem) * 2)'],
  [plain('fontSizes', 'roundTo({px} * 1.333 ^ 2, 1)'), '14.2px'],
  [plain('borderRadius', 'max({n}, 6)'), '6px'],
  [plain('number', '0.1 + 0.2'), 0.3],
  [plain('opacity', '50%'), '50%'],
  [plain('opacity', '0.5'), 0.5],
  [plain('lineHeights', '150%'), 1.5],
  [plain('lineHeights', '24'), '24px'],
  [plain('lineHeights', 'AUTO'), 'normal'],
  [plain('letterSpacing', '-2%'), '-0.02em'],
  [plain('fontWeights', 'Semi Bold'), 600],
  [plain('textDecoration', 'strikethrough'), 'line-through'],
  [plain('text', 'Hi {name}, {n} "new"'), String.raw`"Hi {name}, 4 \"new\""`],
  [plain('asset', 'a b.png'), 'url("a b.png")'],
  [plain('boolean', 'true'), 'true'],
  [plain('color', 'rgba({grey}, 50%)'), 'rgb(100 100 100 / 0.5)'],
  [plain('color', 'rgba(1, 2, 3, 0.5)'), 'rgba(1, 2, 3, 0.5)'],
  [plain('color', '{grey}', modify({ type: 'darken', value: '0.5' })), '#323232'],
  [plain('color', '{grey}', modify({ type: 'lighten', value: '{n} / 20', space: 'hsl' })), '#838383'],
  [plain('color', '{grey}', modify({ type: 'mix', value: '0.5', color: '#c80000' })), '#963232'],
  [plain('color', '{grey}', modify({ type: 'alpha', value: '0.1' })), 'rgb(100 100 100 / 0.1)'],
  [
    plain('boxShadow', { x: '0', y: '{n}', blur: '8', spread: '', color: '{grey}', type: 'innerShadow' }),
    'inset 0px 4px 8px 0px #646464',
  ],
  [
    plain('composition', { fill: '{grey}', paddingTop: '{n}', opacity: '50%' }),
    { fill: '#646464', paddingTop: '4px', opacity: '50%' },
  ],
  [
    plain('typography', {
      fontFamily: 'Text',
      fontWeight: 'Bold Italic',
      fontSize: '16',
      lineHeight: '24',
      textCase: '',
    }),
    {
      fontFamily: 'Text',
      fontStyle: 'italic',
      fontWeight: 700,
      fontSize: '16px',
      lineHeight: '24px',
      font: 'italic 700 16px/24px Text',
    },
  ],
])('%j', async (given, css) => {
  const { values, warnings } = await importJson({
    n: plain('number', '4'),
    px: plain('dimension', '8px'),
    fluid: plain('dimension', 'clamp(1rem, 2vw, 2rem)'),
    grey: plain('color', '#646464'),
    given,
  })
  expect([values().given, warnings]).toEqual([css, []])
})
