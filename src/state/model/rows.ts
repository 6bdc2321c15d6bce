import {
  Variable,
  createSource,
  isReading,
  notify,
  read,
  relay,
  reconcile,
  type Equals,
  type Source,
} from '../../graph/index.js'
import { sameItems } from '../same-in-order.js'

export interface Row<T> {
  item: T
  /** Orders rows as they were inserted. */
  rank: number
  /** The source that its readers share, from the first tracked read on. */
  cell: Source<T | undefined> | undefined
}

/** Hears of every write to a collection. */
export interface Watcher<Id> {
  rowChanged(id: Id): void
  orderChanged(): void
}

/** The items of a collection, and who observes which. Write inside `hold` and `isolate`. */
export interface Rows<T, Id> {
  initial: ReadonlyMap<Id, T>
  current: ReadonlyMap<Id, Row<T>>
  ids: Source<readonly Id[]>
  /** Its value is an object that stands for the present contents: each write replaces it. */
  edition: Source<object>
  watchers: Set<Watcher<Id>>
  /** Reads one item, as a dependency on that id alone. */
  get: (id: Id) => T | undefined
  /** Writes an item, unless it equals the one that is there. Writing undefined removes the row. */
  put: (id: Id, item: T | undefined, equals: Equals<T>) => void
  /** Takes all the ids, in their new order. */
  reorder: (ids: Iterable<Id>) => void
}

/** The source of one id, present or not. */
export class Cell<T, Id> extends Variable<T | undefined> {
  private stopRelay: (() => void) | undefined

  constructor(
    readonly rows: Rows<T, Id>,
    /** The cell that a write notifies, for each id that is observed now. */
    private readonly observed: Map<Id, Source<T | undefined>>,
    readonly id: Id,
  ) {
    super()
  }

  override peek() {
    return this.rows.current.get(this.id)?.item
  }

  override peekServer() {
    return this.rows.initial.get(this.id)
  }

  override start() {
    const first = this.observed.get(this.id)
    // While an id is absent and unobserved, each of its readers gets a cell of its own.
    if (first) this.stopRelay = relay(first, this)
    else this.observed.set(this.id, this)
  }

  override stop() {
    if (this.stopRelay) this.stopRelay()
    else this.observed.delete(this.id)
    this.stopRelay = undefined
  }
}

export function createRows<T, Id>(initial: ReadonlyMap<Id, T>): Rows<T, Id> {
  const current = new Map<Id, Row<T>>()
  const observed = new Map<Id, Source<T | undefined>>()
  const watchers = new Set<Watcher<Id>>()
  const initialIds = [...initial.keys()]
  let idList: readonly Id[] = initialIds
  let idsOutdated = false
  let presentEdition: object | undefined
  let nextRank = 0

  const insert = (id: Id, item: T) => current.set(id, { item, rank: nextRank++, cell: undefined })
  for (const [id, item] of initial) insert(id, item)

  function listIds() {
    if (idsOutdated) {
      idList = reconcile(ids, idList, [...current.keys()], sameItems)
      idsOutdated = false
    }
    return idList
  }

  const ids: Source<readonly Id[]> = createSource(listIds, () => initialIds)
  const edition = createSource<object>(
    () => (presentEdition ??= {}),
    () => initial,
  )

  function announce(idsChanged: boolean) {
    presentEdition = undefined
    notify(edition)
    if (idsChanged) {
      idsOutdated = true
      notify(ids)
    }
  }

  function cellOf(id: Id) {
    const row = current.get(id)
    const cell = row?.cell ?? new Cell(rows, observed, id)
    if (row && isReading()) row.cell = cell
    return cell
  }

  const rows: Rows<T, Id> = {
    initial,
    current,
    ids,
    edition,
    watchers,
    get: id => read(observed.get(id) ?? cellOf(id)),
    put(id, item, equals) {
      const same: Equals<T | undefined> = (a, b) => (a === undefined || b === undefined ? a === b : equals(a, b))
      const row = current.get(id)
      const cell = observed.get(id)
      if (cell) item = reconcile(cell, row?.item, item, same)
      if (cell ? Object.is(row?.item, item) : same(row?.item, item)) return
      if (cell) notify(cell)
      for (const watcher of watchers) watcher.rowChanged(id)
      announce(!row || item === undefined)
      if (item === undefined) current.delete(id)
      else if (row) row.item = item
      else insert(id, item)
    },
    reorder(order) {
      for (const watcher of watchers) watcher.orderChanged()
      announce(true)
      nextRank = 0
      for (const id of order) {
        const row = current.get(id)!
        row.rank = nextRank++
        current.delete(id)
        current.set(id, row)
      }
    },
  }
  return rows
}
