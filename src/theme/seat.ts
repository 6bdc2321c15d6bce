import { hold } from '../graph/index.js'
import { logErrors } from './fault.js'
import type { Layer, PlacedLayer } from './precedence.js'
import { updateSheets } from './sheets.js'
import type { ThemeState } from './state.js'

/** One provider's part in the page. It remembers when its layer began, however often React hides and shows it. */
export interface Seat {
  placed?: PlacedLayer | undefined
  /**
   * Puts the layer in force and attaches to `<html>`. The first call takes over from the provider's script tag.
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

export function createSeat(state: ThemeState): Seat {
  let detach: (() => void) | undefined
  let lastInitial: object | undefined

  const seat: Seat = {
    enter: (layer, tag, initial) =>
      atOnce(() => {
        seat.placed = state.put(seat, layer, seat.placed ?? state.painted.takeOver(layer, tag))
        detach ??= state.attach(document.documentElement)
        // A new object, even an equal one, may come with a reply that also set cookies.
        if (initial !== lastInitial) state.reread()
        lastInitial = initial
      }),
    leave: () =>
      atOnce(() => {
        if (!detach) return
        // Force and overrides end while <html> is still attached. `initial` ends afterwards, or it would show the default.
        state.put(seat, { ...seat.placed!, forced: undefined, overrides: undefined }, seat.placed)
        detach()
        detach = undefined
        state.drop(seat)
      }),
    // A provider that mounted in a hidden Activity has not entered.
    sweep: layer => state.painted.sweep(seat.placed ? undefined : layer),
  }
  return seat
}
