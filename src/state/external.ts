import { attempt, createOutsideSource, toFallible, type Outcome, type Readable } from '../graph/index.js'
import { sameInOrder } from './same-in-order.js'
import { listenShared } from './shared-listener.js'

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
      () => attempt(getServerSnapshot),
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
    if (!sameInOrder(outcome, next)) outcome = next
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
        const ends = names.map(name => listenShared(target, name, onEvent))
        return () => ends.forEach(end => end())
      },
    ),
  )
}
