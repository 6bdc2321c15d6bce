import { engine } from './engine.js'
import type { Source } from './nodes.js'
import { notify } from './notify.js'
import { createSource } from './source.js'

/** Makes every derived value that rests on outside state check its sources when it is next read. */
export function doubtOutside(): void {
  engine.outsideAt = ++engine.clock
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

  function changed() {
    // One change out there may have moved several sources, of which we hear one at a time.
    doubtOutside()
    notify(source)
  }

  function start() {
    const stop = watch(changed)
    source.peek()
    watched = true
    return () => {
      watched = false
      stop()
    }
  }

  const source = createSource(() => peek(watched), peekServer, start)
  source.outside = true
  return source
}
