import { attempt, toFallible, type Outcome } from '../graph/outcome.js'
import { createOutsideSource, readUnwatched } from '../graph/polling.js'
import type { Readable } from '../graph/readable.js'
import { shallowEqual } from './shallow-equal.js'

/**
 * Makes a Readable of any other store, so that `derive` and `effect` track it. Without
 * `getServerSnapshot`, server rendering and hydration read the current value.
 */
export function fromExternal<T>(
  subscribe: (listener: () => void) => () => void,
  getSnapshot: () => T,
  getServerSnapshot: () => T = getSnapshot,
): Readable<T> {
  return toFallible(
    createOutsideSource(
      () => attempt(getSnapshot),
      () => {
        readUnwatched()
        return attempt(getServerSnapshot)
      },
      subscribe,
    ),
  )
}

/**
 * A Readable of what `read` returns, read again at each of the events. It listens only while
 * observed. A result that is shallow-equal to the last one is no change.
 */
export function fromEvents<T>(target: EventTarget, names: readonly string[], read: () => T): Readable<T> {
  let outcome: Outcome<T>
  let first: [Outcome<T>] | undefined
  function sample() {
    const next = attempt(read)
    if (!shallowEqual(outcome, next)) outcome = next
    first ??= [outcome]
    return outcome
  }
  return toFallible(
    createOutsideSource(
      // Between events it stands still, even for a value such as `currentTime` that does not.
      watched => (watched ? outcome : sample()),
      // The target has no server side, so the first reading stands in for one.
      () => (first ?? [sample()])[0],
      changed => {
        const onEvent = () => {
          sample()
          changed()
        }
        for (const name of names) target.addEventListener(name, onEvent)
        return () => {
          for (const name of names) target.removeEventListener(name, onEvent)
        }
      },
    ),
  )
}
