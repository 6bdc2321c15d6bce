import {
  createComputed,
  isReadingServer,
  read,
  toFallible,
  type Equals,
  type Readable,
  type Source,
} from '../../graph/index.js'
import { MissingEntityError } from '../model/missing.js'
import { computeView, selecting, type Memory, type View } from '../model/view.js'
import { sameInOrder } from '../same-in-order.js'
import { now } from './requests.js'

/**
 * A `View` whose rows may still be on their way. Its `status` narrows the type of `data`.
 *
 * @remarks
 * - `ready`: the row is there.
 * - `loading`: it is on its way. `data` is the last good data, if any.
 * - `failed`: its load rejected. `data` is the last good data, if any, and the view also has `error` and `retry()`.
 * - `stale`: it is gone, and `data` is the last good data that the view had.
 * - `missing`: it is gone and the view never had data, the server has no such row, or the id is undefined or null.
 */
export type RemoteView<Data> =
  | View<Data>
  | { readonly status: 'loading'; readonly data: Data | undefined }
  | { readonly status: 'failed'; readonly data: Data | undefined; readonly error: unknown; readonly retry: () => void }

export const LOADING = { status: 'loading' } as const
export const GONE = { status: 'stale' } as const

/** Why a row is not there: a view, but for its data. */
export type Absence = typeof LOADING | typeof GONE | { status: 'failed'; error: unknown; retry: () => void }

/** The error of a remote collection's `require`. It reaches a view also through derived values, whose reads do not. */
export class AbsentRowError extends MissingEntityError {
  // Private, so that a logged error does not drag the collection along.
  readonly #tellView: () => void

  constructor(id: unknown, tellView: () => void) {
    super(id)
    this.#tellView = tellView
  }

  /** Tells the running view which collection lacks the row, and how to ask why. */
  tellView(): void {
    this.#tellView()
  }
}

/** What a view, plain or remote, knows of the remote rows that it has read. */
interface Reading extends Memory {
  /** The dates of `clear` of their collections. */
  clears?: Set<Source<number>>
  /** When it last had data. */
  goodAt?: number
  /** For each row that the last run required: why that is absent, or may be wrong. Only a remote view asks. */
  questions?: (() => Absence | undefined)[]
}

let running: Reading | undefined

/** Tells the running view, if there is one, that it has read a collection. */
export function noteRead(clearedAt: Source<number>, question?: () => Absence | undefined): void {
  if (!running) return
  ;(running.clears ??= new Set()).add(clearedAt)
  if (question) running.questions?.push(question)
}

function runSelect<Data>(ready: () => View<Data>, reading: Reading) {
  const outer = running
  let view: View<Data> | undefined
  try {
    running = reading
    view = ready()
  } catch (error) {
    if (!(error instanceof MissingEntityError)) throw error
    reading.questions?.splice(0)
    if (error instanceof AbsentRowError) error.tellView()
  } finally {
    running = outer
  }
  if (isReadingServer()) return view
  for (const clearedAt of reading.clears ?? []) {
    if (read(clearedAt) > (reading.goodAt ?? 0)) reading.lastGood = undefined
  }
  if (view) reading.goodAt = now()
  return view
}

/** From here on, every view forgets its last good data at the `clear` of a collection that it has read. */
export function watchViews(): void {
  selecting.run = runSelect
}

export function createRemoteView<Data>(select: () => Data, equals: Equals<Data>): Readable<RemoteView<Data>> {
  const reading: Reading & Memory<Data> = {}

  function compute() {
    reading.questions = []
    const view = computeView(select, equals, reading)
    for (const question of reading.questions) {
      const absence = question()
      if (absence && absence !== GONE) return { ...absence, data: view.data } as RemoteView<Data>
    }
    return view
  }

  return toFallible(createComputed(compute, sameInOrder))
}
