function isBlank(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || Number.isNaN(value)
  return value === null || (value instanceof Date && Number.isNaN(+value))
}

/**
 * The default order: that of `<`, so numbers and Dates by size and strings by code unit. Arrays
 * compare element by element. Blanks go last in both directions. It knows no locale, so a server
 * and a browser agree on it.
 */
export function naturalOrder(a: unknown, b: unknown, direction: 1 | -1): number {
  if (isBlank(a)) return isBlank(b) ? 0 : 1
  if (isBlank(b)) return -1
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const order = naturalOrder(a[at], b[at], direction)
      if (order) return order
    }
    return (a.length - b.length) * direction
  }
  if ((a as number) < (b as number)) return -direction
  return (a as number) > (b as number) ? direction : 0
}
