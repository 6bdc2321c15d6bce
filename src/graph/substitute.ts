import { Computed } from './computed.js'
import { engine } from './engine.js'
import type { Reader, Source } from './nodes.js'
import { isolate } from './scope.js'

/** Gets a source that was read and its value, and gives the value to use. */
export type Substitute = (source: Source, value: unknown) => unknown

function readBy<T>(work: () => T, read: (source: Source, outer: Reader) => unknown): T {
  const outer = engine.reader!
  const noteUntracked = () => outer.noteUntracked?.()
  return isolate(work, { server: outer.server, noteUntracked, read: source => read(source, outer) as never })
}

/**
 * Runs `work`, inside a derived value, with other values than its sources hold. They stay its dependencies.
 * The derived values that it reads are left as they are, since others share them.
 */
export function withSubstitutes<T>(work: () => T, substitute: Substitute): T {
  // The server's result is not the browser's just because the sources hold the same.
  engine.reader!.noteUntracked?.()
  return readBy(work, (source, outer) => substitute(source, outer.read(source)))
}

/** Runs `work`, inside a derived value, so that the derived values that it reads itself are computed afresh, as part of it. */
export function inline<T>(work: () => T): T {
  return readBy(work, (source, outer) =>
    source instanceof Computed ? isolate(source.compute, outer) : outer.read(source),
  )
}
