import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fireEvent, spyOn, waitFor, within } from 'storybook/test'
import { contrast, palette } from 'themebind/overrides'
import { barColor } from '../support/chart'
import { keepingTheme, toRgb } from '../support/theme'
import { studioIsOpen } from '../theme/storage'
import { themes } from '../theme/themes'
import { toOverrides } from './look'
import { appliedLook } from './model'
import { Studio } from './studio'
import { Tenants, tenants } from './tenants'

export default {
  title: 'Themes/Theme studio',
  component: Studio,
  beforeEach() {
    studioIsOpen.set(true)
    return () => studioIsOpen.set(false)
  },
} satisfies Meta

const MODES = themes.axes.mode.values
const buttonIn = (pane: HTMLElement) => getComputedStyle(within(pane).getByRole('button', { name: 'Add site' }))
const barIn = (pane: HTMLElement) => barColor(pane.querySelector('canvas')!)
const stored = () => JSON.parse(localStorage.getItem('themebind-overrides') ?? 'null') as unknown

/** It stores nothing, so what you applied is still there after a reload. */
export const ThemeStudio: StoryObj = {
  name: 'Theme studio',
  async play({ canvas, step }) {
    const pane = (mode: string) => canvas.getByRole('region', { name: `Preview, ${mode}` })
    const set = (label: string | RegExp, value: unknown) =>
      fireEvent.change(canvas.getByLabelText(label), { target: { value } })
    const before = appliedLook.getSnapshot()
    const pageColor = getComputedStyle(document.body).backgroundColor

    await step('Both previews follow, with their canvases and ratios, and the page does not', async () => {
      await set('Pick a brand colour', '#ffd400')
      await set(/^Radius/, 16)
      await set(/^Text size/, 15)
      for (const mode of MODES) {
        const { primary, 'primary-foreground': label } = palette('#ffd400')[mode]
        await waitFor(() => expect(barIn(pane(mode))).toBe(toRgb(primary!)))
        const { backgroundColor, borderRadius, fontSize } = buttonIn(pane(mode))
        await expect([backgroundColor, borderRadius, fontSize]).toEqual([toRgb(primary!), '16px', '15px'])
        const shown = within(pane(mode)).getByText('Button label').nextSibling!.textContent!
        await expect(parseFloat(shown)).toBe(Math.floor(contrast(label, primary)! * 10) / 10)
        await expect(pane(mode).querySelector('dl [data-tone=danger]')).toBeNull()
      }
      await expect(getComputedStyle(document.body).backgroundColor).toBe(pageColor)
    })

    await step('Text that is no colour cannot be applied', async () => {
      await set('Brand colour', 'url(/x)')
      await expect(canvas.getByLabelText(/^Use hex/)).toBeInvalid()
      await expect(canvas.getByRole('button', { name: 'Apply to the page' })).toBeDisabled()
    })

    await set(/^Use hex/, before.brand)
    await set(/^Radius/, before.radius)
    await set(/^Text size/, before.textSize)
  },
}

export const ApplyCopyAndReset: StoryObj = {
  name: 'Apply, copy and reset',
  // Whatever you had applied comes back when you leave.
  beforeEach() {
    const [overrides, look] = [themes.overrides.getSnapshot(), appliedLook.getSnapshot()]
    themes.overrides.reset()
    appliedLook.reset()
    return () => {
      if (!overrides.all) return
      themes.overrides.apply(overrides)
      appliedLook.set(look)
    }
  },
  async play({ canvas, step, userEvent }) {
    const press = (name: string) => userEvent.click(canvas.getByRole('button', { name }))
    const pageColor = () => getComputedStyle(document.body).backgroundColor
    const coral = toOverrides({ brand: '#ff7f50', radius: 8, textSize: 14 })
    const before = pageColor()

    await step('Applying restyles the page and stores the theme', async () => {
      await press('Coral')
      await press('Apply to the page')
      await waitFor(() => expect(pageColor()).toBe(toRgb(coral[themes.getSnapshot().resolved.mode]['color.page']!)))
      await expect(stored()).toEqual({ version: 1, ...coral })
    })

    await step('The copy is JSON that the manager accepts whole', async () => {
      // A play function has no business with your clipboard.
      const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
      await press('Copy as JSON')
      await canvas.findByText(/^Copied/)
      const copy: unknown = JSON.parse(write.mock.lastCall![0])
      write.mockRestore()
      await expect(themes.overrides.check(copy)).toEqual({ value: coral, refused: [] })
    })

    await step('Resetting removes it', async () => {
      await press('Reset')
      await waitFor(() => expect(pageColor()).toBe(before))
      await expect(stored()).toBeNull()
    })
  },
}

export const ThreeTenants: StoryObj = {
  name: 'Three tenants',
  render: () => <Tenants />,
  play: ({ canvas }) =>
    keepingTheme(async () => {
      for (const mode of MODES) {
        themes.apply({ mode })
        for (const { name, look } of tenants) {
          const pane = canvas.getByRole('region', { name })
          const primary = toRgb(palette(look.brand)[mode].primary!)
          await waitFor(() => expect([buttonIn(pane).backgroundColor, barIn(pane)]).toEqual([primary, primary]))
          await expect(buttonIn(pane).borderRadius).toBe(`${look.radius}px`)
        }
      }
    }),
}
