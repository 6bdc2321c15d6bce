import type { Meta, StoryObj } from '@storybook/react-vite'
import { Bank } from './bank'
import { LargeBank } from './large-bank'
import { TwoBanks } from './two-banks'

/**
 * A view model is written for the happy path alone. When a row that it needs is deleted, its view keeps the last data and
 * its actions are refused, until the row returns.
 */
export default { title: 'State/Bank', component: Bank } satisfies Meta

export const Accounts: StoryObj = {}

/** `createStoreContext` gives each provider a state of its own. */
export const StatePerProvider: StoryObj = { name: 'State per provider', render: () => <TwoBanks /> }

/** A list observes the ids, and each row its own account. So an edit renders one row. */
export const TenThousandRows: StoryObj = { name: '10,000 rows', render: () => <LargeBank /> }
