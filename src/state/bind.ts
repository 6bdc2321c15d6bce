import { isolate, type Subscribable, type Subscription } from '../graph/index.js'
import { createBinding, type BindOptions, type Binding } from './binding.js'

/** Gets the new value and the one before it. */
type Listener<T> = (value: T, previous: T) => void

/** The value that a listener last had. It is empty for one that is owed a first call. */
export interface Reported<T> {
  value?: T
}

/** Reports each value of `source` that differs from the one in `last`, and keeps `last` up to date. */
export function follow<T>(source: Subscribable<T>, binding: Binding<Listener<T>>, last: Reported<T>): Subscription {
  let connected = false
  let waiting = false

  function report() {
    waiting = false
    const listener = binding.listener()
    if (!listener) return
    const value = source.getSnapshot()
    const previous = last.value as T
    if ('value' in last && Object.is(value, previous)) return
    last.value = value
    binding.spend()
    listener(value, previous)
  }

  function changed() {
    if (!connected || waiting) return
    waiting = true
    try {
      binding.defer(report)
    } catch (error) {
      // If it was the scheduler that threw, no report is coming.
      waiting = false
      throw error
    }
  }

  function catchUp() {
    connected = true
    if (!('value' in last)) report()
    // Subscribing may have started the source, which may have written.
    else if (!Object.is(source.getSnapshot(), last.value)) changed()
  }

  return binding.open(() => source.subscribe(changed), catchUp)
}

/**
 * Calls `listener` with each new value of `source` and the one before it. It never repeats a value.
 *
 * @remarks
 * The source is any object with `subscribe` and `getSnapshot`.
 */
export function bind<T>(source: Subscribable<T>, listener: Listener<T>, options?: BindOptions): Subscription {
  const value = isolate(() => source.getSnapshot())
  return follow(source, createBinding(listener, options), { value })
}

/** Like `bind`, and also calls `listener` now, with `previous` undefined. */
export function bindAndFire<T>(
  source: Subscribable<T>,
  listener: (value: T, previous: T | undefined) => void,
  options?: BindOptions,
): Subscription {
  return follow(source, createBinding<Listener<T>>(listener, options), {})
}
