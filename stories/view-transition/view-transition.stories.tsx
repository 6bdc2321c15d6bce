import type { Meta, StoryObj } from '@storybook/react-vite'
import { Reveal } from './reveal'

/**
 * A manager with `viewTransition: true` makes each `apply` in a view transition, which your CSS can shape. Here the new mode
 * spreads from the button in a circle.
 */
export default { title: 'Themes/View transition', component: Reveal } satisfies Meta

export const ViewTransition: StoryObj = { name: 'View transition' }
