import { useRef } from 'react'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import type { Choice } from '../../theme/types.js'
import type { Choices } from './choices.js'

interface Events {
  updateGlobals: { globals: Choice }
  storyRenderPhaseChanged: { newPhase: string }
}

interface Channel {
  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void
  off: Channel['on']
}

/** The module that exports the channel has another name in each major version of Storybook. */
function findChannel() {
  return (globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel }).__STORYBOOK_ADDONS_CHANNEL__
}

/** The picks that the toolbar has been told of. A docs page has many stories, and each hears of every pick. */
const reported = new WeakSet<Choice>()

/** Shows in the toolbar what a picker inside the story chooses. */
export function useReportToToolbar(choices: Choices): void {
  useCommitEffect(() => {
    const channel = findChannel()
    if (!channel) return
    let playing = false
    const notePhase = ({ newPhase }: Events['storyRenderPhaseChanged']) => void (playing = newPhase === 'playing')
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
    const isLatest = () => choices.latest.getSnapshot()[axis] === value
    const apply = () => choices.setFromToolbar({ [axis]: value })

    // The toolbar's echo of a pick must not undo a newer one that waits for its view transition.
    if (!mounted.current || !isLatest()) apply()
    mounted.current = true

    // Storybook folds the updates that come during a render into one. If they are a pick and the toolbar
    // going back, `value` never changes.
    function noteReturn({ globals }: Events['updateGlobals']) {
      if (!reported.has(globals) && globals[axis] === value && !isLatest()) apply()
    }
    const channel = findChannel()
    channel?.on('updateGlobals', noteReturn)
    return () => channel?.off('updateGlobals', noteReturn)
  }, [choices, axis, value])
  return null
}
