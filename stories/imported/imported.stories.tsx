import type { Meta, StoryObj } from '@storybook/react-vite'
import { Imported } from './imported'

/**
 * `themebind import` turns a theme file into a module of axes and tokens, and `themebind check` measures its contrast. Each
 * file in `sources` gives the two of its name in `generated`, and gets a manager of its own.
 */
export default { title: 'Themes/Imported themes', component: Imported } satisfies Meta

export const ImportedThemes: StoryObj = { name: 'Imported themes' }
