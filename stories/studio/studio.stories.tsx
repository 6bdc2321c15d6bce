import type { Meta, StoryObj } from '@storybook/react-vite'
import { FetchedTenant } from './fetched-tenant'
import { Studio } from './studio'
import { Tenants } from './tenants'

/**
 * Themes made at run time. `palette` turns one brand colour into a readable light and dark theme, a scope previews it, and
 * `overrides.apply` gives it to the page and stores it.
 */
export default { title: 'Themes/Theme studio', component: Studio } satisfies Meta

export const ThemeStudio: StoryObj = { name: 'Theme studio' }

/** Each scope has another tenant's overrides. */
export const ThreeTenants: StoryObj = { name: 'Three tenants', render: () => <Tenants /> }

/** With `remember`, a tenant that is fetched in the browser is there from the start of the next visit. */
export const AFetchedTenant: StoryObj = { name: 'A fetched tenant', render: () => <FetchedTenant /> }
