import { checkChoice } from './axes.js'
import { matches } from './environment.js'
import type { Snapshot } from './snapshot.js'
import type { ThemeState } from './state.js'
import type { Choice } from './types.js'

export interface Switcher {
  apply: (change: object | ((snapshot: Snapshot) => object)) => void
  reset: () => void
}

/** Takes the user's choices, and holds them back until a view transition is ready for them. */
export function createSwitcher(state: ThemeState, viewTransition: boolean | undefined): Switcher {
  let waiting: Choice | undefined

  function commit() {
    const choice = waiting
    waiting = undefined
    if (choice) state.store(choice)
  }

  const upcoming = () => state.view(undefined, undefined, waiting)

  return {
    apply(change) {
      const shown = state.source.peek()
      const choice = checkChoice(
        state.axes,
        typeof change === 'function' ? (change(upcoming()) as object) : change,
        'preferences',
      )
      const underWay = waiting
      waiting = { ...waiting, ...choice }
      if (underWay) return
      const animate =
        viewTransition && upcoming().resolved !== shown.resolved && !matches('(prefers-reduced-motion: reduce)')
      const transition = animate && globalThis.document?.startViewTransition?.(commit)
      // A transition that is skipped still runs its callback, but rejects `ready`.
      if (transition) transition.ready?.catch(() => {})
      else commit()
    },
    reset() {
      waiting = undefined
      state.store()
    },
  }
}
