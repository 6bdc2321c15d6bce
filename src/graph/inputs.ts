import { attachDependent } from './dependents.js'
import { engine } from './engine.js'
import { createLink, detach, isObserved } from './links.js'
import type { Dependent, Link, Reader, Source } from './nodes.js'
import { isolate } from './scope.js'
import { createSource } from './source.js'
import { isNews, traceOf } from './traces.js'

/** Stands for every part, once a source has been read for too many to list. */
export const ALL_PARTS = /* @__PURE__ */ Symbol()

type OrAll<Part> = Part | typeof ALL_PARTS

/** One source, and the parts for which it was read. */
interface Input<Part> extends Dependent {
  link: Link
  parts: Set<OrAll<Part>>
}

/** In `checkedAt`: the next check has to ask every input. */
const NEVER = -1

/**
 * What the parts of a large computation have read, so that a change redoes only the parts that it
 * concerns.
 */
export class Inputs<Part> implements Reader {
  /** Its value counts the changes that have been found. */
  readonly source: Source<number> = createSource(
    () => this.check(),
    () => 0,
    () => this.start(),
  )
  private readonly bySource = new Map<Source, Input<Part>>()
  private readonly byPart = new Map<OrAll<Part>, Input<Part>[]>()
  /** The inputs that have been marked since the last check. */
  private suspects = new Set<Input<Part>>()
  /** The inputs whose sources are `outside`. */
  private readonly outsiders = new Set<Input<Part>>()
  /** The inputs that have lost their last part, and go unless another reads them. */
  private unused: Input<Part>[] = []
  private changed = new Set<OrAll<Part>>()
  private changes = 0
  private checkedAt = NEVER
  private part: Part | undefined

  /** `mostParts` says for how many parts a source may be read before it counts for all. */
  constructor(private readonly mostParts: () => number) {}

  /** Runs `work`, in which `readFor` says whom the reads are for. Call it inside a derived value that has read `source`. */
  run<T>(work: () => T): T {
    try {
      return isolate(work, this)
    } finally {
      if (this.source.outside) engine.reader!.outside = true
      const { unused } = this
      this.unused = []
      this.part = undefined
      for (const input of unused) if (!input.parts.size) this.drop(input)
    }
  }

  readFor(part: Part): void {
    this.part = part
  }

  /** How many sources have been read for a part. */
  countOf(part: OrAll<Part>): number {
    return this.byPart.get(part)?.length ?? 0
  }

  /** Call it inside `run`. */
  forget(part: OrAll<Part>): void {
    for (const input of this.byPart.get(part) ?? []) {
      input.parts.delete(part)
      if (!input.parts.size) this.unused.push(input)
    }
    this.byPart.delete(part)
  }

  /** Call it inside `run`. */
  forgetAll(): void {
    for (const part of this.byPart.keys()) this.forget(part)
  }

  /** The parts for which something has changed since the last call. */
  takeChanged(): Set<OrAll<Part>> {
    const { changed } = this
    this.changed = new Set()
    return changed
  }

  read<T>(source: Source<T>): T {
    const known = this.bySource.get(source)
    const input = known ?? this.add(source)
    if (!input.parts.has(ALL_PARTS)) this.list(input, this.part as Part)
    if (input.parts.size > this.mostParts()) this.listForAll(input)
    const value = this.peekInput(input)
    // For a known input, `seen` is what its other parts had. Only `check` may move that on.
    if (!known) input.link.seen = traceOf(value)
    return value as T
  }

  private list(input: Input<Part>, part: OrAll<Part>) {
    if (input.parts.has(part)) return
    input.parts.add(part)
    const inputs = this.byPart.get(part)
    if (inputs) inputs.push(input)
    else this.byPart.set(part, [input])
  }

  private listForAll(input: Input<Part>) {
    for (const part of input.parts) {
      const others = this.byPart.get(part)!.filter(each => each !== input)
      if (others.length) this.byPart.set(part, others)
      else this.byPart.delete(part)
    }
    input.parts.clear()
    this.list(input, ALL_PARTS)
  }

  private check() {
    const { clock } = engine
    const suspects = this.takeSuspects()
    this.checkedAt = NEVER
    for (const input of suspects) {
      const value = this.peekInput(input)
      if (!isNews(input.link, value)) continue
      input.link.seen = traceOf(value)
      for (const part of input.parts) this.changed.add(part)
      this.changes++
    }
    this.checkedAt = clock
    return this.changes
  }

  /** The inputs that may have changed since the last check. */
  private takeSuspects(): Iterable<Input<Part>> {
    const { checkedAt, suspects } = this
    if (checkedAt === NEVER || (checkedAt !== engine.clock && !isObserved(this.source))) return this.bySource.values()
    if (checkedAt < engine.outsideAt) for (const input of this.outsiders) suspects.add(input)
    if (!suspects.size) return []
    this.suspects = new Set()
    return suspects
  }

  /** The check that follows attaches the links. */
  private start() {
    this.checkedAt = NEVER
    return () => this.bySource.forEach(input => detach(input.link))
  }

  private peekInput(input: Input<Part>) {
    const { link } = input
    if (isObserved(this.source) && !link.observer) attachDependent(link, input)
    const value = link.source.peek()
    if (link.source.outside) {
      this.outsiders.add(input)
      this.source.outside = true
    }
    return value
  }

  private add(source: Source) {
    const input: Input<Part> = {
      link: createLink(source),
      parts: new Set(),
      markStale: () => {
        this.suspects.add(input)
        return this.source
      },
    }
    this.bySource.set(source, input)
    return input
  }

  private drop(input: Input<Part>) {
    this.bySource.delete(input.link.source)
    this.suspects.delete(input)
    this.outsiders.delete(input)
    detach(input.link)
  }
}
