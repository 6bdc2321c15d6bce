import { useInsertionEffect, useRef } from 'react'
import { shallowEqual } from '../state/shallow-equal.js'

/** The value, keeping its identity from render to render for as long as it stays shallow-equal. */
export function useStable<T>(value: T): T {
  const committed = useRef(value)
  const stable = shallowEqual(committed.current, value) ? committed.current : value
  useInsertionEffect(() => {
    committed.current = stable
  }, [stable])
  return stable
}
