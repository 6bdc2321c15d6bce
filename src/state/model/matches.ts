import { ALL_PARTS, type Inputs } from '../../graph/index.js'
import type { Criteria } from './query-options.js'
import type { Rows, Watcher } from './rows.js'
import { SortedIds } from './sorted-ids.js'

/** The part of a query for which `compare` reads. The other parts are the ids of rows. */
const ORDER = /* @__PURE__ */ Symbol()

export type Part<Id> = Id | typeof ORDER

/** The rows that match a query, and the writes that it has not caught up with. */
export class Matches<T, Id> implements Watcher<Id> {
  /** The edition of the rows at the last `catchUp`. */
  edition: object = {}
  /** Cleared during `catchUp`, where an error leaves the matches half updated. */
  intact = true
  private readonly sorted: SortedIds<Id>
  private changed = new Set<Id>()
  private mustSort = false
  /**
   * What `compare` or many rows read is not told apart by row. Beyond this many such sources, a pass over all rows
   * finds those that are still needed. So the first pass is over all.
   */
  private sharedInputsAllowed = -1

  /** Starts over. Call it, and `catchUp`, inside `inputs.run`. */
  constructor(
    private readonly rows: Rows<T, Id>,
    private readonly criteria: Criteria<T>,
    private readonly inputs: Inputs<Part<Id>>,
  ) {
    this.sorted = new SortedIds(criteria.order)
    inputs.forgetAll()
    inputs.takeChanged()
  }

  rowChanged(id: Id) {
    this.changed.add(id)
  }

  orderChanged() {
    this.mustSort = true
  }

  catchUp(): readonly Id[] {
    const { rows, inputs, sorted, changed } = this
    this.intact = false
    this.edition = rows.edition.peek()
    this.changed = new Set()

    const parts = inputs.takeChanged()
    const retestingAll = parts.delete(ALL_PARTS) || this.countSharedInputs() > this.sharedInputsAllowed
    const sorting = parts.delete(ORDER) || retestingAll || this.mustSort
    this.mustSort = false
    if (retestingAll) inputs.forget(ALL_PARTS)
    for (const id of retestingAll ? rows.current.keys() : parts) changed.add(id as Id)
    for (const id of changed) this.retest(id)

    if (sorting) {
      inputs.forget(ORDER)
      sorted.doubtAll(id => rows.current.get(id)!.rank)
    }
    inputs.readFor(ORDER)
    sorted.commit()
    if (retestingAll) this.sharedInputsAllowed = 2 * this.countSharedInputs() + 16
    this.intact = true
    return sorted.ids
  }

  private countSharedInputs() {
    return this.inputs.countOf(ORDER) + this.inputs.countOf(ALL_PARTS)
  }

  private retest(id: Id) {
    const row = this.rows.current.get(id)
    this.inputs.forget(id)
    this.inputs.readFor(id)
    const match = row && this.criteria.test(row.item)
    if (match) this.sorted.set(id, match[0], row.rank)
    else this.sorted.delete(id)
  }
}
