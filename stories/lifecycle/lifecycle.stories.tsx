import type { Meta, StoryObj } from '@storybook/react-vite'
import { Lifecycle } from './lifecycle'

/**
 * There are three ways to observe a store: all of it, a selection, or a binding that never renders. Each subscription ends
 * with its component, and the store's `start` runs only while it has an observer.
 */
export default { title: 'State/Mount and unmount', component: Lifecycle } satisfies Meta

export const MountAndUnmount: StoryObj = { name: 'Mount and unmount' }
