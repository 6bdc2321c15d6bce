import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { expect, fireEvent, spyOn, waitFor, within } from 'storybook/test'
import { contrast, palette } from 'themebind/overrides'
import { barColor } from '../support/chart'
import { toRgb } from '../support/theme'
import { themes } from '../theme/themes'
import { Button } from '../ui'
import { FetchedTenant } from './fetched-tenant'
import { toOverrides } from './look'
import { tenants } from './server'
import { Studio } from './studio'
import { Tenants } from './tenants'

export default { title: 'Tests/Theme studio', component: Studio, tags: ['!dev', '!autodocs'] } satisfies Meta

const KEY = 'themebind-overrides'
const MODES = themes.axes.mode.values
const modeNow = () => themes.getSnapshot().resolved.mode
const pageColor = () => getComputedStyle(document.body).backgroundColor
const buttonIn = (pane: HTMLElement, name = 'Add site') => getComputedStyle(within(pane).getByRole('button', { name }))
const barIn = (pane: HTMLElement) => barColor(pane.querySelector('canvas')!)
const stored = () => JSON.parse(localStorage.getItem(KEY) ?? 'null') as unknown

export const ThemeStudio: StoryObj = {
  async play({ canvas, canvasElement, step, userEvent }) {
    const pane = (mode: string) => canvas.getByRole('region', { name: `Preview, ${mode}` })
    const press = (name: string) => userEvent.click(canvas.getByRole('button', { name }))
    const set = (label: string | RegExp, value: unknown) =>
      fireEvent.change(canvas.getByLabelText(label), { target: { value } })
    const says = (text: RegExp) =>
      waitFor(() => expect(canvas.getByRole('status', { name: 'Status' })).toHaveTextContent(text))
    const before = pageColor()
    const yellow = { brand: '#ffd400', radius: 16, textSize: 15 }

    await step('A pasted colour is taken, or the reason is shown and no ratio passes', async () => {
      for (const [text, reason] of [
        ['#ff000080', /see-through/],
        ['url(/x)', /not a colour/],
      ] as const) {
        await set('Brand colour', text)
        await waitFor(() => expect(canvas.getByLabelText('Brand colour')).toHaveAccessibleDescription(reason))
        await expect(canvas.getByRole('button', { name: 'Apply to the page' })).toBeDisabled()
        await expect(canvasElement.querySelector('.studio-ratios [data-tone]')).toBeNull()
      }
      for (const text of [' #ff0000', 'ff0000;']) {
        await set('Brand colour', text)
        await expect(canvas.getByLabelText('Pick a brand colour')).toHaveValue('#ff0000')
        await expect(buttonIn(pane('light')).backgroundColor).toBe(toRgb(palette('#f00').light.primary!))
      }
    })

    await step('Both previews follow, with their canvases and ratios, and the page does not', async () => {
      await set('Pick a brand colour', yellow.brand)
      await set(/^Radius/, yellow.radius)
      await set(/^Text size/, yellow.textSize)
      for (const mode of MODES) {
        const { primary, 'primary-foreground': label } = palette(yellow.brand)[mode]
        await waitFor(() => expect(barIn(pane(mode))).toBe(toRgb(primary!)))
        const { backgroundColor, borderRadius, fontSize } = buttonIn(pane(mode))
        await expect([backgroundColor, borderRadius, fontSize]).toEqual([toRgb(primary!), '16px', '15px'])
        const shown = within(pane(mode)).getByText('Button label').nextSibling!.textContent!
        await expect(parseFloat(shown)).toBe(Math.floor(contrast(label, primary)! * 10) / 10)
        await expect(pane(mode).querySelector('dl [data-tone=danger]')).toBeNull()
      }
      await expect(pageColor()).toBe(before)
      await says(/^Nothing is applied or stored\.$/)
    })

    await step('Applying gives the page the accent with its label, and stores them', async () => {
      await press('Apply to the page')
      await says(/^This theme is applied and stored/)
      await expect(stored()).toEqual({ version: 1, ...toOverrides(yellow) })
      await waitFor(async () => {
        const { color, backgroundColor } = buttonIn(canvasElement, 'Apply to the page')
        await expect(backgroundColor).toBe(toRgb(palette(yellow.brand)[modeNow()].primary!))
        await expect(contrast(color, backgroundColor)).toBeGreaterThanOrEqual(4.5)
      })
    })

    await step('The copy is JSON that the manager accepts whole, and a change ends both claims', async () => {
      // A play function has no business with your clipboard.
      const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
      await press('Copy as JSON')
      await says(/Copied/)
      const [copy] = write.mock.lastCall!
      write.mockRestore()
      await expect(themes.overrides.check(copy)).toEqual({ value: toOverrides(yellow), refused: [] })
      await press('Coral')
      await says(/^The previews differ from the theme that is applied and stored\.$/)
    })

    await step('A write that storage refuses is not called stored, until it is', async () => {
      const setItem = spyOn(localStorage, 'setItem').mockImplementation(() => {
        throw Error('Full')
      })
      await press('Apply to the page')
      await says(/^Storage refused/)
      setItem.mockRestore()
      await press('Apply to the page')
      await says(/^This theme is applied and stored/)
    })

    await step('The controls and the line follow another tab', async () => {
      const navy = { ...yellow, brand: '#0a2540' }
      localStorage.setItem(KEY, JSON.stringify({ version: 1, ...toOverrides(navy) }))
      dispatchEvent(new StorageEvent('storage'))
      await says(/^The previews differ/)
      localStorage.setItem('studio-look', JSON.stringify(navy))
      dispatchEvent(new StorageEvent('storage'))
      await says(/^This theme is applied and stored/)
      await expect(canvas.getByLabelText('Brand colour')).toHaveValue(navy.brand)
    })

    await step('Resetting removes it', async () => {
      await press('Reset')
      await says(/^Nothing is applied/)
      await waitFor(() => expect([pageColor(), localStorage.length]).toEqual([before, 0]))
    })
  },
}

