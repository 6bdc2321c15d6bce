import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, spyOn, waitFor } from 'storybook/test'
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

export const UntidyInput: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const press = (name: string) => userEvent.click(canvas.getByRole('button', { name }))
    async function add(name: string, capacity: string) {
      await userEvent.click(canvas.getByLabelText('Name'))
      await userEvent.paste(name)
      await userEvent.type(canvas.getByLabelText('Capacity in kW'), `${capacity}{Enter}`)
    }

    await step('A half-filled form outlasts a look at another page, and a capacity may have a fraction', async () => {
      await userEvent.type(canvas.getByLabelText('Name'), 'Shed')
      await userEvent.type(canvas.getByLabelText('Capacity in kW'), '2.5')
      await press('Forecast')
      await press('Overview')
      await press('Add site')
      await expect(canvas.getByLabelText('Capacity')).toHaveTextContent('242.5 kW')
    })

    await step('The chart has room for its longest label', async () => {
      const starts: number[] = []
      const pen = canvas.getByRole<HTMLCanvasElement>('img').getContext('2d')!
      spyOn(pen, 'fillText').mockImplementation((text, x) => {
        if (pen.textAlign === 'right') starts.push(x - pen.measureText(text).width)
      })
      await add('Quarry', '1000')
      await add(`https://example.com/${'a'.repeat(200)}`, '1000')
      await expect(starts).not.toHaveLength(0)
      await expect(Math.min(...starts)).toBeGreaterThanOrEqual(0)
    })

    await step('A long name stays in its card', async () => {
      await press('Sites')
      const card = canvas.getByRole('region', { name: /^https/ })
      await expect(card.scrollWidth).toBe(card.clientWidth)
    })

    await step('Removing a site keeps the focus in the list', async () => {
      await press('Remove Library roof')
      await expect(canvas.queryByRole('region', { name: 'Library roof' })).toBeNull()
      await expect(canvas.getByRole('group', { name: 'Sites' })).toHaveFocus()
    })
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
