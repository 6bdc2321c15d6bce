/// <reference lib="esnext.disposable" preserve="true" />
import { engine, type Monitor } from './engine.js'
import { attach, createLink, detach } from './links.js'
import type { Link, Source } from './nodes.js'
import { hold } from './scheduler.js'

/**
 * Ends a subscription: call it, or declare it with `using`. A second call does nothing.
 *
 * @remarks
 * Where `Symbol.dispose` is missing, load its polyfill before themebind, or `using` does not know a Subscription.
 */
export type Subscription = (() => void) & Disposable

/** Where the symbol is missing, compilers of `using` look for the registered one. */
const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ (() => Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as never

/** A Subscription that calls `end` once, and then lets go of it and of all that it refers to. */
export function toSubscription(end: (() => void) | undefined): Subscription {
  const subscription = (() => {
    const pending = end
    end = undefined
    pending?.()
  }) as Subscription
  subscription[DISPOSE as typeof Symbol.dispose] = subscription
  return subscription
}

/** Runs the setup of a subscription. If that throws, the caller gets no handle, so it is ended here. */
export function orEnd(end: Subscription, setUp: () => void): Subscription {
  try {
    hold(setUp)
  } catch (error) {
    end()
    throw error
  }
  return end
}

function unsubscribe(this: Link) {
  hold(() => {
    engine.monitor?.delete(this)
    detach(this)
    // The handle may be kept. It has no more use for the source, or for what it saw.
    this.source = this.seen = undefined as never
  })
}

// Listeners come in their thousands. A function bound to the link, which inherits `dispose`, takes a
// third of the room of what `toSubscription` makes.
const disposableUnsubscribe = /* @__PURE__ */ (() =>
  Object.setPrototypeOf(unsubscribe, {
    __proto__: Function.prototype,
    [DISPOSE](this: () => void) {
      this()
    },
  }) as typeof unsubscribe)()

export function subscribe(this: Source, listener: () => void): Subscription {
  const link = createLink(this)
  return orEnd(disposableUnsubscribe.bind(link) as Subscription, () => {
    engine.monitor?.add(link)
    attach(link, listener)
    link.seen = this.peek()
  })
}

export function setMonitor(monitor: Monitor | undefined): void {
  engine.monitor = monitor
}

export function noteOpened(subscription: object): void {
  engine.monitor?.add(subscription)
}

export function noteClosed(subscription: object): void {
  engine.monitor?.delete(subscription)
}
