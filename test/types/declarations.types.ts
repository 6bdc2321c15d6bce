// How a package that is built with `isolatedDeclarations` exports its tokens and manager.
import { defineTokens, ThemeManager, type ResolvedTokens, type Tokens, type TokenVars } from 'themebind'

const axes = { mode: { values: ['light', 'dark'] } } as const
const base = { color: { bg: '#fff', link: '{color.bg}' }, weight: 400 } as const

export const tokens: Tokens<ResolvedTokens<typeof base>, TokenVars<typeof base>> = defineTokens(base, [
  { when: { mode: 'dark' }, tokens: { color: { bg: '#111' } } },
])
export const themes: ThemeManager<typeof axes, typeof tokens> = new ThemeManager({ axes, tokens })

export const weight: number = themes.getSnapshot().tokens.weight
export const link: string = themes.vars.color.link
// @ts-expect-error -- no such token
void themes.vars.color.ink
// @ts-expect-error -- no such value
themes.apply({ mode: 'dim' })
