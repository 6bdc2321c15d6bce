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

/** Puts a job at the end of the queue, unless it is in it. */
export function enqueue(job: Job): void {
  const { lastJob } = engine
  if (job.nextJob !== undefined || job === lastJob) return
  if (lastJob === undefined) engine.firstJob = job
  else lastJob.nextJob = job
  engine.lastJob = job
  engine.jobs++
}

function dequeue(): Job {
  const job = engine.firstJob!
  engine.firstJob = job.nextJob
  job.nextJob = undefined
  if (--engine.jobs === 0) engine.lastJob = undefined
  return job
}

/** Keeps an error for the outermost write to throw once everyone has been served. */
export function report(error: unknown): void {
  engine.errors.push(error)
}

/** Delivers the queue, round by round. */
function drain() {
  for (let round = 1; engine.jobs > 0; round++) {
    const looping = round > MAX_ROUNDS || round * engine.jobs > MAX_ROUNDS_TIMES_JOBS
    for (let left = engine.jobs; left > 0; left--) {
      const job = dequeue()
      try {
        if (looping === false) job.deliver()
      } catch (error) {
        report(error)
      }
    }
    if (looping) report(advise('Updates loop and never settle. Listeners missed the last value', loopAdvice))
  }
}

/** Runs `work`, on `self` if that is given. Then it delivers the writes, also if `work` threw, and throws what was reported. */
export function hold<T, Self = void>(work: (this: Self) => T, self?: Self): T {
  if (engine.busy === true) return work.call(self!)
  const { errors } = engine
  let result!: T
  engine.busy = true
  try {
    try {
      result = work.call(self!)
    } catch (error) {
      report(error)
    }
    if (engine.jobs > 0) drain()
    if (errors.length > 0) throw errors.length > 1 ? AggregateError(errors, 'Several listeners threw') : errors[0]
  } catch (error) {
    engine.errors = []
    engine.generation++
    throw error
  } finally {
    engine.busy = false
  }
  return result
}

/** Gives `deliver` a turn in the next round. */
export function schedule(deliver: () => void): void {
  hold(() => enqueue({ nextJob: undefined, deliver }))
}
