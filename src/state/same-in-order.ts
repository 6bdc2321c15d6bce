/**
 * Whether a view can show `a` in place of `b`. It is `shallowEqual`, except that the entries of a Map,
 * a Set or an object must also come in the same order, since that is the order of what is rendered.
 */
export function sameInOrder(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const parts = a && b && kindOf(a) === kindOf(b) ? partsOf(a) : undefined
  return !!parts && sameItems(parts, partsOf(b!)!)
}

/** What a value consists of, one level down. Undefined for one that goes by identity. */
export function partsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (kindOf(value) === Object.prototype) return [...Object.keys(value), ...Object.values(value)]
  if (value instanceof Map || value instanceof Set) return [...value.keys(), ...value.values()]
  if (value instanceof Date) return [+value]
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false
  return true
}

/** The prototype, with an object that has none counting as plain. */
export function kindOf(value: unknown): unknown {
  return Object.getPrototypeOf(value) ?? Object.prototype
}
