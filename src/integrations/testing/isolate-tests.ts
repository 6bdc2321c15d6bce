import { beginScope, endScope } from '../isolation/scope.js'
import { withoutTracking, type TestHooks } from './subscriptions.js'
import { unmountAll } from './unmount.js'

/** What Vitest gives a hook. */
interface Context {
  task?: { concurrent?: boolean }
}

/**
 * Undoes each test's writes to stores, collections, persisted stores and managers. Call it in a set-up file.
 *
 * @remarks
 * After each test it unmounts what was rendered. It then undoes every write to stores, collections, persisted stores
 * and their entries, and a manager's preference and overrides. Nothing has to be registered. It throws for concurrent
 * tests. `isolateStories` undoes a story's writes by the same rules:
 *
 * - Listeners hear of it as one batch, and what they write is undone too. A store that was written and is still
 *   observed runs its `start` again.
 * - A remote collection's open loads are aborted, and its other open requests never settle.
 * - It does not undo adapters of outside stores, worker stores, queues, forces, direct writes to storage, or changes
 *   made in place.
 * - Seed a module's state with initial values or `items`. Its top-level writes are lost for good if it is first
 *   imported during a test or story, and so is a reply to its own `fetch` that arrives then.
 */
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
