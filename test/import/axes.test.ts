import { importTheme } from 'themebind/import'
import { describe, expect, test } from 'vitest'
import { command, DARK, folderOf, importCss, importFolder, importJson, modifier, resolver, token } from './support.js'

const valuesOf = ({ axes }) => Object.values(axes).map(axis => axis.values.join(' '))
const ROOT = ':root { --bg: #fff; --fg: #111; --accent: blue; --gap: 8px; --top: 72px; --edge: 1px }'
const NIGHT = '--bg: #111; --fg: #eee'
const PAGE = `${ROOT} .dark { ${NIGHT} }`

describe('what is a theme', () => {
  test.each([
    '.menu-open { --top: 0px }',
    'html.is-scrolled { --top: 48px; --bg: #eee }',
    ':root.has-notice { --top: 99px }',
    'body.sidebarCollapsed { --gap: 0px } body.sidebar-expanded { --gap: 9px }',
    '[data-loading=true] { --accent: grey }',
    '.theme-switching { --gap: 0px }',
    '.hide-top .Rail { --top: 0px }',
    '.zen { --top: 0px }',
    'html.embedded { --top: 0px }',
    '.inverse { --bg: #000; --fg: #fff }',
    '.section-dark { --bg: #000; --fg: #fff }',
    '.dark, .promo { --accent: red }',
  ])('a passing state or a part of a page is left out, and the flag is named: %s', async rule => {
    const theme = await importCss(`${PAGE} ${rule}`)
    expect(valuesOf(theme)).toEqual(['light dark'])
    expect(theme.values()).toMatchObject({ bg: '#fff', accent: 'blue', gap: '8px', top: '72px' })
    expect(theme.warned).toMatch(/does not select a theme.*--axis/)
  })

  test.each([
    ['.ocean { --accent: var(--teal) }', 'default ocean'],
    ['.is-compact { --gap: 2px }', 'default is-compact'],
    [':root.zen { --top: 0px }', 'default zen'],
    ['.airy { --gap: 9px } .snug { --gap: 2px }', 'default airy snug'],
    ['[data-layout=zen] { --top: 0px }', 'default zen'],
  ])('a colour, an alternative or a name makes a theme: %s', async (rule, values) => {
    expect(valuesOf(await importCss(`${PAGE} ${rule}`))).toEqual(['light dark', values])
  })

  test.each([
    ['.theme-blue { --accent: navy } .theme-red { --accent: red } .theme-thick { --edge: 3px }', 2],
    ['.ui-theme-dark { --bg: #000; --fg: #fff } .ui-theme-contrast { --edge: 3px }', 2],
    [`.ui-dark { ${NIGHT}; --accent: cyan } .ui-contrast { --edge: 3px; --gap: 9px; --accent: red }`, 2],
    ['.ocean { --bg: azure; --fg: navy; --gap: 9px } .compact { --gap: 2px }', 2],
    [`.theme-dark { ${NIGHT}; --accent: cyan } .theme-sepia { --bg: tan }`, 1],
  ])('classes share an axis only if they set the same things: %s', async (rules, count) => {
    expect(valuesOf(await importCss(`${ROOT} ${rules}`))).toHaveLength(count)
  })

  test('a group or modifier with one theme is no axis, and its tokens are in every theme', async () => {
    const theme = (name, group) => ({ name, group, selectedTokenSets: { [name]: 'enabled' } })
    const [Base, Light, Dark] = [{ gap: token('number', 1) }, { a: token('number', 2) }, { a: token('number', 3) }]
    const $themes = [theme('Base', 'Core'), theme('Light', 'Mode'), theme('Dark', 'Mode')]
    for (const json of [
      { $themes, Base, Light, Dark },
      resolver(modifier('core', { base: [Base] }), modifier('mode', { light: [Light], dark: [Dark] })),
    ]) {
      const { axes, values } = await importJson(json)
      expect([Object.keys(axes), values({ mode: 'dark' })]).toEqual([['mode'], { gap: 1, a: 3 }])
    }
  })
})

