import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { Bank } from './bank'
import { LargeBank } from './large-bank'
import { TwoBanks } from './two-banks'

export default { title: 'Tests/Bank', component: Bank, tags: ['!dev', '!autodocs'] } satisfies Meta

export const Navigation: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const press = (name: RegExp) => userEvent.click(canvas.getByRole('button', { name }))
    const pane = (name: string) => canvas.getByRole('region', { name })

    await step('From an account to a transfer to another account', async () => {
      await expect(pane('Everyday')).toHaveTextContent('€2,480.50')
      await press(/^Monthly saving/)
      await expect(pane('Monthly saving')).toHaveTextContent('€400.00')
      await press(/^To Savings/)
      await expect(pane('Savings')).toHaveTextContent('€12,900.00')
      await expect(pane('Savings').parentElement).toHaveFocus()
    })

    await step('A transfer is reversed once, however often the button is pressed', async () => {
      await press(/^Train tickets/)
      await press(/^Reverse/)
      await press(/^Reverse/)
      await expect(canvas.getByRole('alert')).toHaveTextContent('Refused')
      await press(/^From Savings/)
      await expect(canvas.getByLabelText('Balance')).toHaveTextContent('€13,650.00')
      await expect(pane('Savings')).not.toHaveTextContent('Train tickets')
      await press(/^Monthly saving/)
    })
  },
}

export const DeletedWhileOpen: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const press = (name: string | RegExp) => userEvent.click(canvas.getByRole('button', { name }))
    const pane = (name: string) => canvas.getByRole('region', { name })

    await step('The view keeps the last data, marked as gone', async () => {
      await press('Delete')
      await waitFor(() => expect(canvas.queryByRole('button', { name: /^Everyday/ })).toBeNull())
      await expect(within(pane('Everyday')).getByText('Gone')).toBeVisible()
      await expect(canvas.getByLabelText('Last known balance')).toHaveTextContent('€2,480.50')
    })

    await step('Its actions are refused', async () => {
      await press('Deposit €50')
      await expect(canvas.getByRole('alert')).toHaveTextContent('Refused')
    })

    await step('It recovers on undo, without the refused deposit', async () => {
      await press('Undo')
      await expect(canvas.getByRole('list', { name: 'Accounts' })).toHaveFocus()
      await expect(pane('Everyday')).not.toHaveTextContent(/Gone|Refused/)
      await expect(canvas.getByLabelText('Balance')).toHaveTextContent('€2,480.50')
      await press('Deposit €50')
      await expect(canvas.getByLabelText('Balance')).toHaveTextContent('€2,530.50')
    })

    await step('A transfer that never had its data is missing', async () => {
      await press('Delete')
      await press(/^Monthly saving/)
      await expect(pane('Transfer unavailable')).toBeVisible()
      await press('Undo')
      await press('From Everyday')
    })

    await step('Leave a deleted account on show', async () => {
      await press('Delete')
      await press('Deposit €50')
    })
  },
}

export const StatePerProvider: StoryObj = {
  render: () => <TwoBanks />,
  async play({ canvas, userEvent }) {
    const savingsIn = (name: string) =>
      within(canvas.getByRole('region', { name })).findByRole('button', { name: /^Savings/ })
    const first = await savingsIn('First provider')
    const second = await savingsIn('Second provider')
    await userEvent.click(first)
    await expect(first).toHaveTextContent('€12,950.00')
    await expect(second).toHaveTextContent('€12,900.00')
  },
}

export const TenThousandRows: StoryObj = {
  name: '10,000 rows',
  render: () => <LargeBank />,
  async play({ canvas, canvasElement, userEvent }) {
    const count = await canvas.findByText('10,000 row renders')
    const list = canvasElement.querySelector('.ledger')!

    const row = await canvas.findByRole('button', { name: 'Account 00003 €3,595.15' })
    await userEvent.click(row)
    await waitFor(() => expect(row).toHaveTextContent('€3,645.15'))
    await waitFor(() => expect(count).toHaveTextContent('10,001 row renders'))

    // A row keeps the focus when it is scrolled away, and when it is scrolled back.
    list.scrollTop = list.scrollHeight / 2
    const middle = await canvas.findByText('Account 05000')
    await expect(row).toHaveFocus()
    list.scrollTop = 0
    await waitFor(() => expect(middle).not.toBeInTheDocument())
    await expect(row).toHaveFocus()

    await userEvent.keyboard('{End}')
    await expect(document.activeElement).toHaveTextContent(/^Account 10000/)
    await userEvent.keyboard('{Home}')
    await expect(document.activeElement).toHaveTextContent(/^Account 00001/)
    await expect(count).toHaveTextContent('10,001 row renders')
  },
}
