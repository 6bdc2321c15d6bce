import { createPersistedStore, defineTokens, ThemeManager } from 'themebind'

export const themes = new ThemeManager({
  axes: { mode: { values: ['light', 'dark'] }, size: { values: ['100', '125'] } },
  tokens: defineTokens({ page: '#fff', ink: '#000' }, [
    { when: { mode: 'dark' }, tokens: { page: '#000', ink: '#fff' } },
  ]),
})

export const clicks = createPersistedStore('clicks', 0, { parse: Number })
