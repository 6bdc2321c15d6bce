import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor, within } from 'storybook/test'
import { Imported } from './imported'
import { pairsIn, samples } from './samples'

export default { title: 'Tests/Imported themes', component: Imported, tags: ['!dev', '!autodocs'] } satisfies Meta

/** How far the browser's painting of some layers of colour is from `hex`, in steps of 1/255. */
function distance(layers: string[], hex: string): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!
  for (const layer of layers) {
    context.fillStyle = layer
    context.fillRect(0, 0, 1, 1)
  }
  const painted = context.getImageData(0, 0, 1, 1).data
  return Math.max(...hex.match(/\w\w/g)!.map((byte, at) => Math.abs(parseInt(byte, 16) - painted[at]!)))
}

export const ImportedThemes: StoryObj = {
  name: 'Imported themes',
  async play({ canvas, userEvent }) {
    for (const sample of samples) {
      const card = within(canvas.getByRole('region', { name: sample.file }))
      for (const theme of sample.manager.axes.theme!.values) {
        await userEvent.click(card.getByRole('radio', { name: theme }))
        const pairs = pairsIn(sample, theme)
        const cells = pairs.flatMap(({ ratio, status }) => [ratio.toFixed(2), status === 'pass' ? 'Pass' : 'Fail'])
        await waitFor(() => expect(card.getAllByRole('cell').map(cell => cell.textContent)).toEqual(cells))

        // The audit measured the colours that the browser shows.
        const parts = card.getByRole('img').shadowRoot!.querySelectorAll('[data-label]')
        const styles = Array.from(parts, part => getComputedStyle(part))
        await expect(styles.length).toBe(pairs.length)
        for (const [at, { color, backgroundColor }] of styles.entries()) {
          const behind = [styles[0]!.backgroundColor, backgroundColor]
          await expect(distance(behind, pairs[at]!.backgroundColor)).toBeLessThanOrEqual(2)
          await expect(distance([...behind, color], pairs[at]!.textColor)).toBeLessThanOrEqual(2)
        }
      }
      sample.manager.reset()
    }
  },
}
