import { checkForCopies } from './copies.js'
import { engine } from './engine.js'
import type { Reader, Source } from './nodes.js'
import { report } from './scheduler.js'

/** Runs outside code apart from whichever derived value or effect is running: under no reader, or under the one given. */
export function isolate<T>(work: () => T, reader?: Reader): T {
  const outer = engine.reader
  engine.reader = reader
  try {
    return work()
  } finally {
    engine.reader = outer
  }
}

/** Isolates a `start`, a cleanup or a listener, whose error must not stop the work that called it. Call it inside `hold`. */
export function runDetached(callback: unknown): unknown {
  try {
    if (typeof callback === 'function') return isolate(callback as () => unknown)
  } catch (error) {
    report(error)
  }
}

/** The current value, as a dependency of whatever is running. */
export function read<T>(source: Source<T>): T {
  const { reader } = engine
  if (reader !== undefined) return reader.read(source)
  checkForCopies?.()
  return source.peek()
}

/** Whether a derived value or an effect is running. */
export function isReading(): boolean {
  return !!engine.reader
}

/** Whether what is running computes a server snapshot. */
export function isReadingServer(): boolean {
  return !!engine.reader?.server
}

/** A reader that makes no links. */
function onlooker({ server, owner }: Partial<Reader>, noteUntracked: () => void): Reader {
  function peek<T>(source: Source<T>) {
    noteUntracked()
    return server ? source.peekServer() : source.peek()
  }
  return { server, owner, noteUntracked, read: peek }
}

/** Runs `fn` without making what it reads a dependency of the surrounding `derive` or `effect`. */
export function untrack<T>(fn: () => T): T {
  const outer = engine.reader
  if (!outer) return fn()
  return isolate(
    fn,
    onlooker(outer, () => outer.noteUntracked?.()),
  )
}

/** Runs `work` so that whatever it reads gives its server snapshot, and calls `onRead` for each such read. */
export function withServerSnapshots<T>(work: () => T, onRead: () => void): T {
  return isolate(work, onlooker({ server: true }, onRead))
}
