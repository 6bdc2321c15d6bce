import { useMemo, type DependencyList } from 'react'
import { derive } from '../state/derive.js'
import { sameInOrder } from '../state/same-in-order.js'
import { showInDevTools } from './debug-value.js'
import { useStore } from './use-store.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * A value computed from any number of Readables. `deps` lists the props and state that `compute` uses.
 *
 * @remarks
 * Every Readable that `compute` reads is tracked. Results compare shallowly, order included, and the component renders
 * again only for one that differs.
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
