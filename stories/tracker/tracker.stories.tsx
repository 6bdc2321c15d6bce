import type { Meta, StoryObj } from '@storybook/react-vite'
import { Demo } from './demo'

/**
 * A remote collection holds rows from a slow server, and shows each change before the server confirms it. TanStack
 * Query holds each page's ids, and text that could not be saved stays until the user discards it.
 */
export default { title: 'State/Tracker', component: Demo } satisfies Meta

export const Tracker: StoryObj = {}
