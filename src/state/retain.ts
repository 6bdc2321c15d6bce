/** What each owner keeps alive. As a WeakMap value it may refer to the owner without pinning it. */
const keptBy = /* @__PURE__ */ new WeakMap<object, Set<object>>()

/** A value that lives until it is released, and no longer than its owner if it has one. */
export class Retained<T extends object> {
  #strong: T | undefined
  #weak: WeakRef<{ value: T; kept: Set<object> }> | undefined

  constructor(value: T, owner: object | undefined) {
    if (owner) {
      const kept = keptBy.get(owner) ?? new Set()
      const entry = { value, kept }
      keptBy.set(owner, kept.add(entry))
      this.#weak = new WeakRef(entry)
    } else this.#strong = value
  }

  get(): T | undefined {
    return this.#strong ?? this.#weak?.deref()?.value
  }

  release(): void {
    const entry = this.#weak?.deref()
    entry?.kept.delete(entry)
    this.#strong = this.#weak = undefined
  }
}
