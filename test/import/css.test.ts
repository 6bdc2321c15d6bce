import { describe, expect, test } from 'vitest'
import { DARK, importCss, importFolder, importJson } from './support.js'

describe('selectors become axes', () => {
  test('shadcn for Tailwind 4: a dark class that follows the system, and @theme', async () => {
    const { axes, values, tokens, warnings } = await importCss(`
      @import "tailwindcss";
      @custom-variant dark (&:is(.dark *));
      :root { --background: oklch(1 0 0); --radius: 0.625rem; --shadow-sm: 0 1px 2px #0001 }
      .dark { --background: oklch(0.2 0 0) }
      @theme inline { --color-background: var(--background); --shadow-sm: var(--shadow-sm) }
      @layer base { * { @apply border-border } }`)
    expect(axes).toEqual({ theme: { values: ['light', 'dark'], system: { [DARK]: 'dark' }, attribute: 'class' } })
    expect(values({ theme: 'dark' })).toEqual({
      background: 'oklch(0.2 0 0)',
      radius: '0.625rem',
      'shadow-sm': '0 1px 2px #0001',
      'color-background': 'var(--background)',
    })
    expect(tokens.vars['color-background']).toBe('var(--color-background)')
    expect(warnings).toEqual([])
  })

  test('shadcn for Tailwind 3, minified: bare triplets inside a layer', async () => {
    const { values } = await importCss('@tailwind base;@layer base{:root{--card:0 0% 100%}.dark{--card:240 10% 4%}}')
    expect([values().card, values({ theme: 'dark' }).card]).toEqual(['0 0% 100%', '240 10% 4%'])
  })

  test('bare declarations are one theme, without their comments', async () => {
    const { axes, values } = await importCss('--ring: 226 64% 88%; /* text */\n--radius: /* soft */ 1rem !important;')
    expect(axes).toEqual({})
    expect(values()).toEqual({ ring: '226 64% 88%', radius: '1rem' })
  })

  test('theme classes and the dark class are two axes', async () => {
    const { axes, values } = await importCss(`
      .dark .theme-sand { --a: 2 } .theme-sand { --a: 1; --b: 1 }
      .theme-moss { --a: 3; --b: 2; &.dark { --a: 4 } }`)
    expect(axes.theme).toEqual({
      values: ['sand', 'moss'],
      attribute: 'class',
      domValues: { sand: 'theme-sand', moss: 'theme-moss' },
    })
    const all = ['sand', 'moss'].flatMap(theme => ['light', 'dark'].map(mode => values({ theme, mode }).a))
    expect(all).toEqual(['1', '2', '3', '4'])
  })

  test('a class that sets what .dark sets is a third value, and one that does not is another axis', async () => {
    const { axes } = await importCss(`
      :root { --bg: #fff; --fg: #000; --gap: 8px } .dark { --bg: #000; --fg: #fff }
      .sepia { --bg: tan; --fg: brown } .compact { --gap: 4px }`)
    expect(axes.theme.values).toEqual(['light', 'dark', 'sepia'])
    expect(axes.compact).toEqual({ values: ['default', 'compact'], attribute: 'class', domValues: { default: '' } })
  })

  test('each data attribute is an axis, and a list may hold several values', async () => {
    const { axes, values } = await importCss(`
      :root, [data-brand=oak] { --a: 1 } [data-brand="ash"], [data-brand='elm'] { --a: 2 }
      html[data-density=tight] { --gap: 2px } :root { --gap: 4px }`)
    expect(axes).toEqual({ brand: { values: ['oak', 'ash', 'elm'] }, density: { values: ['default', 'tight'] } })
    expect(values({ brand: 'elm', density: 'tight' })).toEqual({ a: '2', gap: '2px' })
  })

  test('a class and an attribute listed together are one axis that sets both', async () => {
    const { axes } = await importCss(':root { --a: 1 } .dark, [data-theme=dark] { --a: 2 }')
    expect(axes).toEqual({
      theme: { values: ['light', 'dark'], system: { [DARK]: 'dark' }, attribute: ['class', 'data-theme'] },
    })
  })

  test('the colour scheme of the root does not overrule the mode through another axis', async () => {
    const { axes } = await importCss(`
      :root { color-scheme: light; --a: 1 } .dark { color-scheme: dark; --a: 2 } .theme-coal { color-scheme: dark; --a: 3 }`)
    expect(axes.theme.colorSchemes).toEqual({ coal: 'dark' })
  })

  test('a dark root with a light class starts dark', async () => {
    const { axes } = await importCss(':root { --a: 1 } .light { --a: 2 }')
    expect(axes.theme).toMatchObject({ values: ['dark', 'light'], default: 'dark' })
  })

  test('a dark class that repeats the root still leaves a light mode', async () => {
    expect((await importCss(':root { --a: 1 } .dark { --a: 1 }')).axes.theme.values).toEqual(['light', 'dark'])
  })

  test.each([
    `:root { --a: 1 } @media ${DARK} { :root { --a: 2 } }`,
    `:root { --a: 1; @media screen and (prefers-color-scheme:dark) { --a: 2 } }`,
    `:root { --a: 1 } @media ${DARK} { :root:not([data-theme=light]) { --a: 2 } } [data-theme=dark] { --a: 2 }`,
    `:root { --a: 2 } @media (prefers-color-scheme: light) { :root { --a: 1 } }`,
    `:root:not(.dark) { --a: 1 } :root { @variant dark { --a: 2 } }`,
  ])('light and dark come from %s', async css => {
    const { axes, values, warnings } = await importCss(css)
    expect(axes.theme.values.toSorted()).toEqual(['dark', 'light'])
    expect(axes.theme.system).toBeDefined()
    expect(axes.theme.default).toBeUndefined()
    expect([values({ theme: 'light' }).a, values({ theme: 'dark' }).a, warnings]).toEqual(['1', '2', []])
  })

  test.each([
    `@plugin "daisyui/theme" { name: "night"; prefersdark: true; color-scheme: dark; --color-primary: #9cf }
     @plugin "daisyui/theme" { name: "day"; default: true; color-scheme: "light"; --color-primary: #036 }`,
    `:where(:root), :root:has(input.theme-controller[value=day]:checked), [data-theme=day] { color-scheme: light; --color-primary: #036 }
     @media ${DARK} { :root:not([data-theme]) { color-scheme: dark; --color-primary: #9cf } }
     [data-theme=night] { color-scheme: dark; --color-primary: #9cf }
     :root:has(input.theme-controller[value=night]:checked) { color-scheme: dark; --color-primary: #9cf }`,
  ])('daisyUI themes keep their default, their colour schemes and the one for dark systems (%#)', async css => {
    const { axes, values, warnings } = await importCss(css)
    expect(axes).toEqual({
      theme: { values: ['day', 'night'], system: { [DARK]: 'night' }, colorSchemes: { day: 'light', night: 'dark' } },
    })
    expect([values()['color-primary'], values({ theme: 'night' })['color-primary']]).toEqual(['#036', '#9cf'])
    expect(warnings).toEqual([])
  })
})

