import { attempt, createOutsideSource, toFallible, type Outcome, type Readable } from '../graph/index.js'
import { sameInOrder } from './same-in-order.js'
import { listenShared } from './shared-listener.js'

/**
 * Makes a Readable of any other store or browser API, so that `derive` and `effect` track it.
 *
 * @remarks
 * - It listens only while it is observed.
 * - Without `getServerSnapshot`, server rendering and hydration read the current value.
 * - Slices of one outside store change together.
 *
 * @example
 * To follow a store only while others do, keep it plain, and give them a Readable in front of it.
 *
 * ```ts
 * import { bind, createStore, fromExternal } from 'themebind'
 *
 * const text = createStore('')
 * const saved: string[] = []
 *
 * const draft = fromExternal(
 *   changed => {
 *     const ends = [text.subscribe(changed), bind(text, value => saved.push(value))]
 *     return () => ends.forEach(end => end())
 *   },
 *   text.getSnapshot,
 *   text.getServerSnapshot,
 * )
 *
 * const leave = draft.subscribe(() => {})
 * text.set('Hello')
 * leave()
 * text.set('Nobody is watching')
 * saved // → ['Hello']
 * ```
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
 * A Readable of what `read` returns, read again at each of the events.
 *
 * @remarks
 * - It listens only while it is observed. A result that is shallow-equal to the last one is no change.
 * - Its server snapshot is its first reading.
 * - Readings of one event change together.
 *
 * @example
 * An input with a fallback, which stands in while the text does not parse.
 *
 * ```ts
 * import { derive, fromEvents } from 'themebind'
 *
 * const input = document.createElement('input')
 * const text = fromEvents(input, ['input'], () => input.value)
 * const host = derive(() => new URL(text.getSnapshot()).host, { fallback: () => 'not a URL' })
 *
 * host.getSnapshot() // → 'not a URL'
 * input.value = 'https://example.com/a'
 * host.getSnapshot() // → 'example.com'
 * ```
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
