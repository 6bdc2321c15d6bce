import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { auditContrast } from 'themebind/import'
import { expect, test } from 'vitest'
import { figmaMode, figmaVariable, fixture, importCss, importJson, srgb } from './support.js'

const RUNS = { numRuns: 200 }

/** Whatever the input, the outcome is a sound theme or an error that names the file. */
async function expectSound(importing, file) {
  const theme = await importing.catch(error => {
    expect(error.message).toMatch(RegExp(`^\\S*${file}:`))
  })
  if (!theme) return
  expect(theme.css + JSON.stringify([theme.axes, theme.values()])).not.toMatch(/undefined|NaN|Infinity|\[object/)
  for (const { ratio } of auditContrast(theme)) expect(ratio).not.toBeNaN()
}

const read = path => JSON.parse(readFileSync(path, 'utf8'))
const slotsOf = node =>
  node && typeof node === 'object' ? Object.keys(node).flatMap(key => [[node, key], ...slotsOf(node[key])]) : []

const simple = [undefined, null, true, 0, -1, 1e308, '', ' ', '{', '{}', '"', '\\', 'a;b', '1 *', '0/0', [], [[]], {}]
const aliases = ['{gap}', '{color}', '{body}', '{ink} {ink}', '{body.fontSize}', '{unit} * {ink}', ['{wash}']]
const references = [{ $ref: '#' }, { $ref: 1 }, { $ref: '#/lift/$value/0' }, { $extends: '{color}' }]
const odd = fc.constantFrom(...simple, ...aliases, ...references, { $value: {} }, { value: '{unit}', unit: 'px' })

test.each([
  ['a resolver', read(fixture('every-type.json'))],
  ['Tokens Studio', read('stories/imported/sources/ledger.json')],
  [
    'Figma',
    figmaMode('Light', {
      gap: figmaVariable('1', 'number', 4, 'GAP'),
      ink: figmaVariable('2', 'color', srgb(0, 0, 0)),
    }),
  ],
  ['a registry', { items: ['a', 'b'].map(name => ({ name, cssVars: { light: { x: 'red' }, dark: { x: 'tan' } } })) }],
])('%s with any parts replaced imports soundly or is refused by place', async (_, original) => {
  const changes = fc.array(fc.tuple(fc.nat(), odd), { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(changes, list => {
    const json = structuredClone(original)
    const slots = slotsOf(json)
    for (const [at, value] of list) Reflect.set(...slots[at % slots.length], value)
    return expectSound(importJson(json), 'tokens.json')
  })
  await fc.assert(property, RUNS)
})

test('any mix of selectors gives axes that a manager takes', async () => {
  const part = fc.constantFrom(
    ...':root .dark .light .theme-dark .dark-mode .theme-a .a .b .default .\\31  :not(.dark) :not([data-theme=a]) & *'.split(
      ' ',
    ),
    ...'[data-theme=dark] [data-theme=light] [data-theme=a] [data-mode=dark] [data-a=a] [data-Theme=A] [data-1=x]'.split(
      ' ',
    ),
    ' ',
    ',',
  )
  const rule = fc.tuple(
    fc.constantFrom(
      '@layer a',
      '@media screen',
      '@media (prefers-color-scheme: dark)',
      '@media (prefers-color-scheme: light)',
    ),
    fc.array(part, { minLength: 1, maxLength: 4 }),
    fc.subarray([
      '--foreground: red',
      '--foreground: tan',
      '--background: var(--x)',
      '--x: #fff',
      'color-scheme: dark',
    ]),
  )
  const property = fc.asyncProperty(fc.array(rule, { maxLength: 5 }), rules => {
    const css = rules.map(([around, parts, body]) => `${around} { ${parts.join('')} { ${body.join(';')} } }`)
    return expectSound(importCss(css.join('\n')), 'theme.css')
  })
  await fc.assert(property, RUNS)
})
