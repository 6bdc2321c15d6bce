import type { Meta, StoryObj } from '@storybook/react-vite'
import { NestedScopes } from './nested-scopes'

/**
 * A `ThemeScope` sets some axes for one part of the page, and inherits the others. A portal leaves the scope's element
 * behind, so a dialog takes the theme along with `useThemeScopeProps`.
 */
export default { title: 'Themes/Scopes', component: NestedScopes } satisfies Meta

export const Nested: StoryObj = {}
