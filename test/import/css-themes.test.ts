import { join } from 'node:path'
import { auditContrast } from 'themebind/import'
import { describe, expect, test } from 'vitest'
import { DARK, folderOf, importCss, importFolder, load } from './support.js'

const valuesOf = ({ axes }) => Object.fromEntries(Object.entries(axes).map(([name, axis]) => [name, axis.values]))
const MODES = ['light', 'dark']

describe('themes and components', () => {
  test('values of an attribute that set the same variables are an axis, though the root sets none of them', async () => {
    const theme = await importCss(`:root { --mint: #0a7; --plum: #a3b }
      [data-accent=mint] { --accent: var(--mint) } [data-accent=plum] { --accent: var(--plum) }
      [data-zoom='90%'] { --zoom: 0.9 } [data-zoom='100%'] { --zoom: 1 } [data-zoom] { --gap: calc(4px * var(--zoom)) }`)
    expect(valuesOf(theme)).toEqual({ accent: ['mint', 'plum'], zoom: ['100%', '90%'] })
    expect(theme.values({ accent: 'plum' })).toMatchObject({ accent: 'var(--plum)', gap: 'calc(4px * var(--zoom))' })
    expect(theme.warned).toContain('which data-accent comes first, so it starts on "mint"')
  })

  test.each([
    `.chip { --chip-ink: black; display: inline-block } .chip-red { --chip-ink: red; color-scheme: light }
     .theme-toggle { --knob: 20px; display: flex }`,
    '.ring:focus { outline: 1px solid var(--paper) } .ring-red { --paper: red }',
    '.chip { @apply px-2; --chip-ink: black } .loud { --chip-ink: red }',
    '.chip { --size: 1em; width: 1em } [data-size=s] { --size: 1px } [data-size=l] { --size: 2px }',
    '.bar { display: flex } .bar-dark, .bar[data-theme=dark] { --paper: grey }',
    '.row > * { --edge: 0 } [data-state=open] { --turn: 90deg }',
  ])('components are no theme: %s', async components => {
    const theme = await importCss(`:root { --paper: white } .dark { --paper: black; --chip-ink: white } ${components}`)
    expect(valuesOf(theme)).toEqual({ theme: MODES })
    expect(theme.values()).toEqual({ paper: 'white', 'chip-ink': 'initial' })
    expect(theme.warned).toContain('Keep the stylesheet for them')
  })

  test("a class that replaces most of the page's variables is a theme, though another rule styles it", async () => {
    const theme = await importCss(
      ':root { --bg: #fff; --fg: #000 } .sepia { --bg: tan; --fg: brown } .sepia { font-size: 2em }',
    )
    expect(valuesOf(theme)).toEqual({ theme: ['default', 'sepia'] })
  })

  test('the wrapper that a library hangs its tokens on is taken for the root, with a warning', async () => {
    const theme = await importCss(`:root { --grey: #888 } .acme-themes { --gap: 4px; line-height: 1.5 }
      .acme-themes:where([data-grey=warm]) { --grey: #988 } .acme-themes:where([data-grey=cool]) { --grey: #889 }`)
    expect(valuesOf(theme)).toEqual({ grey: ['default', 'warm', 'cool'] })
    expect(theme.values({ grey: 'cool' })).toEqual({ grey: '#889', gap: '4px' })
    expect(theme.warned).toContain('".acme-themes" is not written for <html>')
  })

  test('a :not() of anything but a theme leaves its rule out', async () => {
    const { values, warnings } = await importCss(':root { --face: serif } :root:not(:lang(en)) { --face: cursive }')
    expect([values().face, warnings]).toEqual(['serif', [expect.stringContaining('Left out: "face"')]])
  })

  test('a :not() that is not tied to the root matches nearly every element, and is left out', async () => {
    const { values, warned } = await importCss(':root { --a: 1 } .dark { --a: 2 } :not(.dark) { --a: 3 }')
    expect([values().a, warned]).toEqual(['1', expect.stringContaining('":not(.dark)" does not select a theme')])
  })

  test('a rule that is imported for only part of its selectors says so', async () => {
    const { warnings } = await importCss(':root, ::backdrop { --a: 1 } .dark, :root:lang(fr) { --a: 2 }')
    expect(warnings).toEqual([expect.stringMatching(/Part of ".dark, :root:lang\(fr\)".*"a"/)])
  })
})

