import { cookieStorage, defineTokens, ThemeManager } from 'themebind'

export const themes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' }, attribute: 'class' },
    brand: { values: ['green', 'ocean'] },
  },
  tokens: defineTokens({ color: { bg: '#fff', accent: 'green' } }, [
    { when: { mode: 'dark' }, tokens: { color: { bg: '#000' } } },
    { when: { mode: 'dark', brand: 'ocean' }, tokens: { color: { accent: 'aqua' } } },
  ]),
  storage: cookieStorage(),
  themeColor: { light: '#fff', dark: '#000' },
  disableTransitions: true,
})
