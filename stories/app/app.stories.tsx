import type { Meta, StoryObj } from '@storybook/react-vite'
import { App } from './app'

/**
 * A whole app on three axes: mode, brand and density. Its CSS reads variables, so a switch renders only the picker and the
 * chart. A canvas cannot read variables, so the chart asks `useTheme` for the values of the tokens.
 */
export default { title: 'Themes/App', component: App } satisfies Meta

export const Overview: StoryObj = {}
