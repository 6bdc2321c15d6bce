import { useInsertionEffect, useRef } from 'react'

/** A ref to the value of the last render that was committed. It is set before any other effect runs. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value)
  useInsertionEffect(() => {
    ref.current = value
  }, [value])
  return ref
}
