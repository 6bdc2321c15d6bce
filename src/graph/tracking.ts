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
  for (let steps = 0; passed && steps < LOOKAHEAD; steps++) {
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
  if (tracker.cursor) tracker.cursor.nextRead = link
  else tracker.firstRead = link
  return link
}

function attach(link: Link, observer: Observer) {
  if (typeof observer === 'function') attachListener(link, observer)
  else attachDependent(link, observer)
}

function peekThrough(tracker: Tracker, link: Link): unknown {
  const { source } = link
  if (tracker.observer && !link.observer) attach(link, tracker.observer)
  const value = tracker.server ? source.peekServer() : source.peek()
  if (source.outside) tracker.outside = true
  return value
}

/** Reads `source` as a dependency. Most runs read what the last one did, and so allocate nothing. */
export function track<T>(tracker: Tracker, source: Source<T>): T {
  const expected = tracker.cursor ? tracker.cursor.nextRead : tracker.firstRead
  const link = expected?.source === source ? expected : insertLink(tracker, source, expected)
  tracker.cursor = link
  const value = peekThrough(tracker, link)
  link.seen = tracker.observer ? value : traceOf(value)
  return value as T
}

/** Ends a run: what it did not read is a dependency no more. */
export function dropUnread(tracker: Tracker): void {
  const { cursor } = tracker
  tracker.cursor = undefined
  const unread = cursor ? cursor.nextRead : tracker.firstRead
  if (!unread) return
  if (cursor) cursor.nextRead = undefined
  else tracker.firstRead = undefined
  detachFrom(unread)
}

/** Detaches a link and those that were read after it. */
export function detachFrom(first: Link | undefined): void {
  for (let link = first; link; link = link.nextRead) {
    link.seen = traceOf(link.seen)
    detach(link)
  }
}

/** Checks in reading order, so that a branch that is no longer taken is never evaluated. */
export function hasChanged(tracker: Tracker): boolean {
  for (let link = tracker.firstRead; link; link = link.nextRead) {
    if (isNews(link, peekThrough(tracker, link))) return true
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
