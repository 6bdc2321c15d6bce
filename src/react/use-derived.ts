import { useMemo, type DependencyList } from 'react'
import { derive } from '../state/derive.js'
import { shallowEqual } from '../state/shallow-equal.js'
import { useStore } from './use-store.js'

/**
 * A value computed from any number of Readables. `deps` lists the props and state that `compute`
 * uses. The component renders again only when the result is not shallow-equal to the last.
 */
export function useDerived<T>(compute: () => T, deps: DependencyList): T {
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  const derived = useMemo(() => derive(compute, { equals: shallowEqual }), deps)
  return useStore(derived, undefined, shallowEqual)
}
