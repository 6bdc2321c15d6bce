import { listen } from './channel.js'

/** The play functions that are running. Nothing else tells their clicks from a visitor's. */
export interface Plays {
  isPlaying(): boolean
  stop: () => void
}

/** A play function runs on when its story is left. `onAbandonedEnd` is called when the last such one is over. */
export function watchPlays(onAbandonedEnd: () => void): Plays {
  const running = new Map<string, { abandoned: boolean }>()
  const ends = [
    // A change of the toolbar renders the story again beside its play, so the other phases say nothing of that.
    listen('storyRenderPhaseChanged', ({ newPhase, storyId, renderId }) => {
      const render = `${storyId} ${renderId}`
      const play = running.get(render)
      if (newPhase === 'playing') running.set(render, play ?? { abandoned: false })
      if (newPhase !== 'played' && newPhase !== 'errored') return
      running.delete(render)
      if (play?.abandoned && !running.size) onAbandonedEnd()
    }),
    listen('storyChanged', () => running.forEach(play => (play.abandoned = true))),
  ]
  return { isPlaying: () => running.size > 0, stop: () => ends.forEach(end => end()) }
}
