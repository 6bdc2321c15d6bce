import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fireEvent, waitFor, within } from 'storybook/test'
import { Lifecycle } from './lifecycle'

export default { title: 'Tests/Mount and unmount', component: Lifecycle, tags: ['!dev', '!autodocs'] } satisfies Meta

export const MountAndUnmount: StoryObj = {
  name: 'Mount and unmount',
  async play({ canvas, step, userEvent }) {
    const cards = ['Whole value', 'Selection', 'Binding'].map(name => canvas.getByRole('region', { name }))
    const expectCounts = (label: string, counts: number[]) =>
      waitFor(() => expect(cards.map(card => Number(within(card).getByLabelText(label).textContent))).toEqual(counts))
    const slide = (name: string, value: number) =>
      fireEvent.change(canvas.getByRole('slider', { name }), { target: { value } })
    async function toggleAll() {
      for (const toggle of canvas.getAllByRole('switch')) await userEvent.click(toggle)
    }

    await step('Unmounting ends every subscription', async () => {
      await expectCounts('Subscriptions', [1, 1, 1])
      await expect(canvas.getByText('Observed')).toBeVisible()
      await toggleAll()
      await expectCounts('Subscriptions', [0, 0, 0])
      await expect(canvas.getByText('No observers')).toBeVisible()
      await slide('Temperature', 24)
      await expectCounts('Renders', [1, 1, 1])
    })

    await step('Mounting again shows the current value', async () => {
      await toggleAll()
      await expectCounts('Subscriptions', [1, 1, 1])
      await expectCounts('Renders', [2, 2, 2])
      await expect(canvas.getByText('24 °C')).toBeVisible()
    })

    await step('A component renders only for what it selected', async () => {
      await slide('Humidity', 60)
      await expectCounts('Renders', [3, 2, 2])
      await expect(canvas.getByRole('progressbar')).toHaveAttribute('value', '60')
      await slide('Temperature', 22)
      await expectCounts('Renders', [4, 3, 2])
    })
  },
}
