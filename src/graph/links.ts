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

/** Adds a link to the end of a list, and returns the list's first. */
function append(link: Link, first = link): Link {
  link.previous = first.previous
  if (first !== link) first.previous!.next = link
  first.previous = link
  return first
}

/** Takes a link out of a list, and returns the list's first. */
function remove(link: Link, first: Link): Link | undefined {
  const { previous, next } = link
  const follower = next ?? first
  follower.previous = previous
  link.previous = link.next = undefined
  if (first === link) return next
  previous!.next = next
  return first
}

/** Call it inside `hold`, and peek the source afterwards, since starting it may write. */
export function attach(link: Link, observer: Observer): void {
  const { source } = link
  const wasObserved = isObserved(source)
  if (typeof observer === 'function') source.listeners = append(link, source.listeners)
  else source.dependents = append(link, source.dependents)
  link.observer = observer
  link.serial = ++engine.serial
  if (!wasObserved) source.start()
}

/** Call it inside `hold`, since stopping the source may write. */
export function detach(link: Link): void {
  const { source, observer } = link
  if (observer === undefined) return
  if (engine.upcoming === link) engine.upcoming = link.next
  if (typeof observer === 'function') source.listeners = remove(link, source.listeners!)
  else source.dependents = remove(link, source.dependents!)
  link.observer = undefined
  if (!isObserved(source)) source.stop()
}
