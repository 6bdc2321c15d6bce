import { createSource, notify, tick, type Source } from './source.js'

/** Whether a value was read that can change without a write. Cached derived values distrust it. */
let unwatched = false

export function readUnwatched(): void {
  unwatched = true
}

export function expireUnwatched(): void {
  if (unwatched) tick()
  unwatched = false
}

/**
 * A source for state that lives elsewhere. It runs `watch` only while observed; the rest of the
 * time, each read must ask afresh, and `peek` is told which is the case.
 */
export function createOutsideSource<T>(
  peek: (watched: boolean) => T,
  peekServer: () => T,
  watch: (changed: () => void) => () => void,
): Source<T> {
  let watched = false
  const source: Source<T> = createSource(
    () => {
      if (!watched) readUnwatched()
      return peek(watched)
    },
    peekServer,
    () => {
      const stop = watch(() => notify(source))
      source.peek()
      watched = true
      return () => {
        watched = false
        readUnwatched()
        stop()
      }
    },
  )
  return source
}
