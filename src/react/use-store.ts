import { useCallback, useMemo, useRef, useSyncExternalStore } from 'react'
import { isolate, withServerSnapshots, type Subscribable } from '../graph/index.js'
import { sameInOrder } from '../state/same-in-order.js'
import { serverWrites } from '../state/server-writes.js'
import { showInDevTools } from './debug-value.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * The value of `source`, or a selection from it. The component renders again only when that changes.
 *
 * @remarks
 * - The source is any object with `subscribe` and `getSnapshot`.
 * - Selections compare shallowly, so an inline selector may return a fresh object. That comparison sees a change of
 *   order in a Map, a Set or an object. Without a selector, values compare by identity.
 * - Other Readables that a selector reads are not tracked: use `useDerived` for those.
 * - A selector that throws surfaces only if its component still renders, so a row whose parent is about to drop it is
 *   safe.
 * - Like every hook here, it acquires nothing during render. It hydrates with server snapshots, also of what the
 *   selector reads, and then moves on. A render on the client alone has the true value at once.
 */
export function useStore<T>(source: Subscribable<T>, selector?: undefined, isEqual?: (a: T, b: T) => boolean): T
export function useStore<T, S>(source: Subscribable<T>, selector: (value: T) => S, isEqual?: (a: S, b: S) => boolean): S
export function useStore<T, S>(
  source: Subscribable<T>,
  selector?: (value: T) => S,
  isEqual: (a: S, b: S) => boolean = selector ? sameInOrder : Object.is,
): S {
  serverWrites?.noteRender()
  // Only a candidate for reuse, and so harmless if it comes from a render that React discarded.
  const latest = useRef<[S]>(undefined)
  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    let memo: [S] | undefined
    let input: T
    /** Whether the selection rests on server snapshots of other Readables, and so is no good after hydration. */
    let serverOnly = false
    function select(value: T, afresh?: boolean) {
      if (!memo || afresh || !Object.is(input, value)) {
        const selection = selector ? selector(value) : (value as unknown as S)
        const known = memo ?? latest.current
        latest.current = memo = known && isEqual(known[0], selection) ? known : [selection]
        input = value
      }
      return memo[0]
    }
    function selectLive() {
      const selection = select(source.getSnapshot(), serverOnly)
      serverOnly = false
      return selection
    }
    function selectOnServer() {
      const value = isolate(() => (source.getServerSnapshot ? source.getServerSnapshot() : source.getSnapshot()))
      return withServerSnapshots(
        () => select(value),
        () => (serverOnly = true),
      )
    }
    return [selectLive, selectOnServer]
  }, [source, selector, isEqual])
  const subscribe = useCallback((listener: () => void) => source.subscribe(listener), [source])
  // React may ask from inside an effect of ours that flushes a render, or writes to another library's store.
  // The function is new in each render on purpose. When an Activity shows again, React 19.2 looks for changes that it
  // missed only if the last render brought a new one.
  const selected = useSyncExternalStore(subscribe, () => isolate(getSnapshot), getServerSnapshot)
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(selected)
  } catch {}
  return selected
}
