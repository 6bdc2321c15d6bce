import { cookieStorage, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'

const tokens = defineTokens({ page: 'white', accent: 'green' }, [
  { when: { theme: 'dark' }, tokens: { page: 'black' } },
])

export const themes = new ThemeManager({
  tokens: allowOverrides(tokens, { accent: ['red'] }),
  storage: cookieStorage(),
})

/** It has the same variables, so only one of the two stylesheets may apply. */
export const adminThemes = new ThemeManager({
  axes: { look: { values: ['dark'] } },
  tokens: defineTokens({ page: 'navy', accent: 'gold' }),
})
