import { createSource, read } from '../../graph/index.js'
import type { Entry, OpenLoad } from './entry.js'
import type { Ledger } from './ledger.js'
import { atOnce, now, promiseAtOnce } from './requests.js'
import { GONE, LOADING, type Absence } from './view.js'

/** Gets one row. Undefined or null says that the server has no such row. */
export type Load<T, Id> = (id: Id, signal: AbortSignal) => Answer<T> | PromiseLike<Answer<T>>
/** The row, or no row. */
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

export function createLoads<T, Id>(ledger: Ledger<T, Id>, load: Load<T, Id> | undefined): Loads<Id> {
  const { entryOf, write } = ledger

  function begin(
    id: Id,
    wantedBy: OpenLoad['wantedBy'],
    resolve: () => void = ignore,
    reject: (error: unknown) => void = ignore,
  ) {
    if (!load) return reject(TypeError('A reload needs a load function'))
    const controller = new AbortController()
    const date = now()
    let cancel = ignore
    write([id], entry => ({
      ...entry,
      // A view waits for any load of a row that it lacks, except one that asks after a row that was removed here.
      absence: wantedBy === 'doubt' ? GONE : undefined,
      loads: [...entry.loads, { date, wantedBy, abort: () => cancel() }],
    }))

    /** Only the latest load gives a reason for the row's absence. */
    const ended = (entry: Entry<T, Id>, absence?: Absence): Entry<T, Id> => ({
      ...entry,
      absence: entry.absence ?? (entry.loads.at(-1)?.date === date ? absence : undefined),
      loads: entry.loads.filter(other => other.date !== date),
    })

    cancel = ledger.ask(
      () => load(entryOf(id).serverId, controller.signal),
      row => {
        const word = ledger.rowWord(row ? ledger.expectId(row, id) : undefined)
        write([id], entry => ended(ledger.hear(entry, word, date), GONE))
        resolve()
      },
      error => {
        const retry = () =>
          atOnce(() => {
            if (entryOf(id).absence === failure) begin(id, entryOf(id).row ? 'doubt' : 'view')
          })
        const failure: Absence = { status: 'failed', error, retry }
        write([id], entry => ended(wantedBy === 'doubt' ? { ...entry, absence: undefined } : entry, failure))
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
      promiseAtOnce((resolve, reject) =>
        // The server would not know a draft's id, and the reply to its create is on its way.
        entryOf(id).changes[0]?.draft ? resolve() : begin(id, undefined, resolve, reject),
      ),
    recheck: id => begin(id, 'doubt'),
    watch: id => whileObserved(() => ledger.watch(id)),
    explain(id) {
      const absence = load && id !== undefined && id !== null ? ledger.absences.get(id) : GONE
      if (absence) return absence
      whileObserved(() => {
        const entry = entryOf(id)
        if (!entry.absence && !entry.loads.length) begin(id, 'view')
      })
      return LOADING
    },
  }
}
