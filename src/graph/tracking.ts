import { attachDependent, attachListener, createLink, detach } from './links.js'
import type { Link, Observer, Reader, Source } from './nodes.js'
import { isNews, traceOf } from './traces.js'

/** A derived value or an effect: it keeps a link for each read of its last run, in order. */
export interface Tracker extends Reader {
  /** What its links are attached with. Undefined while nobody observes it. */
  observer: Observer | undefined
  firstRead: Link | undefined
  /** During a run, the link of the latest read. Those after it are left from the run before. */
  cursor: Link | undefined
}

/** How far a read looks for its link, past those of a branch that is no longer taken. */
const LOOKAHEAD = 4

/** Takes the link to `source` out of the few after `passed`, if it is among them. */
function takeLink(passed: Link | undefined, source: Source): Link | undefined {
  for (let steps = 0; passed !== undefined && steps < LOOKAHEAD; steps++) {
    const link: Link | undefined = passed.nextRead
    if (link?.source === source) {
      passed.nextRead = link.nextRead
      return link
    }
    passed = link
  }
}

/** Puts a link to `source` before `expected`, which a later read may yet want. */
function insertLink(tracker: Tracker, source: Source, expected: Link | undefined): Link {
  const link = takeLink(expected, source) ?? createLink(source)
  link.nextRead = expected
  setNextLink(tracker, link)
  return link
}

function connect(tracker: Tracker, link: Link) {
  const { observer } = tracker
  if (observer === undefined) return
  if (typeof observer === 'function') attachListener(link, observer)
  else attachDependent(link, observer)
}

/** The link that the last run made at the point where this run is. */
function nextLink({ cursor, firstRead }: Tracker) {
  return cursor === undefined ? firstRead : cursor.nextRead
}

function setNextLink(tracker: Tracker, link: Link | undefined) {
  if (tracker.cursor === undefined) tracker.firstRead = link
  else tracker.cursor.nextRead = link
}

/** Reads `source` as a dependency. Most runs read what the last one did, and so allocate nothing. */
export function track<T>(tracker: Tracker, source: Source<T>): T {
  let link = nextLink(tracker)
  if (link === undefined || link.source !== source) link = insertLink(tracker, source, link)
  tracker.cursor = link
  if (link.observer === undefined) connect(tracker, link)
  let value: T
  if (tracker.server === true) value = source.peekServer()
  // The check that led here has refreshed most sources. Going round `peek` keeps this small enough for V8 to inline.
  else value = source.isFresh?.() === true ? source.outcome! : source.peek()
  if (source.outside === true) tracker.outside = true
  link.seen = tracker.observer === undefined ? traceOf(value) : value
  return value
}

/** Ends a run: what it did not read is a dependency no more. */
export function dropUnread(tracker: Tracker): void {
  const unread = nextLink(tracker)
  if (unread !== undefined) setNextLink(tracker, undefined)
  tracker.cursor = undefined
  if (unread !== undefined) detachFrom(unread)
}

/** Detaches a link and those that were read after it. */
export function detachFrom(first: Link | undefined): void {
  for (let link = first; link !== undefined; link = link.nextRead) {
    link.seen = traceOf(link.seen)
    detach(link)
  }
}

/** Checks in reading order, so that a branch that is no longer taken is never evaluated. */
export function hasChanged(tracker: Tracker): boolean {
  for (let link = tracker.firstRead; link !== undefined; link = link.nextRead) {
    const { source } = link
    if (link.observer === undefined) connect(tracker, link)
    const value = tracker.server === true ? source.peekServer() : source.peek()
    if (source.outside === true) tracker.outside = true
    if (isNews(link, value)) return true
  }
  return false
}

/** Whether the last runs of two trackers read the same values. */
export function sawTheSame(one: Tracker, other: Tracker): boolean {
  let [a, b] = [one.firstRead, other.firstRead]
  while (a && b && Object.is(traceOf(a.seen), traceOf(b.seen))) {
    a = a.nextRead
    b = b.nextRead
  }
  return !a && !b
}
