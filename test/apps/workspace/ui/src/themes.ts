import { defineTokens, ThemeManager } from 'themebind'
import type { DefaultAxes, ResolvedTokens, Tokens, TokenVars } from 'themebind'

const base = { page: '#fff', radius: '8px' } as const

export const tokens: Tokens<ResolvedTokens<typeof base>, TokenVars<typeof base>> = defineTokens(base, [
  { when: { theme: 'dark' }, tokens: { page: '#000' } },
])
export const themes: ThemeManager<DefaultAxes, typeof tokens> = new ThemeManager({ tokens })
