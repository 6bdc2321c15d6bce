import { useMemo, type DependencyList } from 'react'
import { derive } from '../state/derive.js'
import { sameInOrder } from '../state/same-in-order.js'
import { showInDevTools } from './debug-value.js'
import { useStore } from './use-store.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * A value computed from any number of Readables. `deps` lists the props and state that `compute`
 * uses. The component renders again only when the result is not same-in-order to the last.
 */
export function useDerived<T>(compute: () => T, deps: DependencyList): T {
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  const derived = useMemo(() => derive(compute, { equals: sameInOrder }), deps)
  const value = useStore(derived, undefined, sameInOrder)
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(value)
  } catch {}
  return value
}
