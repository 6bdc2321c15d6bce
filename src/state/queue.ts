import { toReadable, Variable, write, type Readable } from '../graph/index.js'
import { Retained } from './retain.js'

/** Reasons to skip a task. They are checked when its turn comes. */
export interface TaskOptions {
  /** Skips the task if aborted. Abort it in a component's cleanup to skip what that component asked for. */
  signal?: AbortSignal
  /** Held weakly. Skips the task if it has been collected. The owner holds the task, so the task may refer to it. */
  owner?: object
  /** Skips the task if it returns false. */
  isCurrent?: () => boolean
}

/** What became of a task. */
export type TaskResult<T> = { status: 'done'; value: T } | { status: 'skipped' }

/** Runs one task at a time, in order. */
export interface Queue {
  /**
   * Adds a task, and gives what became of it.
   *
   * @remarks
   * - A task starts in a later microtask, never inside `run`, and is not interrupted once it has started.
   * - Its failure rejects only its own promise.
   * - A task must not await its own queue.
   */
  run: <T>(task: () => T, options?: TaskOptions) => Promise<TaskResult<Awaited<T>>>
  /** How many tasks are waiting or running. */
  pending: Readable<number>
}

type Task<T> = Retained<{ task: () => T; isCurrent: (() => boolean) | undefined }>

async function takeTurn<T>(held: Task<T>, signal: AbortSignal | undefined): Promise<TaskResult<Awaited<T>>> {
  const entry = held.get()
  held.release()
  if (!entry || signal?.aborted || (entry.isCurrent && !entry.isCurrent())) return { status: 'skipped' }
  return { status: 'done', value: await entry.task() }
}

/** Creates a queue that runs asynchronous tasks one at a time and skips those no longer wanted. */
export function createQueue(): Queue {
  const pending = new Variable(0)
  let tasks = 0
  let tail: Promise<unknown> = Promise.resolve()

  function publish() {
    try {
      write(pending, tasks)
    } catch (error) {
      // A listener of `pending` threw. That is no failure of the task, so it is reported apart.
      queueMicrotask(() => {
        throw error
      })
    }
  }

  function add<T>(held: Task<T>, signal: AbortSignal | undefined) {
    const turn = tail
      .then(() => takeTurn(held, signal))
      .finally(() => {
        tasks--
        publish()
      })
    tasks++
    tail = turn.then(ignore, ignore)
    publish()
    // The queue has handled `turn`. A promise of the caller's own still reports an unhandled failure.
    return turn.then(result => result)
  }

  return {
    pending: toReadable(pending),
    run: (task, { signal, owner, isCurrent } = {}) => add(new Retained({ task, isCurrent }, owner), signal),
  }
}

function ignore() {}
