/**
 * Whether a view can show `a` in place of `b`. It is `shallowEqual`, except that the entries of a Map,
 * a Set or an object must also come in the same order, since that is the order of what is rendered.
 */
export function sameInOrder(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || kindOf(a) !== kindOf(b)) return false
  if (Array.isArray(a)) return sameItems(a, b as unknown[])
  if (kindOf(a) === Object.prototype)
    return sameItems(Object.keys(a), Object.keys(b)) && sameItems(Object.values(a), Object.values(b))
  if (a instanceof Map || a instanceof Set) {
    const other = b as typeof a
    return sameItems([...a.keys()], [...other.keys()]) && sameItems([...a.values()], [...other.values()])
  }
  return a instanceof Date && Object.is(+a, +b)
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false
  return true
}

/** The prototype, with an object that has none counting as plain. */
export function kindOf(value: unknown): unknown {
  return Object.getPrototypeOf(value) ?? Object.prototype
}
