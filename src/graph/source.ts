import { enqueue, flush, hold, report, type Job } from './scheduler.js'
import { runIn } from './scope.js'
import { monitor, orEnd, toSubscription, type Subscription } from './subscription.js'

/** The node behind every Readable. It knows who observes it; its creator knows its value. */
export interface Source<T = unknown> extends Job {
  /** The current value, untracked. */
  peek(): T
  peekServer(): T
  /** Runs for the first observer. */
  start?: (() => unknown) | undefined
  /** What `start` returned. */
  stop?: unknown
  observers: number
  /** Called during delivery, in order. */
  listeners: Link
  /** Told as soon as a write happens. */
  dependents?: Link | undefined
}

/** What is computed from a source, and has to know at once that it may be out of date. */
export interface Dependent {
  markStale(): void
}

type Listener = () => void

/** One observer, in a circular list whose head is a Link without one. */
export interface Link {
  source: Source
  /** Set while attached. Its kind is that of the list. */
  observer: Listener | Dependent | undefined
  /** The value that this observer last had. Comparing values makes a write that is undone silent. */
  seen: unknown
  serial: number
  previous: Link
  next: Link
}

/** Goes up with every write, so an unobserved derived value can tell that nothing has changed. */
export let clock = 0
let lastSerial = 0

export function tick(): void {
  clock++
}

export function createLink(source: Source): Link {
  // Every field is in the literal, or the engine would keep the later ones in a second allocation.
  const link = { source, observer: undefined, seen: undefined, serial: 0, previous: null!, next: null! } as Link
  link.previous = link.next = link
  return link
}

export function createSource<T>(peek: () => T, peekServer: () => T, start?: () => unknown): Source<T> {
  const source = {
    peek,
    peekServer,
    start,
    deliver,
    stop: undefined,
    dependents: undefined,
    observers: 0,
    queued: false,
    after: undefined,
  } as Source<T>
  source.listeners = createLink(source)
  return source
}

/** By `Object.is`, which is slower than `!==` and differs from it only for NaN and zero. */
export function isNews(link: Link, value: unknown): boolean {
  return value ? link.seen !== value : !Object.is(link.seen, value)
}

export function deliver(this: Source): void {
  // Listeners added from here on have a higher serial, and wait for the next change.
  const last = lastSerial
  const head = this.listeners
  let value = this.observers && this.peek()
  for (let link = head.next; link !== head && link.serial <= last; link = link.next) {
    if (this.queued) value = this.peek()
    const listener = link.observer as Listener | undefined
    if (listener && isNews(link, value)) {
      link.seen = value
      try {
        listener()
      } catch (error) {
        report(error)
      }
    }
  }
}

/** Calls a user's `start` or cleanup apart from whichever effect happened to cause it. */
export function runDetached(callback: unknown): unknown {
  try {
    if (typeof callback === 'function') return runIn(undefined, callback as () => unknown)
  } catch (error) {
    report(error)
  }
}

/** Appends `link` to a list. Call it inside `hold`, and peek the source afterwards. */
export function attach(link: Link, head: Link, observer: Listener | Dependent): void {
  const { source } = link
  link.observer = observer
  link.serial = ++lastSerial
  link.next = head
  link.previous = head.previous
  head.previous = head.previous.next = link
  if (!source.observers++) source.stop = runDetached(() => source.start?.())
}

export function attachDependent(link: Link, dependent: Dependent): void {
  attach(link, (link.source.dependents ??= createLink(link.source)), dependent)
}

/** Call it inside `hold`. The link keeps its `next`, since a delivery may be standing on it. */
export function detach(link: Link): void {
  if (!link.observer) return
  link.observer = undefined
  link.previous.next = link.next
  link.next.previous = link.previous
  monitor?.delete(link)
  if (!--link.source.observers) runDetached(link.source.stop)
}

const unsubscribe = /* @__PURE__ */ toSubscription(function (this: Link) {
  hold(() => detach(this))
})

export function subscribe(source: Source, listener: () => void): Subscription {
  const link = createLink(source)
  // A bound function is half the size of a closure with its context.
  return orEnd(unsubscribe.bind(link) as Subscription, () => {
    monitor?.add(link)
    attach(link, source.listeners, listener)
    link.seen = source.peek()
  })
}

/** Queues the listeners of a source that may have changed, and marks what derives from it. */
export function invalidate(source: Source): void {
  const { listeners, dependents } = source
  if (!source.queued && listeners.next !== listeners) enqueue(source)
  for (let link = dependents?.next; link !== dependents; link = link!.next) (link!.observer as Dependent).markStale()
}

/** Announces a write. */
export function notify(source: Source): void {
  clock++
  invalidate(source)
  flush()
}

export function isObserved(source: Source): boolean {
  return source.observers > 0
}
