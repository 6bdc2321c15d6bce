import { engine } from './engine.js'
import type { Link, Observer, Source } from './nodes.js'

export function createLink(source: Source): Link {
  // Every field is in the literal, or V8 would keep the later ones in a second allocation.
  return {
    source,
    observer: undefined,
    seen: undefined,
    serial: 0,
    nextRead: undefined,
    previous: undefined,
    next: undefined,
  }
}

export function isObserved(source: Source): boolean {
  return source.dependents !== undefined || source.listeners !== undefined
}

/** The first link of the list that is for this kind of observer. */
function getFirst(source: Source, observer: Observer) {
  return typeof observer === 'function' ? source.listeners : source.dependents
}

function setFirst(source: Source, observer: Observer, link: Link | undefined) {
  if (typeof observer === 'function') source.listeners = link
  else source.dependents = link
}

/** Call it inside `hold`, and peek the source afterwards, since starting it may write. */
export function attach(link: Link, observer: Observer): void {
  const { source } = link
  const first = getFirst(source, observer)
  link.observer = observer
  link.serial = ++engine.serial
  if (first !== undefined) {
    link.previous = first.previous
    first.previous!.next = link
    first.previous = link
    return
  }
  const wasObserved = isObserved(source)
  link.previous = link
  setFirst(source, observer, link)
  if (!wasObserved) source.start()
}

/** Call it inside `hold`, since stopping the source may write. */
export function detach(link: Link): void {
  const { source, observer, previous, next } = link
  if (observer === undefined) return
  if (engine.upcoming === link) engine.upcoming = next
  link.observer = link.previous = link.next = undefined
  const first = getFirst(source, observer)!
  const follower = next ?? first
  if (follower !== link) follower.previous = previous
  if (first === link) setFirst(source, observer, next)
  else previous!.next = next
  if (!isObserved(source)) source.stop()
}
