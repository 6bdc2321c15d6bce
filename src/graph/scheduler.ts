import { engine } from './engine.js'
import { fault } from './fault.js'
import type { Job } from './nodes.js'

const MAX_ROUNDS = 1000
/** Stops a loop that multiplies its events before it fills the heap. */
const MAX_ROUNDS_TIMES_JOBS = 1e7

export function enqueue(job: Job): void {
  job.queued = true
  if (engine.lastJob) engine.lastJob.nextJob = job
  else engine.firstJob = job
  engine.lastJob = job
  engine.jobs++
}

/** Keeps an error for the outermost write to throw once everyone has been served. */
export function report(error: unknown): void {
  engine.errors ??= []
  engine.errors.push(error)
}

/** What a round's listeners queue makes the next round. */
function deliverRounds() {
  for (let round = 1; engine.firstJob; round++) {
    const looping = round > MAX_ROUNDS || round * engine.jobs > MAX_ROUNDS_TIMES_JOBS
    let next: Job | undefined = engine.firstJob
    engine.firstJob = engine.lastJob = undefined
    engine.jobs = 0
    while (next) {
      const job: Job = next
      next = job.nextJob
      job.nextJob = undefined
      job.queued = false
      try {
        if (!looping) job.deliver()
      } catch (error) {
        report(error)
      }
    }
    if (looping) {
      engine.generation++
      report(fault('loop', 'Updates loop and never settle'))
    }
  }
}

/** Ends a stretch of being busy: delivers what is queued, and throws what was reported. */
export function finish(): void {
  try {
    if (engine.firstJob) deliverRounds()
  } finally {
    engine.busy = false
  }
  const { errors } = engine
  if (errors) {
    engine.errors = undefined
    throw errors.length > 1 ? AggregateError(errors, 'Several listeners threw') : errors[0]
  }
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
  hold(() => enqueue({ queued: false, nextJob: undefined, deliver }))
}
