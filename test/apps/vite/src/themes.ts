import { defineTokens, ThemeManager } from 'themebind'

export const themes = new ThemeManager({
  axes: { mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' } } },
  tokens: defineTokens({ page: '#fff', radius: '12px' }, [{ when: { mode: 'dark' }, tokens: { page: '#000' } }]),
  layer: 'themebind',
})
