import {
  attempt,
  Failure,
  toFallible,
  Variable,
  write,
  type Outcome,
  type Readable,
  type Subscribable,
} from '../graph/index.js'
import { bindAndFire } from './bind.js'

declare global {
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/** Receives the values of an observable. */
export interface Observer<T> {
  /** Takes a value. */
  next(value: T): void
  /** Takes the error that ends the stream. */
  error(error: unknown): void
  /** Hears that the stream has ended. */
  complete(): void
}

/** An observable of RxJS or its kin. */
export interface ObservableLike<T> {
  /** Sends values to `observer` until `unsubscribe` is called. */
  subscribe(observer: Observer<T>): { unsubscribe(): void }
  /** Never called. TypeScript can infer `T` from this, which the overloads of RxJS's `subscribe` prevent. */
  forEach?(next: (value: T) => void, ...rest: never[]): unknown
}

/** An observable that RxJS `from()` accepts. */
export interface InteropObservable<T> {
  /** Gives the current value and then each change, until `unsubscribe` is called. */
  subscribe(observer: Partial<Observer<T>> | ((value: T) => void)): { unsubscribe(): void }
  /** Gives itself. Libraries recognise an observable by this. */
  [Symbol.observable](): InteropObservable<T>
}

/**
 * A Readable of an observable's latest value, with one shared subscription while it is observed.
 *
 * @remarks
 * - An error becomes the value of `fallback`. Without one, reads throw it until the next subscription.
 * - Two subscriptions to one observable are two emissions, which do not change together. Take it in once, and derive
 *   from that.
 */
export function fromObservable<T, Initial = T>(
  observable: ObservableLike<T>,
  initial: Initial,
  { fallback }: { fallback?: (error: unknown) => NoInfer<T | Initial> } = {},
): Readable<T | Initial> {
  let latest: T | Initial = initial
  const variable = new Variable<Outcome<T | Initial>>(initial)

  function next(value: T | Initial) {
    latest = value
    write(variable, value)
  }

  function error(cause: unknown) {
    write(variable, fallback ? attempt(() => (latest = fallback(cause))) : new Failure(cause))
  }

  variable.onStart = () => {
    if (variable.value instanceof Failure) next(latest)
    const subscription = observable.subscribe({ next, error, complete() {} })
    return () => subscription.unsubscribe()
  }
  return toFallible(variable)
}

/** An observable that gives the current value of `source` and then each change. A failed read is its error. */
export function toObservable<T>(source: Subscribable<T>): InteropObservable<T> {
  const outcomes: Subscribable<Outcome<T>> = {
    subscribe: listener => source.subscribe(listener),
    getSnapshot: () => attempt(() => source.getSnapshot()),
  }
  const observable = {
    subscribe(target: Partial<Observer<T>> | ((value: T) => void)) {
      const observer = typeof target === 'function' ? { next: target } : target
      const failed = new AbortController()
      const unsubscribe = bindAndFire(
        outcomes,
        outcome => {
          if (!(outcome instanceof Failure)) return observer.next?.(outcome)
          failed.abort()
          if (!observer.error) throw outcome.error
          observer.error(outcome.error)
        },
        { signal: failed.signal },
      )
      return { unsubscribe }
    },
    '@@observable': () => observable,
    [Symbol.observable ?? '@@observable']: () => observable,
  } as unknown as InteropObservable<T>
  return observable
}
