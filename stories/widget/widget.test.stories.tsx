import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { toRgb } from '../support/theme'
import { tokens } from '../theme/tokens'
import { HostPage } from './host-page'

export default { title: 'Tests/Widget', component: HostPage, tags: ['!dev', '!autodocs'] } satisfies Meta

export const EachKeepsItsTheme: StoryObj = {
  async play({ canvas, canvasElement, step, userEvent }) {
    const host = [...canvasElement.querySelectorAll('div')].find(element => element.shadowRoot)!
    const widget = within(host.shadowRoot!.firstElementChild as HTMLElement)

    async function pick(place: typeof widget, theme: string) {
      for (const name of theme.split(' ')) await userEvent.click(place.getByRole('radio', { name }))
    }
    async function expectTheme(place: typeof widget, theme: string) {
      const [mode, brand] = theme.split(' ') as [string, string]
      const { color, accent } = tokens.resolve({ mode, brand })
      await waitFor(async () => {
        await expect(getComputedStyle(place.getByRole('region')).backgroundColor).toBe(toRgb(color.surface))
        await expect(getComputedStyle(place.getByText(RegExp(`${mode} · ${brand}`))).color).toBe(toRgb(accent.solid))
      })
    }

    await step("The page's picker leaves the widget alone", async () => {
      await pick(canvas, 'light fern')
      await expectTheme(canvas, 'light fern')
      await expectTheme(widget, 'dark ember')
    })

    await step("The widget's picker leaves the page alone", async () => {
      await pick(canvas, 'dark')
      for (const theme of ['light iris', 'dark ember']) {
        await pick(widget, theme)
        await expectTheme(widget, theme)
        await expectTheme(canvas, 'dark fern')
      }
    })

    await step('The widget works', async () => {
      await userEvent.click(widget.getByRole('button', { name: 'Book the visit' }))
      await expect(widget.getByRole('status')).toHaveTextContent('Booked')
    })
  },
}
