import { beginScope, endScope } from '../isolation/scope.js'
import { withoutTracking, type TestHooks } from './subscriptions.js'
import { unmountAll } from './unmount.js'

/** What Vitest gives a hook. */
interface Context {
  task?: { concurrent?: boolean }
}

/** Undoes each test's writes to stores, collections, persisted stores and managers. Call it in a set-up file. */
export function isolateTests(hooks: TestHooks): void {
  let running = false

  function finish() {
    running = false
    try {
      unmountAll()
    } finally {
      // A `start` that runs again is no leak of the test's.
      withoutTracking(endScope)
    }
  }

  // Jest takes a declared parameter for `done`, and Vitest a rest parameter for a wrong way to ask for fixtures.
  hooks.beforeEach(function () {
    const { task } = (arguments[0] ?? {}) as Context
    if (task ? task.concurrent : running)
      throw Error('isolateTests cannot tell the writes of concurrent tests apart. Run these tests one after another.')
    // Vitest skips the hooks that follow one that throws.
    if (running) finish()
    running = true
    beginScope()
  })
  hooks.afterEach(finish)
}
