import axe from 'axe-core'
import { afterEach, expect } from 'vitest'
import { combinations, nameOf } from '../stories/theme/combinations'
import { themes } from '../stories/theme/themes'

/** Storybook's own elements, which its accessibility addon leaves out too. */
const STORYBOOK_ELEMENTS = ['.sb-wrapper', '#storybook-docs', '#storybook-highlights-root']

const nextFrame = () => new Promise(requestAnimationFrame)

async function findViolations() {
  const { violations } = await axe.run(
    { include: document.body, exclude: STORYBOOK_ELEMENTS },
    { resultTypes: ['violations'] },
  )
  return violations.flatMap(({ id, nodes }) => nodes.map(node => `${id} at ${node.html}\n${node.failureSummary}`))
}

// The accessibility addon checks the one theme on show. This checks the story, as its play function left it, in all.
afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') return
  for (const combination of combinations) {
    const release = themes.force(combination)
    try {
      await nextFrame()
      expect(document.documentElement.dataset).toMatchObject(combination)
      const violations = await findViolations()
      expect.soft(violations, `Accessibility in ${nameOf(combination)}`).toEqual([])
    } finally {
      release()
    }
  }
})
