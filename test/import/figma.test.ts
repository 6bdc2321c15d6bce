import { expect, test } from 'vitest'
import { DARK, figmaMode, figmaVariable, importFolder, importJson, srgb } from './support.js'

const modes = (id, name, byMode) =>
  Object.fromEntries(
    Object.entries(byMode).map(([mode, [type, value, scope]]) => [
      `${id}/${mode}.tokens.json`,
      figmaMode(mode, { [name]: figmaVariable(id, type, value, scope) }),
    ]),
  )
const surface = modes('1', 'Page Surface', { Dark: ['color', srgb(0, 0, 0)], Light: ['color', srgb(1, 1, 1)] })

test('each collection with several modes is an axis, and light comes first', async () => {
  const { axes, values } = await importFolder({
    ...modes('0', 'Gap', { Compact: ['number', 4, 'GAP'], Default: ['number', 8, 'GAP'] }),
    ...surface,
    ...modes('2', 'Ink', { Dark: ['color', srgb(1, 1, 1)], Light: ['color', srgb(0, 0, 0)] }),
    ...modes('3', 'Corner', { 'Mode 1': ['number', 2, 'CORNER_RADIUS'] }),
  })
  expect(axes).toEqual({
    mode: { values: ['light', 'dark'], system: { [DARK]: 'dark' } },
    'mode-2': { values: ['default', 'compact'] },
  })
  expect(values({ mode: 'dark' })).toEqual({ 'Page-Surface': '#000000', Ink: '#ffffff', Gap: '8px', Corner: '2px' })
})

test('without a scope the name decides, and a warning lists the numbers', async () => {
  const { values, warned } = await importJson(
    figmaMode('Mode 1', {
      Small: figmaVariable('1', 'number', 1.2000000476837158),
      Opacity: figmaVariable('2', 'number', 1),
      Weight: figmaVariable('3', 'number', 600),
      Font: figmaVariable('4', 'string', 'Text Sans'),
      Label: figmaVariable('5', 'string', 'Buy now'),
      Shown: figmaVariable('6', 'number', 1, 'ALL_SCOPES', { 'com.figma.type': 'boolean' }),
    }),
  )
  expect(values()).toEqual({
    Small: '1.2px',
    Opacity: '1%',
    Weight: 600,
    Font: '"Text Sans"',
    Label: '"Buy now"',
    Shown: 1,
  })
  expect(warned).toMatch(/No scope gives these numbers a unit.*: "Small", "Opacity", "Weight"$/)
})

test('an alias to a plain number takes the unit of its own scope', async () => {
  const { values } = await importJson(
    figmaMode('Mode 1', {
      N50: figmaVariable('1', 'number', 50),
      Veil: figmaVariable('2', 'number', '{N50}', 'OPACITY'),
    }),
  )
  expect(values()).toEqual({ N50: '50px', Veil: '50%' })
})

test('an alias into another collection follows its modes if it is imported too', async () => {
  const alias = { 'com.figma.aliasData': { targetVariableName: 'Page Surface' } }
  const card = {
    'card.json': figmaMode('Mode 1', { Card: figmaVariable('9', 'color', srgb(1, 1, 1), 'ALL_FILLS', alias) }),
  }
  expect((await importFolder({ ...surface, ...card })).values({ mode: 'dark' }).Card).toBe('#000000')
  expect((await importFolder(card)).values().Card).toBe('#ffffff')
})

test('two collections with one variable name are refused', async () => {
  const files = { ...modes('1', 'Small', { A: ['number', 4] }), ...modes('2', 'Small', { A: ['number', 2] }) }
  await expect(importFolder(files)).rejects.toThrow(
    /2.A\.tokens\.json:2:3: Two collections .* "Small": see also .*1.A\.tokens/,
  )
})
