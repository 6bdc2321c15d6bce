import type { Meta, StoryObj } from '@storybook/react-vite'
import { Demo } from './demo'

/**
 * A queue sends one save at a time. When an edit's turn comes, `isCurrent` skips it if a newer one has replaced it, and
 * `signal` skips it if its field has unmounted.
 */
export default { title: 'State/Save queue', component: Demo } satisfies Meta

export const SaveQueue: StoryObj = { name: 'Save queue' }
