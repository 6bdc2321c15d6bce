import { fault } from './fault.js'

/** Something that has listeners to call. */
export interface Job {
  queued: boolean
  /** The next in the queue. Linking the jobs spares each write the allocation of an array. */
  after?: Job | undefined
  deliver(): void
}

const MAX_ROUNDS = 1000
/** Stops a loop that multiplies its events before it fills the heap. */
const MAX_ROUNDS_TIMES_JOBS = 1e7

let first: Job | undefined
let last: Job | undefined
let length = 0
let errors: unknown[] = []
/** Whether a caller further up will deliver what is queued. */
export let busy = false

/** Goes up when a loop is cut short. What was queued in an earlier generation is queued no more. */
export let generation = 1

export function enqueue(job: Job): void {
  job.queued = true
  last = length++ ? (last!.after = job) : (first = job)
}

/** Keeps an error for the outermost write to throw once everyone has been served. */
export function report(error: unknown): void {
  errors.push(error)
}

/** Delivers what is queued, unless a caller further up is going to. */
export function flush(): void {
  if (busy) return
  busy = true
  for (let round = 1; first; round++) {
    const looping = round > MAX_ROUNDS || round * length > MAX_ROUNDS_TIMES_JOBS
    let next: Job | undefined = first
    first = last = undefined
    length = 0
    while (next) {
      const job: Job = next
      next = job.after
      job.after = undefined
      job.queued = false
      try {
        if (!looping) job.deliver()
      } catch (error) {
        report(error)
      }
    }
    if (looping) {
      generation++
      report(fault('loop', 'Updates loop and never settle'))
    }
  }
  busy = false
  if (errors.length) {
    const thrown = errors
    errors = []
    throw thrown.length > 1 ? AggregateError(thrown, 'Several listeners threw') : thrown[0]
  }
}

/** Runs `work` and delivers its writes afterwards, also when it throws. */
export function hold<T>(work: () => T): T {
  if (busy) return work()
  let result!: T
  busy = true
  try {
    result = work()
  } catch (error) {
    report(error)
  }
  busy = false
  flush()
  return result
}
