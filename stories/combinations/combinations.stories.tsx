import type { Meta, StoryObj } from '@storybook/react-vite'
import { Combinations } from './combinations'

/**
 * One stylesheet serves every combination of the axes, so a page can show them all at once. The list comes from
 * `themes.axes`, and grows when an axis or a value is added.
 */
export default { title: 'Themes/All combinations', component: Combinations } satisfies Meta

export const AllCombinations: StoryObj = { name: 'All combinations' }