export const ThreeTenants: StoryObj = {
  render: () => <Tenants />,
  async play({ canvas }) {
    for (const mode of MODES) {
      themes.apply({ mode })
      for (const { name, look } of tenants) {
        const pane = canvas.getByRole('region', { name })
        const primary = toRgb(palette(look.brand)[mode].primary!)
        await waitFor(() => expect([buttonIn(pane).backgroundColor, barIn(pane)]).toEqual([primary, primary]))
        await expect(buttonIn(pane).borderRadius).toBe(`${look.radius}px`)
      }
    }
  },
}

/** A test cannot reload, so it mounts the app afresh. */
function Restartable() {
  const [visit, setVisit] = useState(0)
  return (
    <>
      <FetchedTenant key={visit} />
      <Button onClick={() => setVisit(visit + 1)}>Start again</Button>
    </>
  )
}

export const AFetchedTenant: StoryObj = {
  render: () => <Restartable />,
  async play({ canvas, canvasElement, userEvent }) {
    const accent = () => buttonIn(canvasElement, 'Mark as paid').backgroundColor
    const signIn = (name: string) => userEvent.click(canvas.getByRole('radio', { name }))
    const plain = accent()

    await signIn('Sunfield')
    await canvas.findByText(/^Sunfield has come/)
    await expect(accent()).toBe(toRgb('#ff7f50'))

    // No timer can fire between the click and the look.
    canvas.getByRole('button', { name: 'Start again' }).click()
    await Promise.resolve()
    await expect([canvas.getByRole('status').textContent, accent()]).toEqual([
      expect.stringMatching(/^Fetching/),
      toRgb('#ff7f50'),
    ])

    await signIn('Nobody')
    await waitFor(() => expect([accent(), localStorage.getItem('portal-tenant')]).toEqual([plain, null]))
  },
}
