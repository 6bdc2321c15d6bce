import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { Demo } from './demo'

export default { title: 'Tests/Worker', component: Demo, tags: ['!dev', '!autodocs'] } satisfies Meta

function pageOf(canvasElement: HTMLElement) {
  const canvas = within(canvasElement)
  return {
    darts: () => Number(canvas.getByLabelText('Darts thrown').textContent.replaceAll(',', '')),
    estimate: () => canvas.getByLabelText('Estimate of π').textContent,
    expectStatus: (status: string) =>
      waitFor(() => expect(canvas.getByLabelText('Connection')).toHaveTextContent(status)),
  }
}

export const Running: StoryObj = {
  async play({ canvas, canvasElement, step, userEvent }) {
    const { darts, estimate, expectStatus } = pageOf(canvasElement)

    await step('Values arrive as the worker writes them', async () => {
      await expectStatus('open')
      await userEvent.click(canvas.getByRole('switch', { name: 'Keep throwing' }))
      const before = darts()
      await waitFor(() => expect(darts()).toBeGreaterThan(before))
    })

    await step('An action runs in the worker', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Throw a million' }))
      await waitFor(() => expect(darts()).toBeGreaterThan(1_000_000))
      await expect(Number(estimate())).toBeCloseTo(Math.PI, 1)
    })

    await step('A stopped worker leaves its last value', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Stop the worker' }))
      await expectStatus('closed')
      await expect(darts()).toBeGreaterThan(1_000_000)
      await expect(canvas.getByRole('img')).toHaveAccessibleName(`Recent estimates, ending at ${estimate()}`)
    })

    await step('A new worker starts afresh', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: 'Start a new worker' }))
      await expectStatus('open')
      await expect(darts()).toBeLessThan(1_000_000)
    })
  },
}
