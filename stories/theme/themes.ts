import { ThemeManager } from 'themebind'
import { tokens } from './tokens'

export const themes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' } },
    brand: { values: ['iris', 'fern', 'ember'] },
    density: { values: ['comfortable', 'compact'] },
  },
  tokens,
  viewTransition: true,
  // Storybook's toolbar keeps the choice in the URL. In an app, leave this line out and it persists.
  storage: 'none',
})

/** A value for each axis. */
export type Theme = ReturnType<typeof themes.getSnapshot>['resolved']

/** The values of the tokens in one theme. */
export type Tokens = ReturnType<typeof tokens.resolve>
