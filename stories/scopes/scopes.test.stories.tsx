import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, screen, waitFor, within } from 'storybook/test'
import { expectCardInTheme } from '../support/theme'
import { themes } from '../theme/themes'
import { NestedScopes } from './nested-scopes'

export default { title: 'Tests/Scopes', component: NestedScopes, tags: ['!dev', '!autodocs'] } satisfies Meta

export const Nested: StoryObj = {
  async play({ canvas }) {
    const scope = (name: string) => canvas.getByRole('region', { name })

    async function expectScopes() {
      const { brand, density } = themes.getSnapshot().resolved
      await expectCardInTheme(scope('Outer'), { mode: 'dark', brand, density })
      await expectCardInTheme(scope('Middle'), { mode: 'light', brand: 'fern', density })
      await expectCardInTheme(scope('Inner'), { mode: 'dark', brand: 'fern', density: 'compact' })
      await expectCardInTheme(scope('Sibling'), { mode: 'light', brand: 'ember', density })
    }

    await expectScopes()
    const other = { mode: 'dark', brand: 'ember', density: 'compact' } as const
    themes.apply(other)
    await waitFor(() => expect(document.documentElement.dataset).toMatchObject(other))
    await waitFor(expectScopes)
  },
}

export const PortalledDialog: StoryObj = {
  async play({ canvas, step, userEvent }) {
    const { density } = themes.getSnapshot().resolved
    async function openFrom(title: string) {
      await userEvent.click(canvas.getByRole('button', { name: `Open a dialog from ${title}` }))
      const dialog = await screen.findByRole('dialog')
      await expect(dialog.parentElement).toBe(document.body)
      return dialog
    }

    await step('A dialog has the axes of its scope and of those around it', async () => {
      const dialog = await openFrom('Sibling')
      await expectCardInTheme(dialog, { mode: 'light', brand: 'ember', density })
      await userEvent.click(within(dialog).getByRole('button', { name: 'Close' }))
      await waitFor(() => expect(dialog).not.toBeInTheDocument())
    })

    await step('Another scope gives it another theme', async () => {
      await expectCardInTheme(await openFrom('Inner'), { mode: 'dark', brand: 'fern', density: 'compact' })
    })
  },
}
