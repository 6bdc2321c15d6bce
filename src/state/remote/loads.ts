import { createSource, read } from '../../graph/index.js'
import type { Entry } from './entry.js'
import type { Ledger } from './ledger.js'
import { atOnce, now } from './requests.js'
import { LOADING, type Absence } from './view.js'

/** Gets one row. Undefined or null says that the server has no such row. */
export type Load<T, Id> = (id: Id, signal: AbortSignal) => Answer<T> | PromiseLike<Answer<T>>
type Answer<T> = T | null | undefined

/** The loads of single rows. */
export interface Loads<Id> {
  reload: (id: Id) => Promise<void>
  /** Loads a row whose confirmed content may not be the server's. */
  recheck: (id: Id) => void
  /** Keeps what is known of an id for as long as the running reader is observed. */
  watch: (id: Id) => void
  /** Why a row is not there. If the server has yet to say, the running reader loads it once it is observed. */
  explain: (id: Id) => Absence
}

const ignore = () => {}

/** Runs `start` when the running reader is observed, and its result when that stops or has run again. */
const whileObserved = (start: () => unknown) => read(createSource(ignore, ignore, start))

export function createLoads<T, Id>(ledger: Ledger<T, Id>, load: Load<T, Id>): Loads<Id> {
  const { entryOf, write } = ledger

  function begin(id: Id, forView?: boolean, resolve: () => void = ignore, reject: (error: unknown) => void = ignore) {
    const controller = new AbortController()
    const date = now()
    write([id], entry => ({
      ...entry,
      absence: undefined,
      loads: [...entry.loads, { date, abort: forView ? () => cancel() : undefined }],
    }))

    /** Only the latest load gives a reason for the row's absence. */
    const ended = (entry: Entry<T, Id>, absence?: Absence): Entry<T, Id> => ({
      ...entry,
      absence: entry.absence ?? (entry.loads.at(-1)?.date === date ? absence : undefined),
      loads: entry.loads.filter(other => other.date !== date),
    })

    const cancel = ledger.ask(
      () => load(entryOf(id).serverId, controller.signal),
      row => {
        write([id], entry => ended(ledger.hear(entry, row ? ledger.expectId(row, id) : undefined, date)))
        resolve()
      },
      error => {
        const retry = () => atOnce(() => void (entryOf(id).absence === failure && begin(id, true)))
        const failure: Absence = { status: 'failed', error, retry }
        write([id], entry => ended(entry, failure))
        reject(error)
      },
      () => {
        write([id], ended)
        controller.abort()
        resolve()
      },
    )
  }

  return {
    reload: id =>
      new Promise((resolve, reject) =>
        // The server would not know a draft's id, and the reply to its create is on its way.
        atOnce(() => (entryOf(id).changes[0]?.draft ? resolve() : begin(id, false, resolve, reject))),
      ),
    recheck(id) {
      begin(id)
      write([id], entry => ({ ...entry, unsure: true }))
    },
    watch: id =>
      whileObserved(() => {
        const release = ledger.watch(id)
        return () => {
          release()
          // StrictMode, and a view that takes over from another, come back before this runs.
          for (const { abort } of entryOf(id).loads) queueMicrotask(() => ledger.isWatched(id) || abort?.())
        }
      }),
    explain(id) {
      const absence = ledger.absences.get(id)
      if (absence) return absence
      whileObserved(() => {
        const entry = entryOf(id)
        if (!entry.absence && !entry.loads.length) begin(id, true)
      })
      return LOADING
    },
  }
}
