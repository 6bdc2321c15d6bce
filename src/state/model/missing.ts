/** Thrown by a collection's `require`. A view turns it into the status `stale` or `missing`. */
export class MissingEntityError extends Error {
  /** Always `'MissingEntityError'`. */
  override name = 'MissingEntityError'

  constructor(
    /** The id that the collection does not hold. */
    readonly id: unknown,
  ) {
    super(`No item has the id "${String(id)}"`)
  }
}

/** What `work` gives, or undefined if an item that it requires is gone. */
export function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof MissingEntityError)) throw error
  }
}
