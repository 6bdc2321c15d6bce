import { attachDependent } from './dependents.js'
import { engine } from './engine.js'
import { attach, createLink, detach } from './links.js'
import type { Link, Observer, Place, Reader, Source } from './nodes.js'
import { isNews, traceOf } from './traces.js'

/** A derived value or an effect: it keeps a link for each read of its last run, in order. */
export interface Tracker extends Reader, Place {
  /** What its links are attached with. Undefined while nobody observes it. */
  observer: Observer | undefined
  /** How far its run has come. The links after that are left from the run before. */
  cursor: Place
}

/** How far a read looks for its link, past those of a branch that is no longer taken. */
const LOOKAHEAD = 4

/** Takes the link to `source` out of the few after `passed`, if it is among them. */
function takeLink(passed: Link | undefined, source: Source): Link | undefined {
  for (let steps = 0; passed !== undefined && steps < LOOKAHEAD; steps++) {
    const link: Link | undefined = passed.nextRead
    if (link !== undefined && link.source === source) {
      passed.nextRead = link.nextRead
      return link
    }
    passed = link
  }
}

/** Puts a link to `source` after `cursor`, before those that a later read may yet want. */
function insertLink(cursor: Place, source: Source): Link {
  const link = takeLink(cursor.nextRead, source) ?? createLink(source)
  link.nextRead = cursor.nextRead
  cursor.nextRead = link
  return link
}

function connect(link: Link, observer: Observer) {
  if (typeof observer === 'function') attach(link, observer)
  else attachDependent(link, observer)
}

/** The present value of a link's source. */
function follow(tracker: Tracker, link: Link): unknown {
  const { source } = link
  if (link.observer === undefined && tracker.observer !== undefined) connect(link, tracker.observer)
  const value = tracker.server === true ? source.peekServer() : source.peek()
  if (source.outside === true) tracker.outside = true
  return value
}

/** Reads `source` as a dependency. Most runs read what the last one did, and so allocate nothing. */
export function track<T>(tracker: Tracker, source: Source<T>): T {
  let link = tracker.cursor.nextRead
  if (link === undefined || link.source !== source) link = insertLink(tracker.cursor, source)
  tracker.cursor = link
  const value = follow(tracker, link)
  link.seen = tracker.observer === undefined ? traceOf(value) : value
  return value as T
}

/** Ends a run: what it did not read is a dependency no more. */
export function dropUnread({ cursor }: Tracker): void {
  const unread = cursor.nextRead
  cursor.nextRead = undefined
  for (let link = unread; link !== undefined; link = link.nextRead) detach(link)
}

/** Ends a run that threw. If it had read nothing, it keeps the dependencies of the run before, or it would never run again. */
export function dropUnreadAfterError(tracker: Tracker): void {
  if (tracker.cursor !== tracker) dropUnread(tracker)
  // Some of those may still be marked.
  else engine.generation++
}

/** Detaches the links of a tracker that is observed no more. It keeps them, for its checks. */
export function detachAll(tracker: Tracker): void {
  for (let link = tracker.nextRead; link !== undefined; link = link.nextRead) {
    link.seen = traceOf(link.seen)
    detach(link)
  }
}

/** Checks in reading order, so that a branch that is no longer taken is never evaluated. */
export function hasChanged(tracker: Tracker): boolean {
  for (let link = tracker.nextRead; link !== undefined; link = link.nextRead) {
    if (isNews(link, follow(tracker, link))) return true
  }
  return false
}

/** Whether the last runs of two trackers read the same values. */
export function sawTheSame(one: Tracker, other: Tracker): boolean {
  let [a, b] = [one.nextRead, other.nextRead]
  while (a && b && Object.is(traceOf(a.seen), traceOf(b.seen))) {
    a = a.nextRead
    b = b.nextRead
  }
  return !a && !b
}
