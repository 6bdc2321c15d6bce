import { createComputed, hasRoom, toFallible, type Equals, type Readable } from '../graph/index.js'

/** Options of `derive`. */
export interface DeriveOptions<T> {
  /** Decides whether a new result is a change. Defaults to `Object.is`. */
  equals?: Equals<T>
  /** Turns an error of `compute` into a value. */
  fallback?: (error: unknown) => T
}

function withFallback<T>(compute: () => T, fallback: (error: unknown) => T) {
  return () => {
    try {
      return compute()
    } catch (error) {
      if (!hasRoom()) throw error
      return fallback(error)
    }
  }
}

/**
 * A value computed from other Readables: lazy, cached and glitch-free. An error is thrown again on
 * every read until a source changes.
 */
export function derive<T>(compute: () => T, options?: DeriveOptions<T>): Readable<T> {
  const guarded = options?.fallback ? withFallback(compute, options.fallback) : compute
  return toFallible(createComputed(guarded, options?.equals))
}
