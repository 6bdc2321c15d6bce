import { kindOf } from './same-in-order.js'

type Pair = [unknown, unknown]
type Keyed = Map<unknown, unknown> | Set<unknown>
/** Whether two values are being compared already. They then count as equal, which is what ends a cycle. */
type Assumed = (a: unknown, b: unknown) => boolean

/** Compares plain objects, arrays, Maps, Sets and Dates by content, and the rest by identity. It survives cycles. */
export function deepEqual(a: unknown, b: unknown): boolean {
  return allEqual([[a, b]], () => false)
}

/** It works through a list that grows, so that no depth of nesting overflows the stack. */
function allEqual(pairs: Pair[], assumedAbove: Assumed): boolean {
  const met = new Map<unknown, Set<unknown>>()
  const assumed: Assumed = (a, b) => met.get(a)?.has(b) || assumedAbove(a, b)

  for (const [a, b] of pairs) {
    if (Object.is(a, b) || assumed(a, b)) continue
    met.set(a, (met.get(a) ?? new Set()).add(b))
    const inner = pairUp(a, b, assumed)
    if (!inner) return false
    for (const pair of inner) pairs.push(pair)
  }
  return true
}

/** The parts that must be equal for the two values to be, or false if they differ anyway. */
function pairUp(a: unknown, b: unknown, assumed: Assumed): Pair[] | false {
  if (!a || !b) return false
  if (isPlain(a) && isPlain(b)) {
    const keys = Object.keys(a)
    const sameKeys = keys.length === Object.keys(b).length && keys.every(key => Object.hasOwn(b, key))
    return sameKeys && keys.map(key => [a[key], b[key]])
  }
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && Array.from(a, (item, at) => [item, b[at]])
  if (kindOf(a) !== kindOf(b)) return false
  if (a instanceof Map || a instanceof Set) return a.size === (b as Keyed).size && pairEntries(a, b as Keyed, assumed)
  return a instanceof Date && [[+a, +b]]
}

/** An object literal of any realm: under Jest, or from a frame, parsed JSON has another Object.prototype. */
function isPlain(value: unknown): value is Record<string, unknown> {
  return !Object.getPrototypeOf(kindOf(value))
}

/** Entries pair by their keys. A key that is an object may also pair with an equal one. */
function pairEntries(a: Keyed, b: Keyed, assumed: Assumed): Pair[] | false {
  const pairs: Pair[] = []
  const unpaired = new Set([...b.entries()].filter(([key]) => !a.has(key)))
  function takeEqual(entry: unknown) {
    for (const other of unpaired) if (allEqual([[entry, other]], assumed)) return unpaired.delete(other)
  }
  for (const entry of a.entries()) {
    const [key, value] = entry
    if (b.has(key)) pairs.push([value, b instanceof Map ? b.get(key) : key])
    else if (!takeEqual(entry)) return false
  }
  return pairs
}
