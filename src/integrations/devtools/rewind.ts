// Finds what lies behind a plain store or a local collection, from the sources that it reads. So neither carries a
// mark that every app would pay for. Writing there passes by `equals`, and by whatever an app has wrapped round `set`.

import { attempt, isolate, Variable, write, type Source, type Subscribable } from '../../graph/index.js'
import { hasMethod } from '../../state/has-method.js'
import { journal } from '../../state/journal.js'
import { Cell } from '../../state/model/rows.js'
import { saveRows } from '../../state/model/save-rows.js'

/** Notes the present contents, and returns what puts them back. Call that inside `batch`. */
export type Save = () => () => void

/** What `inspect` needs of a collection, local or remote. */
export interface Listed {
  ids: Subscribable<readonly unknown[]>
  get: (id: never) => unknown
}

export function sourcesOf(work: () => unknown): Source[] {
  const sources: Source[] = []
  function read<T>(source: Source<T>) {
    sources.push(source)
    return source.peek()
  }
  attempt(() => isolate(work, { read }))
  return sources
}

/** Undefined unless it is a store that holds its own value. That of a persisted store is in storage. */
export function storeSaver(store: Subscribable<unknown>): Save | undefined {
  if (!hasMethod(store, 'set') || !hasMethod(store, 'update')) return
  const [variable, ...others] = sourcesOf(() => store.getSnapshot())
  if (!(variable instanceof Variable) || variable.peek !== Variable.prototype.peek || others.length) return
  return () => {
    const value: unknown = variable.value
    return () => {
      if (Object.is(variable.value, value)) return
      journal?.store(variable)
      write(variable, value)
    }
  }
}

/** Undefined unless the collection is local. The ids of a remote one are a query, and not its rows' own. */
export function collectionSaver(collection: Listed): Save | undefined {
  const [cell] = sourcesOf(() => collection.get(undefined as never))
  const [ids] = sourcesOf(() => collection.ids.getSnapshot())
  if (!(cell instanceof Cell) || cell.rows.ids !== ids) return
  const { rows } = cell
  return () => {
    const restore = saveRows(rows)
    return () => {
      journal?.rows(rows)
      restore()
    }
  }
}
