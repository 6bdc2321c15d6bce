/** What decides the place of a row. */
export interface Sortable {
  key: unknown
  rank: number
}

interface Entry<Id> extends Sortable {
  id: Id
  /**
   * - `placed`: it stands at `index`
   * - `changed`: it stands there too, but its key may belong elsewhere
   * - `unplaced`: it is new, or is being moved
   * - `removed`: it has yet to be taken out
   */
  state: 'placed' | 'changed' | 'unplaced' | 'removed'
  index: number
}

/** Ids in order. Changes are collected by `set` and `delete`, and take effect together in `commit`. */
export class SortedIds<Id> {
  /** A new array whenever an entry has come, gone or moved. */
  ids: readonly Id[] = []
  private readonly byId = new Map<Id, Entry<Id>>()
  private entries: Entry<Id>[] = []
  /** The entries that are not `placed`. */
  private pending: Entry<Id>[] = []

  /** `order` must leave no ties. */
  constructor(private readonly order: (a: Sortable, b: Sortable) => number) {}

  set(id: Id, key: unknown, rank: number): void {
    const entry = this.byId.get(id)
    if (!entry) {
      const added: Entry<Id> = { id, key, rank, state: 'unplaced', index: 0 }
      this.byId.set(id, added)
      this.pending.push(added)
      // An object may have been changed in place, so only a primitive is sure to be the same key.
    } else if (entry.key !== key || entry.rank !== rank || typeof key === 'object') {
      entry.key = key
      entry.rank = rank
      if (entry.state === 'placed') this.mark(entry, 'changed')
    }
  }

  delete(id: Id): void {
    const entry = this.byId.get(id)
    if (entry) this.mark(entry, 'removed')
    this.byId.delete(id)
  }

  /** Has the next commit sort all entries, under their present ranks. */
  unplaceAll(rankOf: (id: Id) => number): void {
    for (const entry of this.entries) {
      if (entry.state === 'removed') continue
      entry.rank = rankOf(entry.id)
      this.mark(entry, 'unplaced')
    }
  }

  /** Takes constant time for each change that moves nothing. Otherwise it bisects for each, and copies the list once. */
  commit(): void {
    const { pending } = this
    this.pending = []
    if (pending.every(entry => entry.state === 'changed') && pending.every(entry => this.fits(entry))) {
      for (const entry of pending) entry.state = 'placed'
    } else this.merge(pending.filter(entry => entry.state !== 'removed').sort(this.order))
  }

  private mark(entry: Entry<Id>, state: Entry<Id>['state']) {
    if (entry.state === 'placed') this.pending.push(entry)
    entry.state = state
  }

  private fits(entry: Entry<Id>) {
    const before = this.entries[entry.index - 1]
    const after = this.entries[entry.index + 1]
    return (!before || this.order(before, entry) < 0) && (!after || this.order(entry, after) < 0)
  }

  private merge(arriving: Entry<Id>[]) {
    const staying = this.entries.filter(entry => entry.state === 'placed')
    // Arrays that grow as they are filled would take several times as long.
    const entries = Array<Entry<Id>>(staying.length + arriving.length)
    const ids = Array<Id>(entries.length)
    let index = 0
    let copied = 0

    function place(entry: Entry<Id>) {
      entry.state = 'placed'
      entry.index = index
      entries[index] = entry
      ids[index++] = entry.id
    }

    for (const entry of arriving) {
      const position = this.bisect(staying, entry, copied)
      while (copied < position) place(staying[copied++]!)
      place(entry)
    }
    while (copied < staying.length) place(staying[copied++]!)
    this.entries = entries
    this.ids = ids
  }

  /** The position in `list`, from `low` on, before which `entry` belongs. */
  private bisect(list: Entry<Id>[], entry: Entry<Id>, low: number) {
    let high = list.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.order(list[middle]!, entry) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}
