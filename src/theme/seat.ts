import { hold } from '../graph/index.js'
import { logErrors } from './fault.js'
import type { Layer, PlacedLayer } from './precedence.js'
import type { ThemeState } from './state.js'

/** One provider's part in the page. It remembers when its layer began, however often React hides and shows it. */
export interface Seat {
  placed?: PlacedLayer | undefined
  /** Has React render a part of the provider again. It is set only while the provider shows. */
  rerender?: (() => void) | undefined
  /** Puts the layer in force and attaches to `<html>`. The first call takes over from the provider's script tag. */
  enter(layer: Layer, tag: HTMLScriptElement | null): void
  leave(): void
  /** Ends the layers of tags that will never be taken over. Call it once the commit that mounted `layer` is done. */
  sweep(layer: Layer): void
}

/** Listeners hear of the steps as one change, and what they throw does not reach React. */
const atOnce = (steps: () => void) => logErrors(() => hold(steps))

export function createSeat(state: ThemeState): Seat {
  let detach: (() => void) | undefined

  const seat: Seat = {
    enter: (layer, tag) =>
      atOnce(() => {
        const { placed } = seat
        seat.placed = state.put(seat, layer, placed ?? state.painted.takeOver(layer, tag))
        detach ??= state.attach(document.documentElement)
        // A new `initial` may come with a response that also set cookies.
        if (JSON.stringify(layer.initial) !== JSON.stringify(placed?.initial)) state.reread()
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
    sweep: layer => atOnce(() => state.painted.sweep(seat.placed ? undefined : layer)),
  }
  return seat
}
