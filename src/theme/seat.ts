import { hold } from '../graph/index.js'
import { attach } from './attachment.js'
import { isReactOwned } from './document.js'
import { logErrors } from './fault.js'
import { isAbandoned, release } from './first-paint/painted.js'
import { place, type Layer, type PlacedLayer } from './precedence.js'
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

/** A layer as its script tag carries it. `initial` may be a larger object, of which only the axes belong in the page. */
export function dataOf({ axes }: ThemeState, layer: Layer): string {
  return JSON.stringify(layer, ['depth', 'initial', 'forced', 'overrides', ...axes.map(axis => axis.name)])
}

export function createSeat(state: ThemeState): Seat {
  const { providers, painted } = state
  let detach: (() => void) | undefined

  /** The layer that was painted for this provider: by its own tag, or by one that React threw away. */
  function takeOver(layer: Layer, tag: HTMLScriptElement | null) {
    const twin = tag && painted.has(tag) ? tag : findTwin(layer, isAbandoned)
    const previous = twin && painted.get(twin)
    for (const each of [twin, tag]) if (each) release(painted, each)
    return previous
  }

  function findTwin(layer: Layer, test: typeof isAbandoned) {
    return [...painted].find(([tag, other]) => dataOf(state, layer) === dataOf(state, other) && test(tag, other))?.[0]
  }

  const seat: Seat = {
    enter: (layer, tag) =>
      logErrors(() =>
        hold(() => {
          const now = state.now()
          // A new `initial` may come with a response that also set cookies.
          const reread = JSON.stringify(layer.initial) !== JSON.stringify(seat.placed?.initial)
          providers.set(seat, (seat.placed = place(layer, seat.placed ?? takeOver(layer, tag), now)))
          detach ??= attach(state, document.documentElement)
          state.refresh(reread)
        }),
      ),
    leave: () =>
      logErrors(() =>
        hold(() => {
          if (!detach) return
          // Force and overrides end while <html> is still attached. `initial` ends afterwards, or it would show the default.
          providers.set(seat, { ...seat.placed!, forced: undefined, overrides: undefined })
          state.refresh()
          detach()
          detach = undefined
          providers.delete(seat)
          state.refresh()
        }),
      ),
    sweep(layer) {
      // A provider that hydrated in a hidden Activity never enters, and React gives it no ref to its tag.
      const hidden = !seat.placed && findTwin(layer, isReactOwned)
      const ended = [...painted].filter(([tag, other]) => tag === hidden || isAbandoned(tag, other))
      for (const [tag] of ended) release(painted, tag)
      if (ended.length) logErrors(state.refresh)
    },
  }
  return seat
}
