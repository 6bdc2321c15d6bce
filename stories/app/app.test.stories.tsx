import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { barColor } from '../support/chart'
import { toRgb } from '../support/theme'
import type { Theme } from '../theme/themes'
import { tokens } from '../theme/tokens'
import { App } from './app'

export default { title: 'Tests/App', component: App, tags: ['!dev', '!autodocs'] } satisfies Meta

export const Overview: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const press = (name: string) => userEvent.click(canvas.getByRole('button', { name }))

    async function pick(theme: Theme) {
      for (const name of Object.values(theme)) await userEvent.click(canvas.getByRole('radio', { name }))
      const { color, accent, size } = tokens.resolve(theme)
      await waitFor(async () => {
        await expect(document.documentElement.dataset).toMatchObject(theme)
        await expect(getComputedStyle(document.body).backgroundColor).toBe(toRgb(color.page))
        await expect(getComputedStyle(canvas.getByLabelText('Name')).height).toBe(size.control)
        await expect(barColor(canvas.getByRole<HTMLCanvasElement>('img'))).toBe(toRgb(accent.solid))
      })
    }

    await step('The pickers restyle the page and repaint the canvas', async () => {
      await pick({ mode: 'dark', brand: 'fern', density: 'compact' })
      await pick({ mode: 'light', brand: 'ember', density: 'comfortable' })
    })

    await step('The form feeds the cards and the chart', async () => {
      await expect(canvas.getByLabelText('Capacity')).toHaveTextContent('240 kW')
      await userEvent.type(canvas.getByLabelText('Name'), 'School gym')
      await userEvent.type(canvas.getByLabelText('Capacity in kW'), '60')
      await press('Add site')
      await expect(canvas.getByLabelText('Capacity')).toHaveTextContent('300 kW')
      await expect(canvas.getByRole('img')).toHaveAccessibleName(/peak of 258 kW/)
    })

    await step('The new site is on the other page too', async () => {
      await press('Sites')
      await expect(canvas.getByRole('region', { name: 'School gym' })).toHaveTextContent('60 kW')
      await press('Overview')
      await expect(canvas.getByLabelText('Sites online')).toHaveTextContent('4')
    })
  },
}

export const Sites: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Sites' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Remove Library roof' }))
    const names = canvas.getAllByRole('heading', { level: 2 }).map(heading => heading.textContent)
    await expect(names).toEqual(['Harbour warehouse', 'Station canopy'])
  },
}

export const Forecast: StoryObj = {
  async play({ canvas, userEvent }) {
    const link = canvas.getByRole('button', { name: 'Forecast' })
    await userEvent.click(link)
    await expect(link).toHaveAttribute('aria-current', 'page')
    await expect(canvas.getByRole('row', { name: /Saturday/ })).toHaveTextContent('1,590 kWh')
  },
}
