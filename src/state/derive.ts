import type { Equals } from '../graph/batch.js'
import { Computed } from '../graph/computed.js'
import { toFallible } from '../graph/outcome.js'
import type { Readable } from '../graph/readable.js'

/** Options of `derive`. */
export interface DeriveOptions<T> {
  /** Decides whether a new result is a change. Defaults to `Object.is`. */
  equals?: Equals<T>
  /** Turns an error of `compute` into a value. */
  fallback?: (error: unknown) => T
}

/**
 * A value computed from other Readables: lazy, cached and glitch-free. An error is thrown again on
 * every read until a source changes.
 */
export function derive<T>(compute: () => T, { equals = Object.is, fallback }: DeriveOptions<T> = {}): Readable<T> {
  const guarded =
    fallback &&
    (() => {
      try {
        return compute()
      } catch (error) {
        return fallback(error)
      }
    })
  return toFallible(new Computed(guarded ?? compute, equals))
}
