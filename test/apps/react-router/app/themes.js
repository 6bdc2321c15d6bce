import { defineTokens, ThemeManager } from 'themebind'

export const themes = new ThemeManager({
  tokens: defineTokens({ page: '#fff' }, [{ when: { theme: 'dark' }, tokens: { page: '#000' } }]),
})