describe('variables', () => {
  test('the cascade decides among rules for one theme', async () => {
    const { values } = await importCss(`
      :root { --order: 1; --layer: 1; --weight: 1 !important; --specific: 1 }
      :root { --order: 2; --weight: 2 } @layer base { :root { --layer: 2 } } html { --specific: 2 }`)
    expect(values()).toEqual({ order: '2', layer: '1', weight: '1', specific: '1' })
  })

  test('an escaped name stays as written', async () => {
    const { css } = await importCss(String.raw`:root { --space-0\.5: 2px; --Größe: 1em }`)
    expect(css).toContain(String.raw`--space-0\.5:2px;--Größe:1em;`)
  })

  test('one that only some themes set is unset in the others', async () => {
    const { values, warned } = await importCss(':root { --a: 1 } .dark { --a: 2; --glow: red }')
    expect([values().glow, values({ theme: 'dark' }).glow]).toEqual(['initial', 'red'])
    expect(warned).toMatch(/theme=light.*unset there: "glow"/)
  })

  test('what is no theme or no value is named in a warning', async () => {
    const { values, warnings } = await importCss(`:root { --a: 1 }
      .card { --pad: 1rem; display: flex }
      @media (min-width: 40em) { :root { --wide: 1 } }
      @theme { --color-*: initial; --gap: --spacing(4); --font-sans: var(--font-sans); --mixin: { top: 0 } }`)
    expect(values()).toEqual({ a: '1' })
    const names = ['pad', 'wide', 'color-*', 'gap', 'font-sans', 'mixin']
    expect(warnings).toEqual(names.map(name => expect.stringContaining(`"${name}"`)))
    expect(warnings[0]).toMatch(/theme\.css:2:7: ".card" does not select a theme/)
  })

  test('an empty value, and a var() from elsewhere, are kept with a warning', async () => {
    const { values, warnings } = await importCss(':root { --r: ; --font: var(--font-geist); --b: var(--c, red) }')
    expect(values()).toEqual({ r: '', font: 'var(--font-geist)', b: 'var(--c, red)' })
    expect(warnings).toEqual([expect.stringContaining('"r" is empty'), expect.stringContaining('uses --font-geist')])
  })

  test('font names that a browser would reject get quotes, and no others', async () => {
    const { values, warnings } = await importCss(
      ':root { --font-a: Text Serif 4, serif; --font-b: Open Text, serif; --font-c: bold 1.5rem Text, serif }',
    )
    expect(Object.values(values())).toEqual(['"Text Serif 4", serif', 'Open Text, serif', 'bold 1.5rem Text, serif'])
    expect(warnings).toHaveLength(1)
  })

  test('a local @import is not followed, and says so', async () => {
    const { warnings } = await importCss('@import "tailwindcss"; @import url(./colors.css); :root { --a: 1 }')
    expect(warnings).toEqual([expect.stringContaining('@import url(./colors.css) is not followed')])
  })

  test('a file that replaces the values of another says which', async () => {
    const { values, warned } = await importFolder({ 'a.css': '--x: 1; --y: 1', 'b.css': '--x: 2; --y: 1' })
    expect(values().x).toBe('2')
    expect(warned).toMatch(/b\.css: These replace the values of another file: "x"$/)
  })
})

describe('shadcn registries', () => {
  const item = (name, light, dark) => ({
    name,
    cssVars: { theme: { radius: '1rem' }, light: { primary: light }, dark: { primary: dark } },
  })

  test('one item is light and dark', async () => {
    const { axes, values } = await importJson(item('fern', 'green', 'lime'))
    expect(Object.keys(axes)).toEqual(['theme'])
    expect(values({ theme: 'dark' })).toEqual({ radius: '1rem', primary: 'lime' })
  })

  test('several items are an axis of their own', async () => {
    const { axes, values } = await importJson({
      items: [item('fern', 'green', 'lime'), item('Dark Sea', 'navy', 'aqua')],
    })
    expect(axes.theme).toMatchObject({ values: ['fern', 'dark-sea'] })
    expect(axes.theme.colorSchemes).toBeUndefined()
    expect(values({ theme: 'dark-sea' }).primary).toBe('navy')
    expect(values({ theme: 'dark-sea', mode: 'dark' }).primary).toBe('aqua')
  })

  test('two items of one name are refused', async () => {
    const items = [item('fern', 'green', 'lime'), item('fern', 'navy', 'aqua')]
    await expect(importJson({ items })).rejects.toThrow(/Two themes are named "fern"/)
  })
})
