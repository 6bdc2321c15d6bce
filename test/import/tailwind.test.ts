import { describe, expect, test } from 'vitest'
import { command, DARK, importCss, importFolder } from './support.js'

describe('@theme', () => {
  test.each([
    ['default gives way', '@theme { --a: 1 } @theme inline default { --a: 2; --b: 2 }', { a: '1', b: '2' }],
    [
      'a reset drops what came before',
      '@theme { --c-a: 1; --d: 1 } @theme { --c-*: initial; --c-b: 2 }',
      { d: '1', 'c-b': '2' },
    ],
    [
      'the prefix of the import',
      '@import "tailwindcss" prefix(tw); @theme { --a: 1 } :root { --b: 2 }',
      { 'tw-a': '1', b: '2' },
    ],
    ['the prefix of any @theme', '@theme { --a: var(--a, 1) } @theme prefix(k) {}', { 'k-a': 'var(--a, 1)' }],
    [
      "Tailwind's layers",
      '@import "tailwindcss"; @layer components { :root { --a: 1 } } @layer base { :root { --a: 2 } }',
      { a: '1' },
    ],
  ])('%s', async (_, css, values) => {
    expect((await importCss(css)).values()).toEqual(values)
  })

  test('one inside a query applies always, with a warning', async () => {
    const { axes, values, warned } = await importCss(`@theme { --a: 1 } @media ${DARK} { @theme { --a: 2 } }`)
    expect([axes, values(), warned]).toEqual([{}, { a: '2' }, expect.stringContaining('whatever is around it: "a"')])
  })

  test("Tailwind's own options on an @import are no media query", async () => {
    const { values } = await importFolder({
      'a.css': '@import "./b.css" source(none) prefix(x);',
      'b.css': '@theme { --a: 1 }',
    })
    expect(values()).toEqual({ 'x-a': '1' })
  })
})

describe('dark:', () => {
  const stepsFor = css => command({ 'a.css': `@layer themebind; @import "tailwindcss"; ${css}` }, 'import').steps
  const CLASS = ':root { --a: 1 } .dark { --a: 2 }'

  test.each([
    CLASS,
    `@custom-variant dark (@media ${DARK}); ${CLASS}`,
    `@custom-variant dark (&:is(.dark-mode *)); ${CLASS}`,
    '@custom-variant dark (&:is(.dark *)); :root { --a: 1; @variant dark { --a: 2 } }',
  ])('is made to follow the theme: %s', css => {
    expect(stepsFor(css)).toEqual([expect.stringContaining('`@custom-variant dark (&:where(.dark, .dark *));`')])
  })

  test.each([`@custom-variant dark (&:is(.dark *)); ${CLASS}`, ':root { --a: 1 }'])('needs no step: %s', css => {
    expect(stepsFor(css)).toEqual([])
  })
})

describe('daisyUI', () => {
  const rule = (name, scheme, value) =>
    `:root:has(input.theme-controller[value=${name}]:checked), [data-theme=${name}] { color-scheme: ${scheme}; --a: ${value}; --b: ${value} }`
  const builtIn = `:root, ${rule('light', 'light', 1)} ${rule('dark', 'dark', 2)} ${rule('mint', 'light', 3)} ${rule('coal', 'dark', 4)}`
  const withBuiltIn = css => importFolder({ 'app.css': css, 'themes.css': builtIn })

  test("the checkbox's weight does not count", async () => {
    const { values } = await importCss(`${builtIn} [data-theme=coal] { --a: 9 }`)
    expect(values({ theme: 'coal' })).toEqual({ a: '9', b: '4' })
  })

  test('listed themes can be chosen, and a warning says where their values are', async () => {
    const { axes, warnings } = await importCss(
      '@plugin "daisyui" { themes: dark --prefersdark, light --default, mint } @theme { --c: 1 }',
    )
    expect(axes).toEqual({ theme: { values: ['light', 'dark', 'mint'], system: { [DARK]: 'dark' } } })
    expect(warnings).toEqual([expect.stringMatching(/daisyui\/themes\.css.*"dark", "light", "mint"/)])
  })

  test.each([
    ['{ themes: coal --prefersdark, mint --default }', ['mint', 'coal'], 'coal', '3'],
    [';', ['light', 'dark'], 'dark', '1'],
    ['{ themes: all }', ['light', 'dark', 'mint', 'coal'], 'dark', '1'],
  ])('with their stylesheet, the list %s picks among them', async (options, names, dark, first) => {
    const { axes, values, warnings } = await withBuiltIn(`@plugin "daisyui" ${options}`)
    expect([axes.theme.values, axes.theme.system, values().a, warnings]).toEqual([names, { [DARK]: dark }, first, []])
  })

  test("a theme of the app changes a built-in one, and the app's plain rules beat both", async () => {
    const { values } = await withBuiltIn(`[data-theme=mint] { --b: 8 } @plugin "daisyui" { themes: false }
      @plugin "daisyui/theme" { name: mint; default: true; --b: 7; --c: 7 }`)
    expect(values({ theme: 'mint' })).toEqual({ a: '3', b: '8', c: '7' })
  })

  test.each(['../vendor/daisyui-theme', './daisyui-theme.mjs', '../node_modules/daisyui/theme/index.js'])(
    'the theme plugin may be at %s, and with no prefersdark the page starts on its default',
    async path => {
      const { axes, values, warnings } = await importCss(`@plugin "${path}" { name: "dark"; --a: 2 }
        @plugin '${path}' { name: "light"; default: true; --a: 1 }`)
      expect([axes.theme.default, values().a, values({ theme: 'dark' }).a, warnings]).toEqual(['light', '1', '2', []])
    },
  )
})
