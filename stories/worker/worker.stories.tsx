import type { Meta, StoryObj } from '@storybook/react-vite'
import { Demo } from './demo'

/**
 * A Web Worker shares a store with `exposeStore`, and the page mirrors it with `connectStore`. Components read the
 * mirror like any other store, and call the worker's actions as promises.
 */
export default { title: 'State/Worker', component: Demo } satisfies Meta

export const Worker: StoryObj = {}
