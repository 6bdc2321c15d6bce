import { enter, type Scope } from './scope.js'
import { createLink, detach, isNews, type Link, type Source } from './source.js'

/** Records what a derived value or an effect reads, and keeps it attached to just that. */
export abstract class Tracker implements Scope {
  /** While false, reads are recorded but no source holds on to the reader. */
  live = false
  server = false
  private links: Link[] = []
  private cursor = 0
  private dropped: Link[] | undefined

  /** Attaches a link that is not attached yet. */
  protected abstract connect(link: Link): void

  read<T>(source: Source<T>): T {
    // Most runs read what the last one did, in the same order, and so allocate nothing.
    let link = this.links[this.cursor++]
    if (!link || link.source !== source) {
      if (link) (this.dropped ??= []).push(link)
      link = this.links[this.cursor - 1] = createLink(source)
    }
    if (this.live && !link.observer) this.connect(link)
    return (link.seen = this.server ? source.peekServer() : source.peek())
  }

  /** Checks in reading order, so that a branch that is no longer taken is never evaluated. */
  protected changed(): boolean {
    const links = this.links
    for (let at = 0; at < links.length; at++) {
      const link = links[at]!
      // The same two steps as in `read`. They stay inline since this is the hottest path.
      if (this.live && !link.observer) this.connect(link)
      if (isNews(link, this.server ? link.source.peekServer() : link.source.peek())) return true
    }
    return false
  }

  protected run<T>(work: () => T): T {
    this.cursor = 0
    const outer = enter(this)
    try {
      return work()
    } finally {
      enter(outer)
      // Old links go last, so that a source that is still needed never stops and restarts.
      if (this.links.length > this.cursor) this.links.splice(this.cursor).forEach(detach)
      this.dropped?.forEach(detach)
      this.dropped = undefined
    }
  }

  release(): void {
    this.live = false
    this.links.forEach(detach)
  }
}
