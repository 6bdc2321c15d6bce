import { hold } from '../graph/scheduler.js'
import { scope, type EffectOwner } from '../graph/scope.js'
import { attach, runDetached, type Link } from '../graph/source.js'
import { monitor, orEnd, toSubscription, type Subscription } from '../graph/subscription.js'
import { Tracker } from '../graph/tracker.js'

type Run = () => void | (() => void)

class Effect extends Tracker implements EffectOwner {
  readonly owner = this
  readonly parent = scope?.owner
  readonly cleanups = new Set<() => void>()
  private readonly body: Run

  private readonly wake = () => {
    // The parent goes first: its next run ends this effect.
    this.parent?.runIfChanged()
    this.execute()
  }

  constructor(run: Run) {
    super()
    this.body = run
    this.live = true
  }

  /** An effect takes its turn among the listeners of each source. */
  protected connect(link: Link): void {
    attach(link, link.source.listeners, this.wake)
  }

  runIfChanged(): void {
    this.parent?.runIfChanged()
    if (this.live && this.changed()) this.execute()
  }

  execute(): void {
    if (this.cleanups.size) this.cleanUp()
    if (!this.live) return
    try {
      const cleanup = this.run(this.body)
      if (cleanup) this.cleanups.add(cleanup)
    } finally {
      // It may have ended itself, and acquired more afterwards.
      if (!this.live) this.cleanUp()
    }
  }

  cleanUp(): void {
    for (const cleanup of this.cleanups) {
      this.cleanups.delete(cleanup)
      runDetached(cleanup)
    }
  }
}

/**
 * Runs `run` now, and again whenever a Readable that it read changes. The function that it returns
 * runs before the next run and at the end. An effect created inside another ends with that run.
 */
export function effect(run: Run): Subscription {
  const created = new Effect(run)
  const end = toSubscription(() =>
    hold(() => {
      monitor?.delete(end)
      created.parent?.cleanups.delete(end)
      created.release()
      created.cleanUp()
    }),
  )
  monitor?.add(end)
  created.parent?.cleanups.add(end)
  return orEnd(end, () => created.execute())
}
