import { useEffect, useMemo } from 'react'
import { follow } from '../state/bind.js'
import { createBinding, type BindOptions } from '../state/binding.js'
import { isolate, type Subscribable } from '../graph/index.js'
import { inBrowser } from '../storage/index.js'
import { useLatest } from './use-latest.js'

/**
 * Calls the latest `listener` with each change of `source`, without rendering. A change between
 * the render and the effect, or while the component was hidden, is reported too.
 */
export function useBind<T>(
  source: Subscribable<T>,
  listener: (value: T, previous: T) => void,
  options: BindOptions = {},
): void {
  const { owner, signal, once, schedule } = options
  const latestListener = useLatest(listener)
  const latestSchedule = useLatest(schedule)
  // It outlives the effect, which StrictMode and Activity run more than once.
  const progress = useMemo(
    () => ({ value: inBrowser() ? isolate(() => source.getSnapshot()) : undefined, fired: false }),
    [source],
  )

  useEffect(() => {
    if (once && progress.fired) return
    const call = (value: T, previous: T) => {
      progress.fired = true
      latestListener.current(value, previous)
    }
    const defer = (run: () => void) => {
      const place = latestSchedule.current
      return place ? place(run) : run()
    }
    return follow(source, createBinding(call, { owner, signal, once, schedule: defer }), progress)
  }, [source, progress, owner, signal, once, latestListener, latestSchedule])
}
