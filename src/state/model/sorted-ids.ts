/** What decides the place of a row. */
export interface Sortable {
  key: unknown
  rank: number
}

interface Entry<Id> extends Sortable {
  id: Id
  /** Where it was last seen. Visiting every entry to renumber it would cost far more than moving them does. */
  index: number
}

/** About this many searches for an entry take as long as renumbering them all. */
const SEARCHES_PER_RENUMBERING = 100

/** Ids in order. Changes are collected by `set` and `delete`, and take effect together in `commit`. */
export class SortedIds<Id> {
  /** A new array whenever an entry has come, gone or moved. */
  ids: readonly Id[] = []
  /** Runs parallel to `ids`. */
  private readonly entries: Entry<Id>[] = []
  private readonly byId = new Map<Id, Entry<Id>>()
  private added: Entry<Id>[] = []
  private removed: Entry<Id>[] = []
  /** Those whose keys may belong elsewhere. */
  private changed: Entry<Id>[] = []
  private searches = 0

  /** `order` must leave no ties. */
  constructor(private readonly order: (a: Sortable, b: Sortable) => number) {}

  /** Call this or `delete` at most once for an id between commits. */
  set(id: Id, key: unknown, rank: number): void {
    const entry = this.byId.get(id)
    if (!entry) {
      const added = { id, key, rank, index: 0 }
      this.byId.set(id, added)
      this.added.push(added)
    } else if (entry.key !== key || entry.rank !== rank || typeof key === 'object') {
      // An object may have been changed in place, so only a primitive is sure to be the same key.
      entry.key = key
      entry.rank = rank
      this.changed.push(entry)
    }
  }

  delete(id: Id): void {
    const entry = this.byId.get(id)
    if (entry) this.removed.push(entry)
    this.byId.delete(id)
  }

  /** Has the next commit check the place of every entry, under its present rank. */
  doubtAll(rankOf: (id: Id) => number): void {
    this.changed = this.entries.filter(entry => this.byId.has(entry.id))
    for (const entry of this.changed) entry.rank = rankOf(entry.id)
  }

  /** A change that moves nothing takes two comparisons. Otherwise each takes a bisection, and the list is copied once. */
  commit(): void {
    const { entries, added, removed, changed } = this
    this.added = []
    this.removed = []
    this.changed = []
    if (!added.length && !removed.length && changed.every(entry => this.fits(entry))) return

    // The copy gets room for what is added, or it would be copied again as it grows.
    const ids = this.ids.concat(added.map(entry => entry.id))
    ids.length = entries.length
    const gaps = [...removed, ...changed].map(entry => this.indexOf(entry)).sort((a, b) => a - b)
    removeAt(entries, gaps)
    removeAt(ids, gaps)

    const arriving = [...changed, ...added].sort(this.order)
    const positions = arriving.map(entry => this.bisect(entry))
    insertAt(entries, positions, arriving)
    insertAt(
      ids,
      positions,
      arriving.map(entry => entry.id),
    )
    arriving.forEach((entry, at) => (entry.index = positions[at]! + at))
    this.ids = ids
  }

  private indexOf(entry: Entry<Id>) {
    const { entries } = this
    if (entries[entry.index] === entry) return entry.index
    if (++this.searches % SEARCHES_PER_RENUMBERING) entry.index = entries.indexOf(entry)
    else entries.forEach((each, index) => (each.index = index))
    return entry.index
  }

  private fits(entry: Entry<Id>) {
    const index = this.indexOf(entry)
    const before = this.entries[index - 1]
    const after = this.entries[index + 1]
    return (!before || this.order(before, entry) < 0) && (!after || this.order(entry, after) < 0)
  }

  /** The position before which `entry` belongs. */
  private bisect(entry: Entry<Id>) {
    let low = 0
    let high = this.entries.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.order(this.entries[middle]!, entry) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}

// For the usual single item, `splice` moves the rest several times as fast as these loops do.

/** Takes out the items at these ascending positions, in one pass. */
function removeAt(list: unknown[], positions: number[]) {
  if (positions.length === 1) return void list.splice(positions[0]!, 1)
  positions.forEach((position, at) => {
    const end = positions[at + 1] ?? list.length
    for (let from = position + 1; from < end; from++) list[from - at - 1] = list[from]
  })
  list.length -= positions.length
}

/** Puts each item before the one that is now at its position, in one pass. The positions ascend. */
function insertAt<T>(list: T[], positions: number[], items: T[]) {
  if (items.length === 1) return void list.splice(positions[0]!, 0, items[0]!)
  let from = list.length - 1
  for (const item of items) list.push(item)
  for (let at = items.length - 1; at >= 0; at--) {
    for (; from >= positions[at]!; from--) list[from + at + 1] = list[from]!
    list[from + at + 1] = items[at]!
  }
}
