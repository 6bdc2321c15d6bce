/// <reference lib="esnext.disposable" preserve="true" />
import { hold } from './scheduler.js'

/** Ends a subscription: call it, or declare it with `using`. A second call does nothing. */
export type Subscription = (() => void) & Disposable

// `dispose` is inherited because an own property would add 40 bytes to every subscription.
// Where the symbol is missing, compilers of `using` look for the registered one.
const disposable = /* @__PURE__ */ (() => ({
  __proto__: Function.prototype,
  [Symbol.dispose ?? Symbol.for('Symbol.dispose')](this: () => void) {
    this()
  },
}))()

/** Makes a function, and every function bound from it, disposable. */
export function toSubscription(end: () => void): Subscription {
  return Object.setPrototypeOf(end, disposable) as Subscription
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

/** Hears of each subscription that opens or ends. Only `themebind/testing` sets one. */
export interface Monitor {
  add(subscription: object): void
  delete(subscription: object): void
}

export let monitor: Monitor | undefined

export function setMonitor(next: Monitor | undefined): void {
  monitor = next
}

export function noteOpened(subscription: object): void {
  monitor?.add(subscription)
}

export function noteClosed(subscription: object): void {
  monitor?.delete(subscription)
}
