import { useRef } from 'react'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import type { Choice } from '../../theme/types.js'
import type { Choices } from './choices.js'

interface Channel {
  emit(event: 'updateGlobals', payload: { globals: Choice }): void
  on(event: 'storyRenderPhaseChanged', listener: (payload: { newPhase: string }) => void): void
  off: Channel['on']
}

/** A docs page has many stories, and each hears of every pick. */
const reported = new WeakSet<Choice>()

/** Shows in the toolbar what a picker inside the story chooses. */
export function useReportToToolbar(choices: Choices): void {
  useCommitEffect(() => {
    // The module that exports the channel has another name in each major version of Storybook.
    const channel = (globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel }).__STORYBOOK_ADDONS_CHANNEL__
    if (!channel) return
    let playing = false
    const notePhase = ({ newPhase }: { newPhase: string }) => void (playing = newPhase === 'playing')
    channel.on('storyRenderPhaseChanged', notePhase)
    const stop = choices.onPick(globals => {
      // What a play function chooses would pass on to the stories that are tested after it.
      if (playing || reported.has(globals)) return
      reported.add(globals)
      channel.emit('updateGlobals', { globals })
    })
    return () => {
      stop()
      channel.off('storyRenderPhaseChanged', notePhase)
    }
  }, [choices])
}

/** Applies one control of the toolbar when it changes. It forces nothing, so a story's own picker works too. */
export function Control({ choices, axis, value }: { choices: Choices; axis: string; value: string }): null {
  const mounted = useRef(false)
  useCommitEffect(() => {
    // The toolbar's echo of a pick must not undo a newer one that waits for its view transition.
    if (!mounted.current || choices.latest.getSnapshot()[axis] !== value) choices.setFromToolbar({ [axis]: value })
    mounted.current = true
  }, [choices, axis, value])
  return null
}
