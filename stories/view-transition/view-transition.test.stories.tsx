import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, spyOn, waitFor } from 'storybook/test'
import { viewTransitionAnimations } from '../support/theme'
import { themes } from '../theme/themes'
import { Reveal } from './reveal'

export default { title: 'Tests/View transition', component: Reveal, tags: ['!dev', '!autodocs'] } satisfies Meta

const shownMode = () => document.documentElement.dataset.mode

/** Lets transitions run as they are, and notes what the page was like at each stage. */
function recordTransitions() {
  const records: { before?: string; after?: string; animations: string[] }[] = []
  const start = document.startViewTransition.bind(document)
  const spy = spyOn(document, 'startViewTransition').mockImplementation(update => {
    const before = shownMode()
    const transition = start(update)
    void transition.ready.then(async () => {
      const animations = viewTransitionAnimations().map(animation => (animation as CSSAnimation).animationName)
      const after = shownMode()
      await transition.finished
      records.push({ before, after, animations })
    })
    return transition
  })
  return { records, stop: () => spy.mockRestore() }
}

export const ViewTransition: StoryObj = {
  name: 'View transition',
  async play({ canvas, userEvent }) {
    const before = themes.getSnapshot().resolved.mode
    const after = before === 'dark' ? 'light' : 'dark'
    const animates = 'startViewTransition' in document && !matchMedia('(prefers-reduced-motion: reduce)').matches
    const recorder = animates ? recordTransitions() : undefined
    try {
      await userEvent.click(canvas.getByRole('button', { name: /^Switch to/ }))
      await waitFor(() => expect(shownMode()).toBe(after))
      await canvas.findByRole('button', { name: after === 'dark' ? 'Switch to day' : 'Switch to night' })
      if (recorder) {
        const expected = { before, after, animations: expect.arrayContaining(['reveal']) }
        await waitFor(() => expect(recorder.records).toEqual([expected]))
      }
    } finally {
      recorder?.stop()
    }
  },
}
