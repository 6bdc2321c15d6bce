import type { Meta, StoryObj } from '@storybook/react-vite'
import { Gallery } from './gallery'

/**
 * Each token has two forms. `themes.vars` holds its `var(--name)`, which never changes and suits styles. `useTheme` gives its
 * value in the theme that shows, for what CSS cannot reach.
 */
export default { title: 'Themes/Tokens', component: Gallery } satisfies Meta

export const Tokens: StoryObj = {}

/** The story's `globals` pin the mode and the brand, so on this page only its density follows a picker or the toolbar. */
export const Pinned: StoryObj = { globals: { mode: 'dark', brand: 'ember' } }
