import { kindOf, sameItems } from './same-in-order.js'

/** Compares plain objects, arrays, Maps and Sets by entry, Dates by time, and the rest by identity. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || kindOf(a) !== kindOf(b)) return false
  if (kindOf(a) === Object.prototype) {
    const keys = Object.keys(a) as (keyof typeof a)[]
    return (
      keys.length === Object.keys(b).length && keys.every(key => Object.is(a[key], b[key]) && Object.hasOwn(b, key))
    )
  }
  if (Array.isArray(a)) return sameItems(a, b as unknown[])
  if (a instanceof Map || a instanceof Set) {
    const other = b as Map<unknown, unknown>
    return (
      a.size === other.size &&
      [...a.entries()].every(([key, value]) => other.has(key) && (a instanceof Set || Object.is(value, other.get(key))))
    )
  }
  return a instanceof Date && Object.is(+a, +b)
}
