import type { Meta, StoryObj } from '@storybook/react-vite'
import { Player } from './player'

/**
 * An emitter turns one source's events into typed callbacks, and each component hears only those that it needs. With
 * `replay`, one that mounts late is told where things stand.
 */
export default { title: 'State/Player', component: Player } satisfies Meta

export const Playback: StoryObj = { name: 'Player' }
