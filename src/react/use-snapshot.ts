import { useCallback, useSyncExternalStore } from 'react'
import { isolate, type Readable } from '../graph/index.js'

/** `useStore` for a Readable of our own with no selector, which needs none of its bookkeeping. */
export function useSnapshot<T>({ subscribe, getSnapshot, getServerSnapshot }: Readable<T>): T {
  const read = useCallback(() => isolate(getSnapshot), [getSnapshot])
  return useSyncExternalStore(subscribe, read, getServerSnapshot)
}