describe('light and dark', () => {
  test.each([
    ':root { --radius: 6px } .dark { --background: #111; --foreground: #eee }',
    ':root { --coal: #111 } [data-theme=dark] { --background: #111; --foreground: #eee }',
  ])('an app that is always dark has no light theme: %s', async css => {
    const { axes, values } = await importCss(css)
    expect([axes.theme.values, axes.theme.system, values().background]).toEqual([['dark'], undefined, '#111'])
  })

  test('light-dark() under color-scheme: light dark is two themes that follow the system', async () => {
    const theme = await importCss(
      ':root { color-scheme: light dark; --background: light-dark(#fff, #111); --foreground: light-dark(#111, #333) }',
    )
    expect([theme.axes, theme.warnings]).toEqual([{ theme: { values: MODES, system: { [DARK]: 'dark' } } }, []])
    expect(auditContrast(theme).map(result => result.status)).toEqual(['pass', 'fail'])
  })

  test.each([
    [':root { --ink: light-dark(#000, #fff) }', 'only the light colours show'],
    [
      ':root { --ink: light-dark(#000, #fff); --a: 1 } .dark { --a: 2 }',
      'sets color-scheme: dark, and the files do not',
    ],
  ])('light-dark() without a color-scheme gets a warning: %s', async (css, cause) => {
    expect((await importCss(css)).warned).toContain(`${cause}. These use light-dark(): "ink"`)
  })

  test('a negated query stands for the other scheme', async () => {
    const { values } = await importCss(`:root { --a: 2 } @media not all and ${DARK} { :root { --a: 1 } }`)
    expect([values({ theme: 'light' }).a, values({ theme: 'dark' }).a]).toEqual(['1', '2'])
  })

  test('a query that would also reach a third theme gets a warning', async () => {
    const { warnings } = await importCss(`:root { --a: 1 } [data-theme=dark] { --a: 2 } [data-theme=sepia] { --a: 3 }
      @media ${DARK} { :root { --a: 2 } }`)
    expect(warnings).toEqual([expect.stringContaining('They now follow the theme: "a"')])
  })

  test('a query for light alone still leaves a dark system dark', async () => {
    const { axes } = await importCss('@media (prefers-color-scheme: light) { :root { --a: 1 } } .dark { --a: 2 }')
    expect(axes.theme.system[DARK]).toBe('dark')
  })

  test('a theme attribute for each mode starts on the theme of its mode, and needs no rule for each combination', async () => {
    const rule = (mode, name) => `
      [data-mode=${mode}][data-${mode}-theme=${name}], [data-mode=auto][data-light-theme=${name}] { --paper: ${name} }
      @media ${DARK} { [data-mode=auto][data-dark-theme=${name}] { --paper: ${name} } }`
    const theme = await importCss(
      [rule('dark', 'dark_dim'), rule('dark', 'dark'), rule('light', 'light'), rule('light', 'light_warm')].join(''),
    )
    expect(valuesOf(theme)).toEqual({
      mode: MODES,
      'dark-theme': ['dark', 'dark_dim'],
      'light-theme': ['light', 'light_warm'],
    })
    expect(theme.axes.mode.system).toEqual({ [DARK]: 'dark' })
    expect(theme.values({ mode: 'dark', 'light-theme': 'light_warm' }).paper).toBe('dark')
    expect(theme.values({ 'light-theme': 'light_warm', 'dark-theme': 'dark_dim' }).paper).toBe('light_warm')
    expect([theme.tokens.conditions.length, theme.warnings]).toEqual([3, []])
  })

  test("a library's prefix is no part of a mode's name, and :host beside a class is not the root", async () => {
    const { axes, values, warnings } = await importFolder({
      'dark.css': ':host, .ui-theme-dark { --paper: black }',
      'light.css': ':root, :host, .ui-theme-light { --paper: white }',
    })
    expect(axes.theme).toMatchObject({ values: MODES, domValues: { light: 'ui-theme-light', dark: 'ui-theme-dark' } })
    expect([values().paper, values({ theme: 'dark' }).paper, warnings]).toEqual(['white', 'black', []])
  })

  test('a class listed with one value of an attribute joins that attribute', async () => {
    const { axes } = await importCss(':root, [data-theme=light] { --a: 1 } .dark, [data-theme=dark] { --a: 2 }')
    expect(axes).toEqual({ theme: { values: MODES, system: { [DARK]: 'dark' }, attribute: ['data-theme', 'class'] } })
  })

  test.each([
    ['@custom-variant dark (&:where([data-theme=dark], [data-theme=dark] *));', '@variant dark { --a: 2 }', undefined],
    ['@custom-variant dark { &:where([data-theme=dark] *) { @slot } }', '@variant dark { --a: 2 }', undefined],
    ['@custom-variant dark (&:is([data-theme=dark] *));', `@media ${DARK} { --a: 2 }`, undefined],
    [
      '@layer themebind; @custom-variant dark { &.dark { @slot } @container style(--x: dark) { &:not(.light) { @slot } } }',
      '&.dark { --a: 2 }',
      'class',
    ],
    ['@custom-variant dark (&:is([data-theme=dark] *));', '&.dark { --a: 2 }', ['class', 'data-theme']],
  ])("the manager sets what Tailwind's dark: looks for: %s %s", async (variant, dark, attribute) => {
    const { axes, values, warnings } = await importCss(`${variant} :root { --a: 1; ${dark} }`)
    expect(axes).toEqual({ theme: { values: MODES, system: { [DARK]: 'dark' }, attribute } })
    expect(values({ theme: 'dark' }).a).toBe('2')
    expect(warnings).toHaveLength(Number(dark.startsWith('@media')))
  })
})

