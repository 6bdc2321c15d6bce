import { isolate, orEnd, toSubscription, type Subscription } from '../graph/index.js'
import { Retained } from './retain.js'
import { listenShared } from './shared-listener.js'

/** How long a binding lives, and where it delivers. */
export interface BindOptions {
  /**
   * Held weakly. The binding lives as long as the owner, even if the listener captures it.
   *
   * @remarks
   * - A source that itself refers to the owner does keep it alive.
   * - Only this option and an emitter's `addObserver` need `WeakRef`. Without `FinalizationRegistry`, the binding of a
   *   collected owner ends at the next change.
   *
   * @example
   * ```ts
   * import { bindAndFire, createStore } from 'themebind'
   *
   * const title = createStore('Inbox')
   *
   * class Header {
   *   text = ''
   *   constructor() {
   *     // No cleanup is needed: the binding ends when the header is collected.
   *     bindAndFire(title, value => (this.text = value), { owner: this })
   *   }
   * }
   *
   * const header = new Header()
   * title.set('Drafts')
   * header.text // → 'Drafts'
   * ```
   */
  owner?: object
  /**
   * Ends the binding when aborted. An aborted signal binds nothing.
   *
   * @example
   * To end many listeners at once, give each the signal of one AbortController. The same signal serves
   * `addEventListener`, `fetch` and a queue.
   *
   * ```ts
   * import { bind, createEmitter, createStore } from 'themebind'
   *
   * const volume = createStore(1)
   * const events = createEmitter<{ ended(): void }>()
   * const heard: unknown[] = []
   *
   * const bag = new AbortController()
   * const { signal } = bag
   * bind(volume, value => heard.push(value), { signal })
   * events.on('ended', () => heard.push('ended'), { signal })
   *
   * volume.set(2)
   * bag.abort()
   * volume.set(3)
   * events.emit('ended')
   * heard // → [2]
   * ```
   */
  signal?: AbortSignal
  /** Ends the binding at its first call, which for `bindAndFire` is now. */
  once?: boolean
  /**
   * Chooses where delivery happens: `queueMicrotask`, `requestAnimationFrame`. A store's changes coalesce to the
   * latest.
   */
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
let collected: FinalizationRegistry<WeakRef<() => void>> | undefined

/** Calls `end` some time after the owner has been collected, where the platform can tell. */
function endWithOwner(owner: object, end: () => void) {
  if (!globalThis.FinalizationRegistry) return
  collected ??= new FinalizationRegistry(endIfAlive)
  collected.register(owner, new WeakRef(end), end)
}

function endIfAlive(end: WeakRef<() => void>) {
  end.deref()?.()
}

export function createBinding<L>(listener: L, { owner, signal, once, schedule }: BindOptions = {}): Binding<L> {
  // No closure below may mention `owner`, `listener` or `schedule`: closures share one context,
  // and the source holds that context.
  const held = new Retained({ listener, schedule }, owner)
  let disconnect: (() => void) | undefined
  let ignoreSignal: (() => void) | undefined

  const end = toSubscription(() => {
    held.release()
    collected?.unregister(end)
    ignoreSignal?.()
    if (disconnect) isolate(disconnect)
  })
  if (owner) endWithOwner(owner, end)

  return {
    listener() {
      const current = held.get()
      // The owner has been collected, and the registry is late or missing.
      if (!current) end()
      return current?.listener
    },
    spend() {
      if (once) end()
    },
    defer(run) {
      // Another library's store, or a scheduler, may call from inside anybody's effect.
      const apart = () => isolate(run)
      const place = held.get()?.schedule
      if (place) isolate(() => place(apart))
      else apart()
    },
    open: (connect, catchUp) =>
      orEnd(end, () =>
        isolate(() => {
          if (signal?.aborted) return end()
          ignoreSignal = signal && listenShared(signal, 'abort', end)
          disconnect = connect()
          if (held.get()) catchUp()
          // It ended while it was connecting, too early to disconnect.
          else disconnect()
        }),
      ),
  }
}