describe('which value is dark', () => {
  test.each([
    ['.darkmode', 'dark'],
    ['.DARKTHEME', 'dark'],
    ['.night', 'night'],
    ['[data-theme=acme-dark]', 'acme-dark'],
    ['[data-dark-mode=true]', 'true'],
  ])('a dark system starts on %s', async (selector, value) => {
    const [axis] = Object.values((await importCss(`${ROOT} ${selector} { ${NIGHT} }`)).axes)
    expect([axis.system, axis.default]).toEqual([{ [DARK]: value }, undefined])
  })

  test('token sets named day and night are modes', async () => {
    const { axes } = await importFolder({
      'day.json': { a: token('number', 1) },
      'night.json': { a: token('number', 2) },
    })
    expect(axes.theme.system).toEqual({ [DARK]: 'dark' })
  })

  test('a brand with dark in its name is not', async () => {
    const { axes } = await importCss(
      `${ROOT} [data-brand=red] { --accent: red } [data-brand=dark-blue] { --accent: navy }`,
    )
    expect(axes.brand).toEqual({ values: ['default', 'red', 'dark-blue'] })
    expect((await importCss(`${ROOT} .dark-blue { --accent: navy }`)).axes.theme.system).toBeUndefined()
  })

  test('a dark theme of another name is not guessed at, and the flag settles it', async () => {
    const folder = folderOf({ 'a.css': `${ROOT} .dusk { ${NIGHT} }` })
    const { axes, warnings } = await importTheme(folder)
    expect([axes.theme.system, warnings]).toEqual([undefined, [expect.stringMatching(/".dusk" is dark.*--dark/)]])
    expect(await importTheme(folder, { dark: '.dusk' })).toMatchObject({
      axes: { theme: { system: { [DARK]: 'dark' }, domValues: { dark: 'dusk' } } },
      warnings: [],
    })
  })
})

test.each([
  [`${PAGE} :root, .dark { --radius: 4px }`, 'light dark'],
  [`:root, .dark, .light { --radius: 4px } ${PAGE} .light { --bg: #fefefe }`, 'light dark'],
  [`:root { ${NIGHT} } .light { --bg: #fff } .dark { --bg: #000 }`, 'dark light'],
  [':root, [data-theme=oak] { --a: 1; --b: 1 } [data-theme=elm] { --a: 2 } [data-theme=oak] { --a: 3 }', 'oak elm'],
  ['[data-theme=x-dark] { --a: 1 } [data-theme=x-light] { --a: 2 }', 'x-light x-dark'],
])('the first value is the one that the root shows: %s', async (css, values) => {
  expect(valuesOf(await importCss(css))).toEqual([values])
})

test('a query that repeats a dark root leaves the page dark, and the light theme for a light system on request', async () => {
  const { axes } = await importCss(`:root, .dark { --a: 1 } @media ${DARK} { :root { --a: 1 } } .light { --a: 2 }`)
  expect(axes.theme).toMatchObject({ default: 'dark', system: { '(prefers-color-scheme: light)': 'light' } })
})

describe('flags', () => {
  const files = { 'a.css': `${PAGE} .zen { --top: 0px } .menu-open { --gap: 0px } .promo { --accent: red }` }

  test('--axis makes one axis of its classes, and --skip leaves one out', () => {
    const { stdout } = command(files, 'import', '--axis', '.zen,.menu-open', '--skip', '.promo')
    expect(stdout).toContain('.\n  mode: light, dark\n  theme: default, zen, menu-open\n\n')
  })

  test.each(['.gone', 'zen', '.zen[', ''])('a selector that no rule has is an error: %j', selector => {
    const { status, stderr } = command(files, 'check', '--axis', selector)
    expect([status, stderr]).toEqual([2, expect.stringContaining(`No rule sets variables for "${selector}"`)])
  })
})
