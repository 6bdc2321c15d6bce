/** How many states the monitor lists. It is the extension's default for Redux stores. */
export const MAX_AGE = 50

/**
 * The states that the monitor lists, numbered as it numbers them. The first has the id 0, and each action the next.
 * When the list is full, the oldest action takes the place of the first state, and its id.
 */
export class History<State> {
  readonly #states: State[]
  #dropped = 0

  constructor(first: State) {
    this.#states = [first]
  }

  add(state: State): void {
    if (this.#states.push(state) <= MAX_AGE) return
    this.#states.shift()
    this.#dropped++
  }

  at(index: number): State | undefined {
    return this.#states[index]
  }

  ofAction(id: number): State | undefined {
    return this.at(id && id - this.#dropped)
  }
}
