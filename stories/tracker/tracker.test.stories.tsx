import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { Demo, TrackerPage } from './demo'

export default { title: 'Tests/Tracker', component: Demo, tags: ['!dev', '!autodocs'] } satisfies Meta

export const OnABadDay: StoryObj = {
  name: 'On a bad day',
  render: () => <TrackerPage latency={0} />,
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
      await canvas.findByText(/is not deleted/)
      await canvas.findByText(/^Could not load the list/)
      await expect(titles()).toEqual(before)
    })
  },
}
