import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { toRgb } from '../support/theme'
import { themes } from '../theme/themes'
import { Gallery } from './gallery'

export default { title: 'Tests/Tokens', component: Gallery, tags: ['!dev', '!autodocs'] } satisfies Meta

export const Tokens: StoryObj = {
  async play({ canvas, step }) {
    const token = (path: string) => canvas.getByRole('listitem', { name: path })

    await step('Every token is listed with the value that its variable has', async () => {
      const root = getComputedStyle(document.documentElement)
      const shown = canvas
        .getAllByRole('listitem')
        .map(item => [item.ariaLabel, item.querySelector('code')?.textContent])
      const declared = Object.entries(themes.vars).flatMap(([group, vars]) =>
        Object.keys(vars).map(key => [`${group}.${key}`, root.getPropertyValue(`--${group}-${key}`)]),
      )
      await expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(declared))
    })

    await step('An alias follows both mode and brand', async () => {
      themes.apply({ mode: 'dark', brand: 'ember', density: 'compact' })
      await waitFor(() => expect(token('accent.solid')).toHaveTextContent('#ffa56e'))
      await expect(getComputedStyle(token('accent.solid').firstElementChild!).backgroundColor).toBe(toRgb('#ffa56e'))
      await expect(token('space.lg')).toHaveTextContent('14px')
    })
  },
}

export const Pinned: StoryObj = {
  globals: { mode: 'dark', brand: 'ember' },
  async play() {
    await expect(document.documentElement.dataset).toMatchObject({ mode: 'dark', brand: 'ember' })
  },
}
