const isBlank = (value: unknown) => value === undefined || value === null || Number.isNaN(value)

/**
 * The default order: that of `<`, so numbers and Dates by size and strings by code unit, with
 * null, undefined and NaN last. It knows no locale, so a server and a browser agree on it.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  return (
    +isBlank(a) - +isBlank(b) || (isBlank(a) ? 0 : +((a as number) > (b as number)) - +((a as number) < (b as number)))
  )
}
