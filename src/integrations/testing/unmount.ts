import { act, cleanup } from '@testing-library/react'
import { runningStories } from '../storybook/running.js'

/** Unmounts what Testing Library has rendered, and the stories that `run` has left in roots of Storybook's own. */
export function unmountAll(): void {
  cleanup()
  if (runningStories.size) act(() => runningStories.forEach(end => end()))
}
