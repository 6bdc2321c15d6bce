import type { Source } from './source.js'

/** The derived value or effect that is running. */
export interface Scope {
  read<T>(source: Source<T>): T
  /** Reads give server snapshots. */
  server?: boolean
  /** Takes charge of an effect created here. */
  owner?: EffectOwner
}

export interface EffectOwner {
  cleanups: Set<() => void>
  runIfChanged(): void
}

export let scope: Scope | undefined

/** Makes `inner` the scope, and returns the one to go back to. */
export function enter(inner: Scope | undefined): Scope | undefined {
  const outer = scope
  scope = inner
  return outer
}

export function runIn<T>(inner: Scope | undefined, work: () => T): T {
  const outer = enter(inner)
  try {
    return work()
  } finally {
    scope = outer
  }
}

/** The current value, as a dependency of whatever is running. */
export function read<T>(source: Source<T>): T {
  return scope ? scope.read(source) : source.peek()
}

/** Runs `fn` without making what it reads a dependency of the surrounding `derive` or `effect`. */
export function untrack<T>(fn: () => T): T {
  if (!scope) return fn()
  const { server, owner } = scope
  return runIn({ server, owner, read: source => (server ? source.peekServer() : source.peek()) }, fn)
}

/** Runs outside code apart from whichever derived value or effect is running. */
export function isolate<T>(work: () => T): T {
  return runIn(undefined, work)
}
