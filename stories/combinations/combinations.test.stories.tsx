import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { expectCardInTheme } from '../support/theme'
import { combinations, nameOf } from '../theme/combinations'
import { Combinations } from './combinations'

export default { title: 'Tests/All combinations', component: Combinations, tags: ['!dev', '!autodocs'] } satisfies Meta

export const AllCombinations: StoryObj = {
  name: 'All combinations',
  async play({ canvas }) {
    await expect(canvas.getAllByRole('region').length).toBe(12)
    // Cards that start on one line end on one line.
    const boxes = canvas.getAllByRole('region').map(card => card.getBoundingClientRect())
    await expect(new Set(boxes.map(box => box.bottom)).size).toBe(new Set(boxes.map(box => box.top)).size)
    for (const theme of combinations)
      await expectCardInTheme(canvas.getByRole('region', { name: nameOf(theme) }), theme)
  },
}
