import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fireEvent, waitFor, within } from 'storybook/test'
import { Player } from './player'

export default { title: 'Tests/Player', component: Player, tags: ['!dev', '!autodocs'] } satisfies Meta

export const Playback: StoryObj = {
  async play({ canvas, canvasElement, step, userEvent }) {
    const audio = canvasElement.querySelector('audio')!
    const main = within(canvas.getByRole('region', { name: 'Player' }))
    const mini = canvas.getByRole('region', { name: 'Mini player' })
    const slider = canvas.getByRole<HTMLInputElement>('slider')
    const press = async (name: string) => userEvent.click(await main.findByRole('button', { name }))
    async function seek(value: number) {
      const seeked = new Promise(resolve => audio.addEventListener('seeked', resolve, { once: true }))
      await fireEvent.change(slider, { target: { value } })
      await seeked
    }

    await step('The generated sound loads, and the slider seeks in it', async () => {
      await waitFor(() => expect(slider).toHaveAttribute('aria-valuetext', '0:00 of 0:18'))
      await seek(3)
      await expect(audio.currentTime).toBe(3)
    })

    await step('An observer that mounts late gets the current state', async () => {
      await userEvent.click(canvas.getByRole('switch'))
      await waitFor(() => expect(mini).toHaveTextContent('Paused at 0:03'))
    })

    // A browser plays no sound before a person has touched the page. The test run lifts that rule.
    if (import.meta.env.MODE === 'test' || navigator.userActivation.hasBeenActive) {
      await press('Mute')

      await step('Every observer follows the sound', async () => {
        await press('Play')
        await waitFor(() => expect(mini).toHaveTextContent('Playing'))
        await waitFor(() => expect(slider.valueAsNumber).toBeGreaterThan(3))
        await press('Pause')
        await waitFor(() => expect(mini).toHaveTextContent('Paused'))
        await expect(audio.paused).toBe(true)
      })

      await step('It rewinds at the end', async () => {
        await seek(17.75)
        await press('Play')
        await waitFor(() => expect(mini).toHaveTextContent('Stopped at 0:00'))
        await expect(slider).toHaveValue('0')
        await expect([audio.currentTime, audio.paused]).toEqual([0, true])
      })

      await press('Unmute')
    }

    await step('Stop rewinds, and keeps the focus', async () => {
      await seek(7)
      await waitFor(() => expect(mini).toHaveTextContent('Paused at 0:07'))
      await press('Stop')
      await waitFor(() => expect(mini).toHaveTextContent('Stopped at 0:00'))
      await expect(main.getByRole('button', { name: 'Stop' })).toBeEnabled()
      await expect(main.getByRole('button', { name: 'Stop' })).toHaveFocus()
      await seek(7)
    })
  },
}
