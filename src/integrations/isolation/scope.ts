import { hold, isObserved, write, type Variable } from '../../graph/index.js'
import { setJournal } from '../../state/journal.js'
import { saveRows } from '../../state/model/save-rows.js'
import { saveLedger } from '../../state/remote/save-ledger.js'
import { announceWrite, setEntryJournal } from '../../storage/index.js'
import { keepEntries, putBackEntries, saveEntry, savedKeys } from './entries.js'

/** Listeners may answer an undo with writes, which are undone in turn. This ends a quarrel among them. */
const MAX_PASSES = 100

/** Puts a store or collection back. `again` says that it was written in answer to an undo. */
type Restore = (again: boolean) => void

/** One for each store and collection that was written since the scope began. */
const restorers = new Map<object, Restore>()

function saveStore<T>(variable: Variable<T>): Restore {
  const { value } = variable
  return () => {
    // Its `start` may have written what the outside world holds, which must not be lost.
    const restarting = variable.onStart && isObserved(variable)
    if (restarting) variable.stop()
    write(variable, value)
    if (restarting) variable.start()
  }
}

function savePersisted(held: object, key: string): Restore {
  const before = { ...held }
  return () => {
    Object.assign(held, before)
    announceWrite([key])
  }
}

function saveOnce<Subject extends object>(subject: Subject, save: (subject: Subject) => Restore) {
  if (!restorers.has(subject)) restorers.set(subject, save(subject))
}

/** Starts noting what each store, collection and entry holds before its first write. */
export function beginScope(): void {
  setJournal({
    store: variable => saveOnce(variable, saveStore),
    persisted: (held, key) => saveOnce(held, () => savePersisted(held, key)),
    rows: rows => saveOnce(rows, saveRows),
    remote: ledger => saveOnce(ledger, saveLedger),
  })
  setEntryJournal(saveEntry)
}

function stopNoting() {
  setJournal(undefined)
  setEntryJournal(undefined)
}

function forgetNotes() {
  restorers.clear()
  keepEntries(savedKeys())
}

/** Listeners are called as it ends, and what they write is noted. */
function undo(again: boolean) {
  hold(() => {
    stopNoting()
    try {
      putBackEntries()
      for (const restore of restorers.values()) restore(again)
      announceWrite(savedKeys())
    } finally {
      forgetNotes()
      beginScope()
    }
  })
}

/** Undoes every write since `beginScope`, and what listeners write when they hear of that. */
export function endScope(): void {
  const errors: unknown[] = []
  const isWritten = () => restorers.size > 0 || savedKeys().length > 0
  for (let pass = 0; pass < MAX_PASSES && isWritten(); pass++) {
    try {
      undo(pass > 0)
    } catch (error) {
      errors.push(error)
    }
  }
  if (isWritten())
    errors.push(Error('The writes of a test or story cannot be undone: listeners keep making them again'))
  stopNoting()
  forgetNotes()
  if (errors.length) throw errors[0]
}
