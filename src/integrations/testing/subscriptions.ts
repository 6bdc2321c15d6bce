import { cleanup } from '@testing-library/react'
import { setMonitor } from '../../graph/index.js'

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
const trackers = new Set<Map<object, string>>()

function captureOrigin(): string {
  // The default of ten frames would end inside this library.
  const errors = Error as { stackTraceLimit?: number }
  const limit = errors.stackTraceLimit
  errors.stackTraceLimit = 25
  const { stack = '' } = Error()
  errors.stackTraceLimit = limit
  return `Opened${stack.replace(/^Error\b.*/, '')}`
}

/** Starts counting subscriptions, bindings, effects, attachments, forces and worker connections. */
export function trackSubscriptions(): SubscriptionTracker {
  const open = new Map<object, string>()
  trackers.add(open)
  setMonitor({
    add(subscription) {
      const origin = captureOrigin()
      for (const each of trackers) each.set(subscription, origin)
    },
    delete(subscription) {
      for (const each of trackers) each.delete(subscription)
    },
  })
  return {
    get count() {
      return open.size
    },
    assertNone() {
      if (!open.size) return
      const places = [...new Set(open.values())].slice(0, MAX_PLACES_SHOWN).join('\n\n')
      const subject = open.size === 1 ? '1 subscription was' : `${open.size} subscriptions were`
      throw Error(`${subject} left open. End each one, or give it a \`signal\` and abort that.\n\n${places}`)
    },
    stop() {
      trackers.delete(open)
      if (!trackers.size) setMonitor(undefined)
    },
  }
}

/** The hooks of a test runner. */
export interface TestHooks {
  beforeEach(hook: () => void): void
  afterEach(hook: () => void): void
}

/** Fails each test that leaves a subscription open once its components have been unmounted. */
export function failOnLeakedSubscriptions(hooks: TestHooks): void {
  let tracker: SubscriptionTracker | undefined
  hooks.beforeEach(() => {
    tracker = trackSubscriptions()
  })
  hooks.afterEach(() => {
    try {
      cleanup()
      tracker?.assertNone()
    } finally {
      tracker?.stop()
    }
  })
}
