import type { Inputs } from '../../graph/index.js'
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
  private readonly sorted: SortedIds<Id>
  private changed: Set<Id>
  private mustSort = true
  /** What `compare` reads cannot be told apart by row. Beyond this many sources, a sort finds those still needed. */
  private orderInputsAllowed = 0

  /** Starts over. Call it, and `catchUp`, inside `inputs.run`. */
  constructor(
    private readonly rows: Rows<T, Id>,
    private readonly criteria: Criteria<T>,
    private readonly inputs: Inputs<Part<Id>>,
  ) {
    this.sorted = new SortedIds(criteria.order)
    this.changed = new Set(rows.current.keys())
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
    this.edition = rows.edition.peek()
    this.changed = new Set()
    let sorting = this.mustSort || inputs.countOf(ORDER) > this.orderInputsAllowed
    this.mustSort = false

    for (const part of inputs.takeChanged()) {
      if (part === ORDER) sorting = true
      else changed.add(part)
    }
    for (const id of changed) this.retest(id)

    if (sorting) {
      inputs.forget(ORDER)
      sorted.doubtAll(id => rows.current.get(id)!.rank)
    }
    inputs.readFor(ORDER)
    sorted.commit()
    if (sorting) this.orderInputsAllowed = 2 * inputs.countOf(ORDER) + 16
    return sorted.ids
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
