import { defineTokens, ThemeManager, type Readable } from 'themebind'
import { allowOverrides, contrast, palette, type Overrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, type ThemeScopeProps } from 'themebind/react'
import { expectTypeOf } from 'vitest'

const axes = { mode: { values: ['light', 'dark'] } } as const
const tokens = defineTokens({ primary: '#000', font: { size: '16px' }, gray: { 100: '#eee' } }, [
  { when: { mode: 'dark' }, tokens: { primary: '#fff' } },
])
const open = allowOverrides(tokens, {
  '*': 'color',
  'font.size': { min: 12, max: 24, unit: 'px' },
  'gray.100': ['#ddd'],
})
const themes = new ThemeManager({ axes, tokens: open })

expectTypeOf(themes.getSnapshot().tokens.font.size).toEqualTypeOf<string>()
expectTypeOf(themes.overrides).toExtend<Readable<Overrides<'primary' | 'font.size' | 'gray.100'>>>()
expectTypeOf(new ThemeManager({ axes, tokens }).overrides).toEqualTypeOf<undefined>()
expectTypeOf(contrast('#000', '#fff')).toEqualTypeOf<number | undefined>()
themes.overrides.apply({ all: { 'font.size': 18, primary: undefined } })
themes.overrides.apply(palette('#635bff'))
themes.overrides.force(JSON.parse('{}') as Overrides)
expectTypeOf(themes.overrides.resolve({ mode: 'dark' }, palette('#635bff')).font.size).toEqualTypeOf<string>()
expectTypeOf(themes.overrides.check('{').problem).toEqualTypeOf<string | undefined>()
// @ts-expect-error -- not a value of the axis
themes.overrides.resolve({ mode: 'drak' }, null)
// @ts-expect-error -- not a token
themes.overrides.apply({ all: { 'font.sise': 18 } })
// @ts-expect-error -- not a token
allowOverrides(tokens, { font: 'color' })
// @ts-expect-error -- the rules are still checked against the axes
void new ThemeManager({ axes: { look: { values: ['a'] } }, tokens: open })

const Widget = (props: { overrides?: { Root: object } }) => <p>{typeof props}</p>
// @ts-expect-error -- `value` is still required
export const props: ThemeScopeProps = {}

export const page = (
  <ThemeProvider manager={themes} overrides={palette('#635bff')}>
    <ThemeScope overrides={themes.overrides.getSnapshot()} />
    <ThemeScope as="a" href="/" manager={themes} value={{ mode: 'dark' }} overrides={undefined} />
    <ThemeScope as={Widget} value={{}} overrides={{ Root: {} }} />
    {/* @ts-expect-error -- it needs one or the other */}
    <ThemeScope />
  </ThemeProvider>
)
