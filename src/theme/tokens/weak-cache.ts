const MIN_LIMIT = 500

/**
 * Gives the same object for a key for as long as anyone holds that object, and keeps none alive.
 * Where there is no `WeakRef`, it keeps a few hundred, and then starts afresh.
 */
export function createWeakCache<T extends object>(): (key: string | number, create: () => T) => T {
  const weak = typeof WeakRef === 'function'
  const entries = new Map<unknown, { deref(): T | undefined }>()
  let limit = MIN_LIMIT
  return (key, create) => {
    const known = entries.get(key)?.deref()
    if (known) return known
    if (entries.size > limit) {
      for (const [other, entry] of entries) if (!weak || !entry.deref()) entries.delete(other)
      limit = MIN_LIMIT + entries.size * 2
    }
    const value = create()
    entries.set(key, weak ? new WeakRef(value) : { deref: () => value })
    return value
  }
}
