import { checkChoice } from './axes.js'
import { matches } from './environment.js'
import type { Snapshot } from './snapshot.js'
import type { ThemeState } from './state.js'
import type { Choice } from './types.js'

export interface Switcher {
  apply: (change: object | ((snapshot: Snapshot) => object)) => void
  reset: () => void
}

/** Stores the user's choices at once, and shows them when a view transition is ready for them. */
export function createSwitcher(state: ThemeState, viewTransition: boolean | undefined): Switcher {
  let waiting: Choice | undefined

  function show(choice?: Choice) {
    waiting = undefined
    state.stored.choose(choice)
  }

  return {
    apply(change) {
      const inputs = state.inputs()
      const shown = state.resolve(inputs)
      const upcoming = (choice?: Choice) =>
        state.resolve({ ...inputs, stored: { ...inputs.stored, ...waiting, ...choice } })
      const choice = checkChoice(
        state.axes,
        typeof change === 'function' ? (change(upcoming()) as object) : change,
        'preferences',
      )
      const underWay = waiting
      const animate =
        viewTransition &&
        // It would animate the whole page, which is not a widget's to do.
        (!inputs.providers![0] || inputs.providers!.some(layer => layer.target === undefined)) &&
        !!globalThis.document?.startViewTransition &&
        upcoming(choice).resolved !== shown.resolved &&
        !matches('(prefers-reduced-motion: reduce)')
      if (!underWay && !animate) return show(choice)
      waiting = { ...waiting, ...choice }
      state.stored.choose(choice, true)
      if (underWay) return
      const transition = document.startViewTransition(() => show({})) as Partial<ViewTransition> | undefined
      // A transition that is skipped still runs its callback, but rejects `ready`. One whose callback throws rejects
      // all three, and browsers differ in which they report. So only a promise that follows the callback's is left unhandled.
      for (const promise of [transition?.ready, transition?.finished]) promise?.catch(() => {})
      void transition?.updateCallbackDone?.then()
    },
    reset: () => show(),
  }
}
