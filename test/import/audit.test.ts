import { defineTokens } from 'themebind'
import { auditContrast } from 'themebind/import'
import { expect, test } from 'vitest'
import { importCss } from './support.js'

const audit = (base, pairs) => auditContrast({ axes: {}, tokens: defineTokens(base) }, pairs)
const measure = (foreground, background) => audit({ foreground, background })[0]

test('ratios are those of WCAG, and are not rounded up to a pass', () => {
  expect(measure('#000', '#fff')).toMatchObject({ ratio: expect.closeTo(21), minimum: 4.5, status: 'pass' })
  expect(measure('#767676', '#fff')).toMatchObject({ ratio: expect.closeTo(4.542, 3), status: 'pass' })
  expect(measure('#777777', '#fff')).toMatchObject({ ratio: expect.closeTo(4.478, 3), status: 'fail' })
})

test('text is paired with its background by the usual names', () => {
  const names =
    'background foreground card card-foreground color-info color-info-content color-base-100 color-base-200 color-base-content bar-background bar-foreground surface onSurface p pc lone-foreground'
  const results = audit({
    ...Object.fromEntries(names.split(' ').map(name => [name, '#888'])),
    accent: { DEFAULT: '#888', foreground: '#888' },
    width: '60rem',
    'width-content': '40rem',
  })
  expect(results.map(({ text, background }) => `${text}/${background}`)).toEqual([
    'foreground/background',
    'card-foreground/card',
    'color-info-content/color-info',
    'color-base-content/color-base-100',
    'color-base-content/color-base-200',
    'bar-foreground/bar-background',
    'onSurface/surface',
    'pc/p',
    'accent.foreground/accent.DEFAULT',
  ])
})

test.each([
  ['bg text', 'text/bg'],
  ['color-fg color-surface color-bg', 'color-fg/color-surface color-fg/color-bg'],
  ['ink paper ink-muted', 'ink/paper ink-muted/paper'],
  ['card-text card-bg text-panel surface-panel', 'card-text/card-bg text-panel/surface-panel'],
  ['fgColor-default bgColor-default', 'fgColor-default/bgColor-default'],
  ['text-main background-body', 'text-main/background-body'],
  ['ui-body-color ui-body-bg ui-border-color ui-border-bg', 'ui-body-color/ui-body-bg'],
  ['ui-color ui-background-color ui-a ui-b', 'ui-color/ui-background-color'],
  ['text-on-accent text-accent bg-accent', 'text-on-accent/bg-accent'],
  ['text-on-accent text-accent', ''],
  ['bg primary-text link link-text text-white', ''],
  ['ink paper text background', 'text/background'],
  ['text-disabled bg-disabled fg-white bg-white', ''],
  ['card-text card-bg color-card-bg', 'card-text/card-bg'],
])('among %s, only text is paired, and only with a surface', (names, pairs) => {
  const results = audit(Object.fromEntries(names.split(' ').map(name => [name, '#888'])))
  expect(results.map(({ text, background }) => `${text}/${background}`).join(' ')).toBe(pairs)
})

test('every combination is audited, and Tailwind’s second name for a pair is not', async () => {
  const theme = await importCss(`
    :root { --card: #fff; --card-foreground: #000 } .dark { --card: #000; --card-foreground: #fff }
    .dark .theme-fog { --card-foreground: #333 }
    @theme inline { --color-card: var(--card); --color-card-foreground: var(--card-foreground) }`)
  const results = auditContrast(theme)
  expect(results).toHaveLength(4)
  expect(results.filter(result => result.status === 'fail')).toMatchObject([{ theme: { mode: 'dark', theme: 'fog' } }])
})

test('translucent text lies on its background, that on the page, and the page on the canvas of its scheme', () => {
  const tokens = defineTokens(
    { background: '#00f', chip: 'rgb(255 0 0 / 0.4)', 'chip-foreground': 'rgb(255 255 255 / 0.5)' },
    [{ when: { theme: 'dark' }, tokens: { background: 'transparent', chip: 'transparent' } }],
  )
  expect(auditContrast({ tokens })).toMatchObject([
    { backgroundColor: '#660099', textColor: '#b380cc' },
    { backgroundColor: '#121212', textColor: '#898989' },
  ])
})

test.each([
  ['hsl(var(--red) / 1)', '#ff0000'],
  ['var(--gone, var(--red))', '#ff0000'],
  ['0, 100%, 50%', '#ff0000'],
  ['100% 0 0', '#ffffff'],
  ['0 128 255', '#0080ff'],
  ['color(display-p3 0 1 0)', '#00ff00'],
  ['light-dark(teal, red)', '#008080'],
  ['color-mix(in srgb, white 20%, black)', '#333333'],
])('%s shows as %s', (foreground, textColor) => {
  expect(audit({ red: '0 100% 50%', background: '#fff', foreground })).toMatchObject([{ textColor }])
})

test.each(['var(--elsewhere)', 'var(--foreground)', 'currentColor', 'oklch(from red l c h)'])(
  '%s is unknown, not a pass',
  value => {
    expect(measure(value, '#fff')).toMatchObject({ status: 'unknown', ratio: undefined, textColor: value })
  },
)

test('pairs may be given, by path or variable, each with its own minimum', () => {
  const base = { color: { ink: '#777', paper: '#fff' } }
  expect(audit(base)).toMatchObject([{ text: 'color.ink', minimum: 4.5, status: 'fail' }])
  expect(audit(base, [{ text: 'color.ink', background: '--color-paper', minimum: 3 }])).toMatchObject([
    { text: 'color.ink', background: 'color.paper', status: 'pass' },
  ])
  expect(() => audit(base, [{ text: 'color.inc', background: 'color.paper' }])).toThrow('Unknown token "color.inc"')
})

test('too many combinations are refused', () => {
  const axes = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`a${at}`, { values: ['x', 'y'] }]))
  const tokens = defineTokens({ foreground: '#000', background: '#fff' })
  expect(() => auditContrast({ axes, tokens })).toThrow('over the limit of 10,000 combinations')
})
