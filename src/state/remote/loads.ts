import { createSource, read } from '../../graph/index.js'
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
  const { entryOf, show } = ledger

  /** Returns what aborts it. */
  function begin(id: Id, resolve: () => void = ignore, reject: (error: unknown) => void = ignore) {
    const entry = entryOf(id)
    const controller = new AbortController()
    const date = (entry.loadingSince = now())
    entry.absence = undefined
    show(entry)

    /** The entry is looked up again, since a create's reply may have joined it to another. */
    function end(absence?: Absence) {
      const current = entryOf(id)
      if (current.loadingSince === date) {
        current.loadingSince = 0
        current.absence ??= absence
        show(current)
      }
    }

    return ledger.ask(
      () => load(entry.serverId, controller.signal),
      row => {
        ledger.confirm(entryOf(id), row ? ledger.expectId(row, id) : undefined, date)
        end()
        resolve()
      },
      error => {
        const failure: Absence = { status: 'failed', error, retry: () => atOnce(() => forget(id, failure)) }
        end(failure)
        reject(error)
      },
      () => {
        end()
        controller.abort()
        resolve()
      },
    )
  }

  /** The views that showed the failure then ask for the row as they did at first. */
  function forget(id: Id, failure: Absence) {
    const entry = entryOf(id)
    if (entry.absence === failure) entry.absence = undefined
    show(entry)
  }

  return {
    reload: id =>
      new Promise((resolve, reject) =>
        // The server would not know a draft's id, and the reply to its create is on its way.
        atOnce(() => (entryOf(id).changes[0]?.draft ? resolve() : begin(id, resolve, reject))),
      ),
    recheck(id) {
      begin(id)
      entryOf(id).unsure = true
    },
    watch: id =>
      whileObserved(() => {
        const entry = entryOf(id)
        entry.watchers++
        ledger.entries.set(id, entry)
        return () => {
          const current = entryOf(id)
          if (--current.watchers) return
          ledger.track(current)
          // StrictMode, and a view that takes over from another, come back before this runs.
          if (current.loadingSince) queueMicrotask(() => current.watchers || current.abort?.())
        }
      }),
    explain(id) {
      const absence = ledger.notes.get(id)?.absence
      if (absence) return absence
      whileObserved(() => {
        const entry = entryOf(id)
        if (!entry.absence && !entry.loadingSince) entry.abort = begin(id)
      })
      return LOADING
    },
  }
}
