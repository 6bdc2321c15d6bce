import { engine } from './engine.js'
import type { Link, Listener, Owner, Place, Source } from './nodes.js'
import { runDetached } from './scope.js'
import { hold } from './scheduler.js'
import { hasRoom } from './stack.js'
import { noteClosed, noteOpened, orEnd, toSubscription, type Subscription } from './subscription.js'
import { dropUnread, dropUnreadAfterError, hasChanged, track, type Tracker } from './tracking.js'

/** The body of an effect. It may return a cleanup. */
type Run = () => void | (() => void)

class Effect implements Tracker, Owner {
  readonly owner = this
  readonly parent = engine.reader?.owner
  /** What ends the effects inside it, and then its own cleanup. */
  cleanups: Set<() => void> | undefined
  /** The parent's `cleanups` in the run that made this effect. */
  siblings: Set<() => void> | undefined

  outside = false
  nextRead: Link | undefined
  cursor: Place = this
  /** An effect takes its turn among the listeners of each source. Undefined once it has ended. */
  observer: Listener | undefined = () => {
    // The parent goes first: its next run ends this effect.
    this.parent?.runIfChanged()
    // If that run has begun and this effect is still here, the stack ran out as it was being ended.
    if (this.parent?.cleanups !== this.siblings) this.end()
    else this.execute()
  }
  readonly server = false

  private readonly body: Run
  /** The time of the last check, which spares its many children one each. */
  private checkedAt = -1

  constructor(body: Run) {
    this.body = body
  }

  read<T>(source: Source<T>): T {
    return track(this, source)
  }

  runIfChanged(): void {
    if (this.checkedAt === engine.clock) return
    this.checkedAt = engine.clock
    this.parent?.runIfChanged()
    if (!this.hasEnded() && hasChanged(this)) this.execute()
  }

  execute(): void {
    this.cleanUp()
    if (this.hasEnded()) return
    const { body } = this
    const outer = engine.reader
    engine.reader = this.cursor = this
    try {
      const cleanup = body()
      if (cleanup !== undefined) addCleanup(this, cleanup)
      dropUnread(this)
    } catch (error) {
      if (hasRoom()) dropUnreadAfterError(this)
      throw error
    } finally {
      engine.reader = outer
      // It may have ended itself, and acquired more afterwards.
      if (this.hasEnded()) this.end()
    }
  }

  end(): void {
    this.observer = undefined
    this.cursor = this
    dropUnread(this)
    this.cleanUp()
  }

  private hasEnded() {
    return this.observer === undefined
  }

  private cleanUp() {
    const { cleanups } = this
    if (cleanups === undefined) return
    this.cleanups = undefined
    cleanups.forEach(runDetached)
  }
}

function addCleanup(owner: Owner, cleanup: () => void) {
  owner.cleanups ??= new Set()
  return owner.cleanups.add(cleanup)
}

/**
 * Runs `run` now, and again whenever a Readable that it read changes.
 *
 * @remarks
 * - `run` may return a cleanup, which is called before the next run and at the end.
 * - An effect that is created inside another ends with that run.
 * - It tracks reads as `derive` does.
 */
export function effect(run: Run): Subscription {
  const created = new Effect(run)
  const end = toSubscription(() => {
    noteClosed(end)
    created.parent?.cleanups?.delete(end)
    hold(() => created.end())
  })
  noteOpened(end)
  if (created.parent) created.siblings = addCleanup(created.parent, end)
  return orEnd(end, () => created.execute())
}
