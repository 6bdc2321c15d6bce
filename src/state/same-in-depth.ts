import { kindOf, partsOf } from './same-in-order.js'

/**
 * `sameInOrder` to any depth: whether a row that was fetched again would render as the one before.
 * It survives cycles, and works through a list that grows, so that no nesting overflows the stack.
 */
export function sameInDepth(one: unknown, other: unknown): boolean {
  const pairs = [[one, other]]
  const met = new Map<unknown, Set<unknown>>()
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || met.get(a)?.has(b)) continue
    met.set(a, (met.get(a) ?? new Set()).add(b))
    const [ours, theirs] = [a, b].map(contentsOf)
    if (!ours || ours.length !== theirs?.length) return false
    for (let at = 0; at < ours.length; at++) pairs.push([ours[at], theirs[at]])
  }
  return true
}

/** The kind of a value, and then its parts. Under Jest, or from a frame, parsed JSON has the prototypes of another realm. */
function contentsOf(value: unknown): readonly unknown[] | undefined {
  if (!value) return
  if (Array.isArray(value)) return [Array, ...(value as unknown[])]
  const kind = kindOf(value)
  if (!Object.getPrototypeOf(kind)) return [Object, ...Object.keys(value), ...Object.values(value)]
  const parts = partsOf(value)
  return parts && [value.constructor, ...parts]
}
