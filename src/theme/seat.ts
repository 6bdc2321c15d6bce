import { hold } from '../graph/index.js'
import { logErrors } from './fault.js'
import type { Layer, PlacedLayer, Target } from './precedence.js'
import { updateSheets } from './sheets.js'
import type { ThemeState } from './state.js'

/** One provider's part in the page. It remembers when its layer began, however often React hides and shows it. */
export interface Seat {
  placed?: PlacedLayer | undefined
  /**
   * Puts the layer in force and attaches to `<html>` or the target. The first call takes over from the provider's script tag.
   * `initial` is the prop as it was given.
   */
  enter(layer: Layer, tag: HTMLScriptElement | null, initial: object | undefined): void
  leave(): void
  /** Ends the layers of tags that will never be taken over. Call it once the commit that mounted `layer` is done. */
  sweep(layer: Layer): void
}

/** Listeners hear of the steps as one change, and what they throw does not reach React. */
function atOnce(steps: () => void) {
  logErrors(() =>
    hold(() => {
      steps()
      updateSheets()
    }),
  )
}

export function createSeat(state: ThemeState, target: Target): Seat {
  // The script tags in the page are not a widget's, even where their text is that of its manager.
  const painted = target === undefined ? state.painted : undefined
  let isIn = false
  let detach: (() => void) | undefined
  let lastInitial: object | undefined

  const seat: Seat = {
    enter: (layer, tag, initial) =>
      atOnce(() => {
        isIn = true
        seat.placed = state.put(seat, layer, seat.placed ?? painted?.takeOver(layer, tag))
        state.overrides?.enter?.(layer)
        if (target !== null) detach ??= state.attach(target ?? document.documentElement, target)
        // A new object, even an equal one, may come with a reply that also set cookies.
        if (initial !== lastInitial) state.reread()
        lastInitial = initial
      }),
    leave: () =>
      atOnce(() => {
        if (!isIn) return
        isIn = false
        // Force and overrides end while the element is still attached. `initial` ends afterwards, or it would show the default.
        state.put(seat, { ...seat.placed!, forced: undefined, overrides: undefined }, seat.placed)
        detach?.()
        detach = undefined
        state.drop(seat)
      }),
    // A provider that mounted in a hidden Activity has not entered.
    sweep: layer => painted?.sweep(seat.placed ? undefined : layer),
  }
  return seat
}
