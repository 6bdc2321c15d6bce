import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { Page } from '../ui'
import { SimulationProvider } from './model'
import { Simulation } from './simulation'

export default {
  title: 'State/Worker',
  render: () => (
    <Page
      title="Worker"
      lede="A Web Worker estimates π by throwing darts, and two components observe its store. Stopping it leaves the last value and a closed status."
    >
      <SimulationProvider>
        <Simulation />
      </SimulationProvider>
    </Page>
  ),
} satisfies Meta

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

    await step('Values arrive by themselves', async () => {
      await expectStatus('open')
      const before = darts()
      await waitFor(() => expect(darts()).toBeGreaterThan(before))
    })

    await step('An action runs in the worker', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Throw a million' }))
      await waitFor(() => expect(darts()).toBeGreaterThan(1_000_000))
      await expect(Number(estimate())).toBeCloseTo(Math.PI, 1)
    })

    await step('A new worker starts afresh', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Stop the worker' }))
      await userEvent.click(await canvas.findByRole('button', { name: 'Start a new worker' }))
      await expectStatus('open')
      await expect(darts()).toBeLessThan(1_000_000)
    })
  },
}

export const Stopped: StoryObj = {
  async play({ canvas, canvasElement, userEvent }) {
    const { darts, estimate, expectStatus } = pageOf(canvasElement)
    await waitFor(() => expect(darts()).toBeGreaterThanOrEqual(10_000))
    await userEvent.click(canvas.getByRole('button', { name: 'Stop the worker' }))
    await expectStatus('closed')
    await expect(darts()).toBeGreaterThanOrEqual(10_000)
    await expect(canvas.getByRole('img')).toHaveAccessibleName(`Recent estimates, ending at ${estimate()}`)
  },
}
