import { useSyncExternalStore } from 'react'
import type { Readable } from '../graph/index.js'

/** `useStore` for a Readable of our own with no selector, which needs none of its bookkeeping. */
export function useSnapshot<T>({ subscribe, getSnapshot, getServerSnapshot }: Readable<T>): T {
  return useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot)
}
