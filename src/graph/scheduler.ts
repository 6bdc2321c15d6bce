import { engine } from './engine.js'
import { advise } from './fault.js'
import type { Job } from './nodes.js'

declare const process: { env: { NODE_ENV?: string } }

const loopAdvice = () =>
  process.env.NODE_ENV !== 'production' &&
  'A listener, effect or derived value keeps changing what it depends on. Write only when the value is not yet what it should be.'

const MAX_ROUNDS = 1000
/** Stops a loop that multiplies its events before it fills the heap. */
const MAX_ROUNDS_TIMES_JOBS = 1e7

export function enqueue(job: Job): void {
  if (job.queued !== true) engine.queue.push(job)
  job.queued = true
}

/** Keeps an error for the outermost write to throw once everyone has been served. */
export function report(error: unknown): void {
  engine.errors.push(error)
}

/** Ends a stretch of being busy: delivers the queue, round by round, and throws what was reported. */
export function finish(): void {
  for (let round = 1; engine.queue.length; round++) {
    const jobs = engine.queue
    engine.queue = []
    const looping = round > MAX_ROUNDS || round * jobs.length > MAX_ROUNDS_TIMES_JOBS
    for (const job of jobs) {
      job.queued = false
      try {
        if (looping === false) job.deliver()
      } catch (error) {
        report(error)
      }
    }
    if (looping) {
      engine.generation++
      report(advise('Updates loop and never settle', loopAdvice))
    }
  }
  engine.busy = false
  if (!engine.errors.length) return
  const errors = engine.errors.splice(0)
  throw errors.length > 1 ? AggregateError(errors, 'Several listeners threw') : errors[0]
}

/** Runs `work` and delivers its writes afterwards, also when it throws. */
export function hold<T>(work: () => T): T {
  if (engine.busy) return work()
  let result!: T
  engine.busy = true
  try {
    result = work()
  } catch (error) {
    report(error)
  }
  finish()
  return result
}

/** Gives `deliver` a turn in the next round. */
export function schedule(deliver: () => void): void {
  hold(() => enqueue({ deliver }))
}
