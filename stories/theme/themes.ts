import { ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { storage } from './storage'
import { tokens } from './tokens'

const pixels = (min: number, max: number) => ({ min, max, unit: 'px' })

export const themes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' } },
    brand: { values: ['iris', 'fern', 'ember'] },
    density: { values: ['comfortable', 'compact'] },
  },
  // What the theme studio and the tenants may change.
  tokens: allowOverrides(tokens, {
    '*': 'color',
    'radius.control': pixels(0, 20),
    'radius.card': pixels(0, 30),
    'text.sm': pixels(10, 18),
    'text.md': pixels(12, 20),
    'text.lg': pixels(13, 24),
    'text.xl': pixels(20, 38),
  }),
  viewTransition: true,
  // Storybook's toolbar keeps the choice in the URL. In an app, leave this line out and everything persists.
  storage,
})

/** A value for each axis. */
export type Theme = ReturnType<typeof themes.getSnapshot>['resolved']

/** The values of the tokens in one theme. */
export type Tokens = ReturnType<typeof tokens.resolve>
