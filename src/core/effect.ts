import { hold } from './scheduler.js'
import { scope, type EffectOwner } from './scope.js'
import { runDetached } from './source.js'
import { monitor, orEnd, toSubscription, type Subscription } from './subscription.js'
import { Tracker } from './tracker.js'

/**
 * Runs `run` now, and again whenever a Readable that it read changes. The function that it returns
 * runs before the next run and at the end. An effect created inside another ends with that run.
 */
export function effect(run: () => void | (() => void)): Subscription {
  const parent = scope?.owner
  const cleanups = new Set<() => void>()

  function cleanUp() {
    for (const cleanup of cleanups) {
      cleanups.delete(cleanup)
      runDetached(cleanup)
    }
  }

  function execute() {
    if (cleanups.size) cleanUp()
    if (!tracker.live) return
    try {
      const cleanup = tracker.run(run)
      if (cleanup) cleanups.add(cleanup)
    } finally {
      // It may have ended itself, and acquired more afterwards.
      if (!tracker.live) cleanUp()
    }
  }

  const owner: EffectOwner = {
    cleanups,
    runIfChanged() {
      // The parent goes first: its next run ends this effect.
      parent?.runIfChanged()
      if (tracker.live && tracker.changed()) execute()
    },
  }
  const tracker = new Tracker(() => {
    parent?.runIfChanged()
    if (tracker.live) execute()
  })
  tracker.owner = owner
  tracker.live = true

  const end = toSubscription(() =>
    hold(() => {
      monitor?.delete(end)
      parent?.cleanups.delete(end)
      tracker.release()
      cleanUp()
    }),
  )
  monitor?.add(end)
  parent?.cleanups.add(end)
  return orEnd(end, execute)
}
