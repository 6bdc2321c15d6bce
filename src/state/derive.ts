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
 * A value computed from other Readables. It is lazy and cached, and never shows a mix of old and new sources.
 *
 * @remarks
 * - An error is thrown again on every read until a source changes, unless `fallback` makes a value of it.
 * - It depends on what its own function reads, updaters included. Callbacks that it merely causes, such as an `equals`,
 *   a `start` or a listener, add nothing. If it throws before its first read, it keeps the dependencies that it had.
 * - Only this library's Readables are tracked. Wrap other sources with `fromExternal`, `fromEvents` or
 *   `fromObservable`.
 * - While nobody observes it, it is not held by its sources, and holds none of their old values.
 * - A chain of derived values may be tens of thousands long. Beyond 400 that have to run one inside another, as at the
 *   first read, the upper ones are interrupted by an error and run again, so keep them free of side effects. A chain
 *   that still overflows the stack throws at every read.
 *
 * @example
 * Values that build on each other. Each step names what it needs, so a missing or misplaced one fails to compile.
 *
 * ```ts
 * import { createStore, derive, type Readable } from 'themebind'
 *
 * function chain<Values>(values: Readable<Values>) {
 *   return {
 *     values,
 *     add: <Name extends string, T>(name: Name, compute: (above: Values) => T) =>
 *       chain(
 *         derive(() => {
 *           const above = values.getSnapshot()
 *           return { ...above, [name]: compute(above) } as Values & Record<Name, T>
 *         }),
 *       ),
 *   }
 * }
 *
 * const order = createStore({ net: 100 })
 * const invoice = chain(order)
 *   .add('tax', ({ net }) => net / 5)
 *   .add('gross', ({ net, tax }) => net + tax)
 *
 * order.set({ net: 200 })
 * invoice.values.getSnapshot() // → { net: 200, tax: 40, gross: 240 }
 * ```
 */
export function derive<T>(compute: () => T, options?: DeriveOptions<T>): Readable<T> {
  const guarded = options?.fallback ? withFallback(compute, options.fallback) : compute
  return toFallible(createComputed(guarded, options?.equals))
}
