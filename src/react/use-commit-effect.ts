import { useEffect, useLayoutEffect, type DependencyList, type EffectCallback } from 'react'
import { inBrowser } from '../storage/index.js'

/** A layout effect, without the warning that React 18 gives for one on a server. */
export function useCommitEffect(effect: EffectCallback, deps?: DependencyList): void {
  const useChosenEffect = inBrowser() ? useLayoutEffect : useEffect
  useChosenEffect(effect, deps)
}
