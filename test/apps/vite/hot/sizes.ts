import { defineTokens, ThemeManager } from 'themebind'

// The plugin knows nothing of this manager, as where an app serves its stylesheet as a file.
export const sizes = new ThemeManager({ axes: { size: { values: ['s', 'm'] } }, tokens: defineTokens({ gap: '4px' }) })
