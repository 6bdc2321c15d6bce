import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { expect, waitFor, within } from 'storybook/test'
import type { ThemeStorage } from 'themebind'
import { Page } from '../ui'
import { TrackerProvider } from './model'
import { createNetwork } from './network'
import { NetworkCard } from './network-card'
import { Tracker as TrackerApp } from './tracker'

function Demo({ latency, storage }: { latency: number; storage?: ThemeStorage }) {
  const [network] = useState(() => createNetwork(latency))
  return (
    <Page
      title="Tracker"
      lede="Changes show at once and are confirmed later. The filter and a half-written issue survive a reload. The backend runs in this page."
    >
      <TrackerProvider transport={network.transport} storage={storage} firstOpenId="WEB-14">
        <TrackerApp>
          <NetworkCard network={network} />
        </TrackerApp>
      </TrackerProvider>
    </Page>
  )
}

/** Keeps a scripted story apart from the filter and the draft that a visitor left. */
const noStorage = (): ThemeStorage => ({ get: () => null, set() {}, remove() {} })

export default { title: 'State/Tracker', render: () => <Demo latency={600} /> } satisfies Meta

export const Tracker: StoryObj = {
  async play({ canvas }) {
    await canvas.findByRole('region', { name: 'WEB-14' })
    await canvas.findByText('0 in flight')
    await expect(await canvas.findAllByRole('listitem')).not.toHaveLength(0)
  },
}

export const OnABadDay: StoryObj = {
  name: 'On a bad day',
  render: () => <Demo latency={0} storage={noStorage()} />,
  async play({ canvas, step, userEvent }) {
    const press = (name: string | RegExp) => userEvent.click(canvas.getByRole('button', { name }))
    const toggle = (name: string) => userEvent.click(canvas.getByRole('switch', { name }))
    const titles = () => canvas.getAllByRole('listitem').map(row => row.querySelector('strong')!.textContent)
    await canvas.findAllByRole('listitem')

    await step('A new issue can be edited before it has an id, and keeps its row', async () => {
      await toggle('Hold requests')
      await userEvent.type(canvas.getByLabelText('File an issue'), 'Logo is upside down{Enter}')
      const row = canvas.getByRole('button', { name: /^New Logo is upside down/ })
      await userEvent.click(canvas.getByRole('radio', { name: 'urgent' }))
      await toggle('Hold requests')
      await waitFor(() => expect(row).toHaveTextContent(/^WEB-15Logo is upside downurgent$/))
      await expect(row).toBeInTheDocument()
    })

    await step('A colleague renames it, and then deletes it', async () => {
      await press('Rename')
      await expect(canvas.getByLabelText('Title')).toHaveValue('Logo is upside down (confirmed)')
      await press('Remove')
      await expect(within(canvas.getByRole('region', { name: 'WEB-15' })).getByText('Deleted')).toBeVisible()
      await waitFor(() => expect(titles()).toHaveLength(6))
    })

    await step('A delete that fails says so, and the issue returns to its place', async () => {
      const before = titles()
      await press(/^WEB-12/)
      await toggle('Hold requests')
      await press('Delete')
      await expect(titles()).toHaveLength(5)
      await toggle('Fail every request')
      await toggle('Hold requests')
      await canvas.findByText(/^Could not delete/)
      await canvas.findByText(/^Could not load the list/)
      await expect(titles()).toEqual(before)
    })
  },
}
