import { useCallback, useSyncExternalStore } from 'react'
import { isolate, type Readable } from '../graph/index.js'
import { serverWrites } from '../state/server-writes.js'

/** `useStore` for a Readable of our own with no selector, which needs none of its bookkeeping. */
export function useSnapshot<T>({ subscribe, getSnapshot, getServerSnapshot }: Readable<T>): T {
  serverWrites?.noteRender()
  const read = useCallback(() => isolate(getSnapshot), [getSnapshot])
  return useSyncExternalStore(subscribe, read, getServerSnapshot)
}
