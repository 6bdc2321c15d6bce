import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { Demo } from './demo'

export default { title: 'Tests/Save queue', component: Demo, tags: ['!dev', '!autodocs'] } satisfies Meta

export const QuickEdits: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const toggle = (name: string) => userEvent.click(canvas.getByRole('switch', { name }))
    const texts = (elements: Iterable<Element>) => Array.from(elements, element => element.textContent)
    /** Oldest first. */
    const statuses = () => texts(canvas.getByRole('table').querySelectorAll('.badge')).reverse()

    await step('Quick edits wait behind the one that is being sent', async () => {
      await toggle('Stall')
      await userEvent.type(canvas.getByLabelText('Title'), ' notes')
      await userEvent.type(canvas.getByLabelText('Tags'), ',ui')
      await expect(canvas.getByText('9 pending')).toBeVisible()
      await expect(statuses()).toEqual(['Sending', ...Array<string>(8).fill('Waiting')])
    })

    await step('Those that are outdated, or whose field is gone, are skipped', async () => {
      await toggle('Show tags')
      await toggle('Stall')
      await canvas.findByText('0 pending')
      await waitFor(() =>
        expect(statuses()).toEqual([
          'Saved',
          ...Array<string>(4).fill('Skipped: outdated'),
          'Saved',
          ...Array<string>(3).fill('Skipped: field gone'),
        ]),
      )
    })

    await step('The server has the last title, the old tags, and never had two requests', async () => {
      await expect(texts(canvas.getAllByRole('definition'))).toEqual([
        'Release notes',
        'Dark mode for all',
        'themes',
        '1',
      ])
      await toggle('Show tags')
    })
  },
}
