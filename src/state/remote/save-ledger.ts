import { saveRows } from '../model/save-rows.js'
import type { Ledger } from './ledger.js'
import { forgetCounted } from './prefetch.js'

/**
 * Returns what gives a collection its present rows again, with nothing happening to them. Call that inside `hold`.
 * Unlike `clear`, it settles no request but a load: nobody is left to handle a rejection.
 */
export function saveLedger<T, Id>(ledger: Ledger<T, Id>): (again: boolean) => void {
  const restoreRows = saveRows(ledger.shown)
  const changedHere = [...ledger.changedHere]
  return again => {
    const loading = ledger.allIds().filter(id => ledger.entryOf(id).loads.length)
    // A view that is still observed loads its row after an undo. Undoing that would only make it ask once more.
    if (again && loading.some(ledger.isWatched)) return
    for (const { abort } of loading.flatMap(id => ledger.entryOf(id).loads)) abort()
    for (const record of ledger.activity) record.clear()
    for (const { current, put } of [ledger.notes, ledger.absences])
      for (const id of current.keys()) put(id, undefined, Object.is)
    restoreRows()
    ledger.changedHere.clear()
    for (const id of changedHere) ledger.changedHere.add(id)
    forgetCounted(ledger)
  }
}
