import * as original from 'next-themes'
import { defineTokens, ThemeManager, webStorage, type Readable, type Tokens } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider, ThemeScope, useTheme, useThemeScopeProps } from 'themebind/react'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { renderWithTheme } from 'themebind/testing'
import { expectTypeOf } from 'vitest'

const plain: ThemeManager = new ThemeManager()
expectTypeOf(new ThemeManager().getSnapshot().preference.theme).toEqualTypeOf<'light' | 'dark' | 'system'>()
new ThemeManager({ themeColor: { dark: '#000' }, storage: 'session' }).apply({ theme: 'dark' })
// @ts-expect-error -- not a value
plain.apply({ theme: 'dim' })

const values = ['light', 'dark'] as const
const old = new ThemeManager({
  axes: { theme: { values, renamed: { night: 'dark' }, colorSchemes: { light: 'only light' } } },
  storage: { ...webStorage('local'), set() {} },
  layer: 'themebind',
})
expectTypeOf(old.getSnapshot().colorScheme).toEqualTypeOf<'light' | 'dark' | undefined>()
// @ts-expect-error -- an old name cannot be applied
old.apply({ theme: 'night' })
// @ts-expect-error -- not a value
new ThemeManager({ axes: { theme: { values, renamed: { night: 'dim' } } } })
// @ts-expect-error -- this axis does not follow the system
new ThemeManager({ axes: { theme: { values, renamed: { auto: 'system' } } } })

const base = {
  color: { bg: '#fff', link: '{color.bg}' },
  weight: { 1: 400, body: '{weight.bold}', bold: 700 },
} as const
const themes = new ThemeManager({
  axes: {
    mode: {
      values: ['light', 'dark'],
      system: { '(prefers-color-scheme: dark)': 'dark' },
      domValues: { dark: 'night' },
    },
    brand: {
      values: ['green', 'ocean'],
      default: 'ocean',
      attribute: ['class', 'data-x'],
      colorSchemes: { ocean: 'dark' },
    },
  },
  tokens: defineTokens(base, [
    { when: { mode: 'dark' }, tokens: { color: { bg: '#111' } } },
    { when: { mode: 'dark', brand: 'ocean' }, tokens: { weight: { bold: 600, body: 500 } } },
  ]),
  themeColor: { dark: '#111', ocean: '#00f' },
})
const snapshot = themes.getSnapshot()
expectTypeOf(themes).toExtend<Readable<typeof snapshot>>()
expectTypeOf(snapshot.resolved).toEqualTypeOf<{ readonly mode: 'light' | 'dark'; readonly brand: 'green' | 'ocean' }>()
expectTypeOf(snapshot.system).toEqualTypeOf<{ readonly mode: 'light' | 'dark' }>()
expectTypeOf(snapshot.tokens.color.link).toEqualTypeOf<string>()
expectTypeOf(snapshot.tokens.weight.body).toEqualTypeOf<number>()
expectTypeOf(themes.vars.weight[1]).toEqualTypeOf<string>()
expectTypeOf(themes.axes.brand.preferences).toEqualTypeOf<readonly ('green' | 'ocean')[]>()
themes.apply(({ resolved }) => ({ mode: resolved.mode === 'dark' ? 'light' : 'system' }))

// @ts-expect-error -- not an axis
themes.apply({ mood: 'dark' })
// @ts-expect-error -- this axis does not follow the system
themes.force({ brand: 'system' })
// @ts-expect-error -- not a value
themes.apply(() => ({ mode: 'dim' }))
// @ts-expect-error -- not a token
void themes.vars.color.bgg

// @ts-expect-error -- not a token
defineTokens(base, [{ when: {}, tokens: { color: { bg: '#000', bgg: '#000' } } }])
// @ts-expect-error -- the base makes it a number
defineTokens(base, [{ when: {}, tokens: { weight: { bold: 'heavy' } } }])

defineTokens(base, [{ when: { mode: 'dark' }, tokens: {} }]) satisfies Tokens

const axes = { mode: { values: ['light', 'dark'] } } as const
// @ts-expect-error -- a rule names an unknown value
new ThemeManager({ axes, tokens: defineTokens(base, [{ when: { mode: 'dim' }, tokens: {} }]) })
// @ts-expect-error -- a rule names an unknown axis beside a known one
new ThemeManager({ axes, tokens: defineTokens(base, [{ when: { mode: 'dark', brand: 'x' }, tokens: {} }]) })
// @ts-expect-error -- the default axis is `theme`
new ThemeManager({ tokens: defineTokens(base, [{ when: { mode: 'dark' }, tokens: {} }]) })
// @ts-expect-error -- not a value
new ThemeManager({ axes, themeColor: { dim: '#000' } })
// @ts-expect-error -- not a value
new ThemeManager({ axes: { mode: { values: ['a'], default: 'b' } } })
// @ts-expect-error -- this axis does not follow the system
new ThemeManager({ axes: { mode: { values: ['a'], default: 'system' } } })
// @ts-expect-error -- not a value
new ThemeManager({ axes: { mode: { values: ['a'], system: { print: 'b' } } } })
// @ts-expect-error -- not a value
new ThemeManager({ axes: { mode: { values: ['a'], domValues: { a: 'x', b: 'y' } } } })
// @ts-expect-error -- not an option
new ThemeManager({ axes: { mode: { values: ['a'], atribute: 'class' } } })

export function Page() {
  expectTypeOf(useTheme(themes)).toEqualTypeOf(snapshot)
  expectTypeOf(useTheme(themes, theme => theme.resolved.brand)).toEqualTypeOf<'green' | 'ocean'>()
  const initial = readThemeCookies(themes, null)
  return (
    <html {...htmlAttributes(themes, initial, { forced: { mode: 'dark' } })}>
      <ThemeProvider manager={themes} initial={initial} forced={{ mode: 'dark' }} scriptProps={{ 'data-x': 1 }} />
      <ThemeScope value={{ any: 'axis' }} as="a" href="/" {...useThemeScopeProps(themes)} />
      {/* @ts-expect-error -- not a value */}
      <ThemeProvider manager={themes} forced={{ mode: 'dim' }} />
      {/* @ts-expect-error -- a scope does not take `system` */}
      <ThemeScope manager={themes} value={{ mode: 'system' }} />
      {/* @ts-expect-error -- a div has no href */}
      <ThemeScope value={{}} href="/" />
    </html>
  )
}

// @ts-expect-error -- not a value
renderWithTheme(null, { manager: themes, theme: { brand: 'red' } })

expectTypeOf<original.ThemeProviderProps>().toExtend<dropIn.ThemeProviderProps>()
expectTypeOf<keyof dropIn.ThemeProviderProps>().toEqualTypeOf<keyof original.ThemeProviderProps>()
expectTypeOf<dropIn.UseThemeProps>().toEqualTypeOf<original.UseThemeProps>()
expectTypeOf<dropIn.Attribute>().toEqualTypeOf<original.Attribute>()
