import { engine } from './engine.js'
import type { Dependent, Link, Listener, Observer, Source } from './nodes.js'

export function createLink(source: Source): Link {
  // Every field is in the literal, or V8 would keep the later ones in a second allocation.
  const link: Link = {
    source,
    observer: undefined,
    seen: undefined,
    serial: 0,
    previous: undefined!,
    next: undefined!,
    nextRead: undefined,
  }
  link.previous = link.next = link
  return link
}

export function isObserved(source: Source): boolean {
  return source.observers > 0
}

/** Call it inside `hold`, and peek the source afterwards, since starting it may write. */
function attach(link: Link, head: Link, observer: Observer) {
  link.observer = observer
  link.serial = ++engine.serial
  link.next = head
  link.previous = head.previous
  head.previous.next = link
  head.previous = link
  if (!link.source.observers++) link.source.start()
}

export function attachListener(link: Link, listener: Listener): void {
  link.source.listeners ??= createLink(link.source)
  attach(link, link.source.listeners, listener)
}

export function attachDependent(link: Link, dependent: Dependent): void {
  link.source.dependents ??= createLink(link.source)
  attach(link, link.source.dependents, dependent)
}

/** Call it inside `hold`, since stopping the source may write. */
export function detach(link: Link): void {
  if (!link.observer) return
  if (engine.upcoming === link) engine.upcoming = link.next
  link.observer = undefined
  link.previous.next = link.next
  link.next.previous = link.previous
  link.previous = link.next = link
  if (!--link.source.observers) link.source.stop()
}

/** Passes the leader's warnings on to the observers of `follower`, until the result is called. Use it in a `start`. */
export function relay(leader: Source, follower: Source): () => void {
  const link = createLink(leader)
  attachDependent(link, { markStale: () => follower })
  return () => detach(link)
}
