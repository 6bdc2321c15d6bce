import { useInsertionEffect, useRef } from 'react'
import { kindOf, sameInOrder } from '../state/same-in-order.js'

/** Whether `a` stays as it is when it is given the entries of `b`. Those that it has keep their places. */
function includes(a: object, b: object) {
  if (a instanceof Map) return sameInOrder(a, new Map([...a, ...(b as typeof a)]))
  if (a instanceof Set) return sameInOrder(a, new Set([...a, ...(b as typeof a)]))
  return sameInOrder(a, { ...a, ...b })
}

/** As `shallowEqual`, which an app of remote collections would bundle for this alone. */
function sameInAnyOrder(a: unknown, b: unknown) {
  return sameInOrder(a, b) || (!!a && !!b && kindOf(a) === kindOf(b) && includes(a, b) && includes(b, a))
}

/** The value, keeping its identity from render to render for as long as it stays shallow-equal. */
export function useStable<T>(value: T): T {
  const committed = useRef(value)
  const stable = sameInAnyOrder(committed.current, value) ? committed.current : value
  useInsertionEffect(() => {
    committed.current = stable
  }, [stable])
  return stable
}
