import { enter, type EffectOwner, type Scope } from './scope.js'
import { attach, createLink, detach, isNews, type Link, type Source } from './source.js'

/** Records what a derived value or an effect reads, and keeps it attached to just that. */
export class Tracker implements Scope {
  /** While false, reads are recorded but no source holds on to the reader. */
  live = false
  owner: EffectOwner | undefined
  #links: Link[] = []
  #cursor = 0
  #dropped: Link[] | undefined
  readonly #listener: () => void

  constructor(
    listener: () => void,
    readonly server?: boolean,
  ) {
    this.#listener = listener
  }

  /** Attaches the link if need be, and returns the reader of its source: a chain then needs one frame less per step. */
  #connect(link: Link): () => unknown {
    const { source } = link
    if (this.live && !link.listener) {
      // An effect takes its turn among the listeners. A derived value has to hear at once.
      attach(link, this.owner ? source.listeners : (source.dependents ??= createLink(source)), this.#listener)
    }
    return this.server ? source.peekServer : source.peek
  }

  read<T>(source: Source<T>): T {
    // Most runs read what the last one did, in the same order, and so allocate nothing.
    let link = this.#links[this.#cursor++]
    if (link?.source !== source) {
      if (link) (this.#dropped ??= []).push(link)
      link = this.#links[this.#cursor - 1] = createLink(source)
    }
    return (link.seen = this.#connect(link)()) as T
  }

  /** Checks in reading order, so that a branch that is no longer taken is never evaluated. */
  changed(): boolean {
    for (const link of this.#links) if (isNews(link, this.#connect(link)())) return true
    return false
  }

  run<T>(work: () => T): T {
    this.#cursor = 0
    const outer = enter(this)
    try {
      return work()
    } finally {
      enter(outer)
      // Old links go last, so that a source that is still needed never stops and restarts.
      if (this.#links.length > this.#cursor) this.#links.splice(this.#cursor).forEach(detach)
      this.#dropped?.forEach(detach)
      this.#dropped = undefined
    }
  }

  release(): void {
    this.live = false
    this.#links.forEach(detach)
  }
}
