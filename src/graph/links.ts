import { engine } from './engine.js'
import type { Link, Observer, Source } from './nodes.js'

export function createLink(source: Source, nextRead?: Link): Link {
  return { source, observer: undefined, seen: undefined, serial: 0, previous: undefined, next: undefined, nextRead }
}

export function isObserved(source: Source): boolean {
  return !!(source.listeners ?? source.dependents)
}

/** Whether two values differ by `Object.is`, which is slower than `!==` and disagrees only on NaN and zero. */
export function differ(a: unknown, b: unknown): boolean {
  return b ? a !== b : !Object.is(a, b)
}

/** Puts `link` at the end of the list that starts with `first`, and returns the list's first link. */
function append(first: Link | undefined, link: Link): Link {
  if (!first) return (link.previous = link)
  const last = first.previous!
  last.next = link
  link.previous = last
  first.previous = link
  return first
}

/** Takes `link` out of the list that starts with `first`, and returns the list's first link. */
function remove(first: Link, link: Link): Link | undefined {
  const { previous, next } = link
  const after = next ?? first
  after.previous = previous
  link.previous = link.next = undefined
  if (link === first) return next
  previous!.next = next
  return first
}

/** Call it inside `hold`, and peek the source afterwards, since starting it may write. */
export function attach(link: Link, observer: Observer): void {
  const { source } = link
  const started = isObserved(source)
  link.observer = observer
  if (typeof observer === 'function') {
    link.serial = ++engine.serial
    source.listeners = append(source.listeners, link)
  } else source.dependents = append(source.dependents, link)
  if (!started) source.start()
}

/** Call it inside `hold`, since stopping the source may write. */
export function detach(link: Link): void {
  const { source, observer } = link
  if (!observer) return
  link.observer = undefined
  if (engine.upcoming === link) engine.upcoming = link.next
  if (typeof observer === 'function') source.listeners = remove(source.listeners!, link)
  else source.dependents = remove(source.dependents!, link)
  if (!isObserved(source)) source.stop()
}

/** Passes the leader's warnings on to the observers of `follower`, until the result is called. Use it in a `start`. */
export function relay(leader: Source, follower: Source): () => void {
  const link = createLink(leader)
  attach(link, { markStale: () => follower })
  return () => detach(link)
}
