import { auditContrast } from 'themebind/import'
import { expect, test } from 'vitest'
import { figmaMode, figmaVariable, importCss, importJson, modifier, px, resolver, set, token } from './support.js'

// That an alias follows a nested theme needs a browser: see test/browser/import.test.ts.

test('two paths that give one variable name, with different values, are an error naming both', async () => {
  const files = value => ({ a: { 'b-c': token('number', 1) }, 'a-b': { c: token('number', value) } })
  await expect(importJson(files(2))).rejects.toThrow(
    /tokens\.json:9:5: "a-b\.c" and "a\.b-c" \(.*tokens\.json:3:5\) differ, but both are named --a-b-c/,
  )
  expect((await importJson(files(1))).values()).toEqual({ a: { 'b-c': 1 }, 'a-b': { c: 1 } })
})

test('aliases in a cycle are an error with the path', async () => {
  await expect(importJson({ a: { $value: '{b}' }, b: { $value: '{c}' }, c: { $value: '1px {a}' } })).rejects.toThrow(
    /tokens\.json:8:3: Aliases form a cycle: a -> b -> c -> a/,
  )
})

test('a font name with an apostrophe is quoted, and a var() never is', async () => {
  const { values } = await importJson({
    list: token('fontFamily', ["Suisse Int'l", 'var(--font-a, "A, B")', 'serif']),
    text: token('fontFamily', "Suisse Int'l, var(--font-b), O'Text"),
  })
  expect(values()).toEqual({
    list: `"Suisse Int'l", var(--font-a, "A, B"), serif`,
    text: `"Suisse Int'l", var(--font-b), "O'Text"`,
  })
})

test('a line height of 64 and an opacity of 50 are pixels and per cent, by source and scope', async () => {
  const figma = await importJson(
    figmaMode('Mode 1', {
      a: figmaVariable('1', 'number', 64, 'LINE_HEIGHT'),
      b: figmaVariable('2', 'number', 50, 'OPACITY'),
    }),
  )
  expect(figma.values()).toEqual({ a: '64px', b: '50%' })
  const standard = await importJson({ a: token('typography', { lineHeight: 64 }), b: token('number', 50) })
  expect(standard.values()).toEqual({ a: { lineHeight: 64 }, b: 50 })
})

test.each(['value', '$value'])('a token that holds another token keeps both (%s)', async key => {
  const color = value => ({ [key]: value, [key.replace('value', 'type')]: 'color' })
  const { values, tokens } = await importJson({
    button: { canvas: { ...color('red'), light: color('pink') } },
    use: color('{button.canvas.light}'),
  })
  expect(values()).toEqual({ button: { canvas: 'red', 'canvas-light': 'pink' }, use: 'pink' })
  expect(tokens.vars.button['canvas-light']).toBe('var(--button-canvas-light)')
})

test('beside oklch(), only bare triplets are read as HSL', async () => {
  const theme = await importCss(':root { --background: 0 100% 50%; --foreground: oklch(1 0 0) }')
  expect(theme.values()).toEqual({ background: '0 100% 50%', foreground: 'oklch(1 0 0)' })
  expect(auditContrast(theme)).toMatchObject([{ backgroundColor: '#ff0000', textColor: '#ffffff' }])
})

test('a typography token that is an alias within a mode expands property by property', async () => {
  const style = size => token('typography', { fontFamily: 'Text', fontSize: px(size) })
  const { values, css } = await importJson(
    resolver(
      set({ big: style(32), title: style(20) }),
      modifier('screen', { phone: [], desk: [{ title: { $value: '{big}' } }] }),
    ),
  )
  expect(values({ screen: 'desk' }).title).toEqual({ fontFamily: 'Text', fontSize: '32px', font: '32px Text' })
  expect(css).toContain('--title-fontSize:var(--big-fontSize)')
})
