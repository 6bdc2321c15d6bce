import { setMonitor } from '../../graph/index.js'
import { captureOrigin, type Origin } from './origin.js'
import { unmountAll } from './unmount.js'

/** Watches the subscriptions that open after it was made. */
export interface SubscriptionTracker {
  /** How many of them are still open. */
  readonly count: number
  /** Throws if any is still open, naming where each was opened. */
  assertNone: () => void
  /** Stops watching. */
  stop: () => void
}

const MAX_PLACES_SHOWN = 5
const trackers = new Set<Map<object, Origin>>()
let paused = false

/** Runs `work` so that no tracker counts what it opens. */
export function withoutTracking(work: () => void): void {
  paused = true
  try {
    work()
  } finally {
    paused = false
  }
}

function track(counts: (origin: Origin) => boolean): SubscriptionTracker {
  const open = new Map<object, Origin>()
  const counted = () => [...open.values()].filter(counts)
  trackers.add(open)
  setMonitor({
    add(subscription) {
      if (paused) return
      const origin = captureOrigin()
      for (const each of trackers) each.set(subscription, origin)
    },
    delete(subscription) {
      for (const each of trackers) each.delete(subscription)
    },
  })
  return {
    get count() {
      return counted().length
    },
    assertNone() {
      const origins = counted().map(({ text }) => text)
      if (!origins.length) return
      const places = [...new Set(origins)].slice(0, MAX_PLACES_SHOWN).join('\n\n')
      const subject = origins.length === 1 ? '1 subscription was' : `${origins.length} subscriptions were`
      throw Error(`${subject} left open. End each one, or give it a \`signal\` and abort that.\n\n${places}`)
    },
    stop() {
      trackers.delete(open)
      if (!trackers.size) setMonitor(undefined)
    },
  }
}

/** Starts counting subscriptions, bindings, effects, attachments, forces and worker connections. */
export function trackSubscriptions(): SubscriptionTracker {
  return track(() => true)
}

/** The hooks of a test runner. */
export interface TestHooks {
  beforeEach(hook: () => void): void
  afterEach(hook: () => void): void
}

/**
 * Fails each test that leaves a subscription open once its components have been unmounted.
 *
 * @remarks
 * It unmounts them itself, and the error says where the subscription was opened. It is not for concurrent tests.
 * `trackSubscriptions` does the same by hand.
 *
 * It counts subscriptions to this library's Readables and emitters, effects, attachments, forces and worker
 * connections, but not what a module opens as it is imported. A binding with an `owner` counts until the owner is
 * collected, so give it a `signal` too and abort that.
 */
export function failOnLeakedSubscriptions(hooks: TestHooks): void {
  let tracker: SubscriptionTracker | undefined
  hooks.beforeEach(() => {
    // Vitest skips the hooks that follow one that throws.
    tracker?.stop()
    // What a module opens for good is not the fault of the test that happens to import it first.
    const isRunByModule = captureOrigin().byModule
    tracker = track(origin => isRunByModule || !origin.byModule)
  })
  hooks.afterEach(() => {
    try {
      unmountAll()
      tracker?.assertNone()
    } finally {
      tracker?.stop()
    }
  })
}