test('the dark variant may have any name, and stand around a rule', async () => {
  const { axes, values } = await importCss(
    '@custom-variant dark (&:where(.night, .night *)); :root { --a: 1 } @variant dark { :root { --a: 2 } }',
  )
  expect(axes.theme).toMatchObject({ values: MODES, attribute: 'class', domValues: { dark: 'night' } })
  expect(values({ theme: 'dark' }).a).toBe('2')
})

describe('the cascade', () => {
  test.each([
    ['a declared order of layers', '@layer b, a; @layer a { :root { --a: 1 } } @layer b { :root { --a: 2 } }'],
    ['!important in a layer', '@layer a { :root { --a: 1 !important } } :root { --a: 2 !important }'],
    ['a layer over its sublayers', '@layer a { :root { --a: 1 } @layer b { :root { --a: 2 } } }'],
    ['body over the root', 'body { --a: 1 } :root { --a: 2 !important }'],
    ['the most specific member of :is()', ':is(html, #app) { --a: 1 } :root { --a: 2 }'],
  ])('follows %s', async (_, css) => {
    expect((await importCss(css)).values().a).toBe('1')
  })

  test('a theme that loses to the root loses here too, with a warning', async () => {
    const { values, warnings } = await importCss('.dark { --a: 2 } :root { --a: 1 }')
    expect(values({ theme: 'dark' }).a).toBe('1')
    expect(warnings).toEqual([expect.stringContaining('".dark" loses to a rule for every theme, as in a browser: "a"')])
  })

  test.each([
    [':root { --paper: white } body { --font-text: var(--font-lora) }', /moves to <html>.*: "font-text"/],
    [':root { --a: 1; --b: var(--a) } body { --a: 2 }', /These now see that value: "b"/],
    [
      ':root { --a: 1; --b: var(--a); --c: var(--b) } @media (width > 0) { :root { --a: 2 } }',
      /differ too.*: "b", "c"/,
    ],
    [':root { --a: 1 } body { --a: inherit }', /now leaves them unset: "a"/],
    [':root { --a: 1 } body.dark { --a: 2 }', /"body.dark" is not written for <html>.*: "a"/],
    [':root { --a: 1 } @property --a { syntax: "*"; inherits: false }', /@property rule is not imported.*: "a"/],
  ])('what one element cannot reproduce is named: %s', async (css, warning) => {
    expect((await importCss(css)).warned).toMatch(warning)
  })

  test('a file that was passed is read where it is imported, in its layer and with no warning', async () => {
    const { values, warnings } = await importFolder({
      'all.css': '@import "./main.css";',
      'main.css': '@import "parts/a.css" layer(a); @import url(./z.css); @import "./all.css"; html { --a: 1; --z: 1 }',
      'parts/a.css': ':root { --a: 2; --own: 2 }',
      'z.css': 'html { --z: 2 }',
    })
    expect([values(), warnings]).toEqual([{ a: '1', own: '2', z: '1' }, []])
  })

  test('a file of nothing but imports says which to pass', async () => {
    const folder = folderOf({ 'all.css': '@import "colors.css";', 'colors.css': '--a: 1' })
    await expect(load(join(folder, 'all.css'))).rejects.toThrow(/No tokens found.*\n.*"colors.css" is not followed/)
  })
})
