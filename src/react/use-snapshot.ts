import { useCallback, useContext, useEffect, useRef, useSyncExternalStore } from 'react'
import { isolate, type Readable } from '../graph/index.js'
import { serverWrites } from '../state/server-writes.js'
import { PreviewContext } from './preview-context.js'

/** `useStore` for a view that belongs to this component, which needs none of its bookkeeping. */
export function useSnapshot<T>(view: Readable<T>): T {
  serverWrites?.noteRender()
  const { getSnapshot, getServerSnapshot } = useContext(PreviewContext)(view)

  // React would end one view's subscription before it opens the next. In that gap a remote row's failure is forgotten,
  // so an id that is new in each render would load without end. Here the next view, or the unmount, ends it.
  const subscription = useRef<() => void>(undefined)
  useEffect(() => () => subscription.current?.(), [])
  const subscribe = useCallback(
    (listener: () => void) => {
      const previous = subscription.current
      subscription.current = view.subscribe(listener)
      previous?.()
      return () => {}
    },
    [view],
  )

  // A new function in each render, for the reason that `useStore` gives.
  return useSyncExternalStore(subscribe, () => isolate(getSnapshot), getServerSnapshot)
}
