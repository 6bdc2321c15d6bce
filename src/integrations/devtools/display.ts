// The extension sends JSON, which shows a Map as `{}` and throws for a BigInt. So it gets a copy that JSON can hold.

const MAX_DEPTH = 50
/** Objects that refer to one another have countless paths through them. Only so many are shown a second time. */
const MAX_REPEATS = 50_000

/** What was thrown, as text. */
export function describeError(error: unknown): string {
  try {
    return typeof error === 'object' && !isError(error) ? JSON.stringify(toDisplay(error)) : String(error)
  } catch {
    return 'An error that cannot be shown'
  }
}

/** By its tag, since an object from a frame has another prototype. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const isError = (value: unknown) => value instanceof Error || tagOf(value) === 'Error'

function showPrimitive(value: unknown) {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`
  if (typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value))) return String(value)
  return value
}

/** A copy of any value for the monitor to show. It never throws. */
export function toDisplay(root: unknown): unknown {
  const path = new Set<object>()
  const seen = new Set<object>()
  let repeats = 0

  function showParts(value: object): unknown {
    const tag = tagOf(value)
    const showEach = (items: unknown) => Array.from(items as Iterable<unknown>, item => show(() => item))
    if (Array.isArray(value)) return showEach(value)
    if (tag === 'Map' || tag === 'Set') return { [`[${tag}]`]: showEach(value) }
    if (isError(value) || tag === 'RegExp') return (value as Error | RegExp).toString()
    const fields = value as Record<string, unknown>
    if (typeof fields.toJSON === 'function') return show(() => (fields.toJSON as () => unknown)())
    // The rest of the platform's objects are opaque, huge, or lead to all of the page.
    if (tag !== 'Object' && (value instanceof EventTarget || ArrayBuffer.isView(value) || !Object.keys(value).length))
      return `[${tag}]`
    return Object.fromEntries(Object.keys(value).map(key => [key, show(() => fields[key])]))
  }

  function showObject(value: object) {
    if (path.has(value)) return '[Circular]'
    if (path.size >= MAX_DEPTH) return '[Too deep]'
    if (seen.has(value) && ++repeats > MAX_REPEATS) return '[Repeated]'
    seen.add(value)
    path.add(value)
    try {
      return showParts(value)
    } finally {
      path.delete(value)
    }
  }

  /** It takes a function, since a getter or a proxy may throw. */
  function show(get: () => unknown): unknown {
    try {
      const value = get()
      return typeof value === 'object' && value ? showObject(value) : showPrimitive(value)
    } catch (error) {
      return { error: isError(error) ? String(error) : 'It cannot be read' }
    }
  }

  return show(() => root)
}
