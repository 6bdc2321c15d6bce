// A reader that nobody observes is never brought up to date, so an object that it saw would live as
// long as the reader. It keeps a trace instead: a symbol that stands for that one object.

import type { Link } from './nodes.js'
import { isSame } from './same.js'

const traces = /* @__PURE__ */ new WeakMap<object, symbol>()

/** What a detached link keeps of a value. A primitive, and so a trace, is its own trace. */
export function traceOf(value: unknown): unknown {
  if (typeof value === 'object' ? value === null : typeof value !== 'function') return value
  if (!traces.has(value as object)) traces.set(value as object, Symbol())
  return traces.get(value as object)
}

/** Whether `value` is another than the link saw. */
export function isNews({ seen }: Link, value: unknown): boolean {
  return !isSame(seen, value) && (typeof seen !== 'symbol' || seen !== traces.get(value as object))
}
