import { defineTokens, ThemeManager } from 'themebind'

export const themes = new ThemeManager({
  axes: {
    theme: {
      values: ['light', 'dark'],
      system: { '(prefers-color-scheme: dark)': 'dark' },
      attribute: ['data-theme', 'data-mantine-color-scheme'],
    },
  },
  tokens: defineTokens({ accent: '#087f5b' }, [{ when: { theme: 'dark' }, tokens: { accent: '#20c997' } }]),
})
