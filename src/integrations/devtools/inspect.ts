import { isolate, orEnd, toSubscription, type Subscribable, type Subscription } from '../../graph/index.js'
import { derive } from '../../state/derive.js'
import { sameItems } from '../../state/same-in-order.js'
import { FEATURES, findExtension, type Connection } from './extension.js'
import { MAX_AGE } from './history.js'
import { record } from './record.js'
import type { Listed } from './rewind.js'
import { checkSubjects, watch } from './subjects.js'

/**
 * Shows stores, derived values, collections and theme managers in the Redux DevTools extension, under these names.
 *
 * @remarks
 * The state holds a Readable's snapshot, a collection's rows as an array, and a manager's `explainTheme`. A Readable
 * that throws shows as `{ error }`. What JSON cannot hold, such as a Map, a BigInt or a cycle, is shown in a form that
 * it can. A write or a batch is one action, whose type is the names that changed. The last 50 states are kept.
 *
 * Jump, Reset and Revert give plain stores and local collections the very values that they had, and make no action.
 * They leave alone persisted stores, remote collections, worker stores, managers, and a store whose `set` and `update`
 * are hidden. Your own listeners still run, and may write to those. Skip, Dispatch and Import are not offered.
 *
 * With the extension, all that is named counts as observed: a store's `start` runs, and a view loads its rows. Without
 * it, and on a server, nothing is subscribed to. A production build connects too, so guard the call if it should not.
 *
 * @param options - `name` is the connection's name in the extension's list. It defaults to the page's title.
 */
export function inspect(
  subjects: Readonly<Record<string, Subscribable<unknown> | Listed>>,
  options: { name?: string } = {},
): Subscription {
  checkSubjects(subjects)
  const extension = findExtension()
  if (!extension) return toSubscription(undefined)

  return isolate(() => {
    const watched = Object.values(subjects).map(watch)
    const present = derive(() => watched.map(readings => readings.getSnapshot()), { equals: sameItems })
    let connection: Connection | undefined
    let sendChange: (() => void) | undefined
    // It goes first, so that what a store's `start` writes is in the first state.
    const unsubscribe = present.subscribe(() => sendChange?.())
    const end = toSubscription(() => {
      connection?.unsubscribe()
      unsubscribe()
    })
    return orEnd(end, () => {
      connection = extension.connect({ name: options.name, maxAge: MAX_AGE, features: FEATURES })
      sendChange = record(connection, Object.keys(subjects), present)
    })
  })
}
