import { Retained } from './retain.js'
import { runIn } from '../graph/scope.js'
import { orEnd, toSubscription, type Subscription } from '../graph/subscription.js'

/** How long a binding lives, and where it delivers. */
export interface BindOptions {
  /** Held weakly. The binding ends when the owner is collected, even if the listener captures it. */
  owner?: object
  /** Ends the binding when aborted. An aborted signal binds nothing. */
  signal?: AbortSignal
  /** Ends the binding at its first call. */
  once?: boolean
  /** Chooses where delivery happens: `queueMicrotask`, `requestAnimationFrame`. */
  schedule?: (run: () => void) => unknown
}

/** A listener under the rules of BindOptions. */
export interface Binding<L> {
  /** The listener, until the binding ends. */
  listener(): L | undefined
  /** Call it just before calling the listener. */
  spend(): void
  /** Runs `run` where the binding delivers. */
  defer(run: () => void): void
  /** Subscribes, then runs `catchUp` for what the listener is owed at once. */
  open(connect: () => () => void, catchUp: () => void): Subscription
}

// The callback is held weakly, or the registry would pin the source and any owner that it refers to.
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<() => void>>(end => end.deref()?.())

export function createBinding<L>(listener: L, { owner, signal, once, schedule }: BindOptions = {}): Binding<L> {
  // No closure below may mention `owner`, `listener` or `schedule`: closures share one context,
  // and the source holds that context.
  const held = new Retained({ listener, schedule }, owner)
  let disconnect: (() => void) | undefined

  const end = toSubscription(() => {
    const stop = disconnect
    disconnect = undefined
    held.release()
    collected.unregister(held)
    signal?.removeEventListener('abort', end)
    stop?.()
  })
  if (owner) collected.register(owner, new WeakRef(end), held)

  return {
    listener: () => held.get()?.listener,
    spend() {
      if (once) end()
    },
    defer(run) {
      const place = held.get()?.schedule
      if (place) place(run)
      else run()
    },
    open: (connect, catchUp) =>
      orEnd(end, () => {
        if (signal?.aborted) return end()
        signal?.addEventListener('abort', end)
        disconnect = connect()
        if (held.get()) runIn(undefined, catchUp)
        else end()
      }),
  }
}
