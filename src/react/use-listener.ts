import { useEffect, useRef } from 'react'
import { isolate } from '../graph/index.js'
import type { Emitter, EventArgs, EventMap } from '../state/emitter.js'
import { useCommitEffect } from './use-commit-effect.js'
import { useLatest } from './use-latest.js'

/** A target, a ref to one, or nothing to listen to. */
type OrRef<T> = T | { readonly current: T | null | undefined } | null | undefined

/** The event that a target's `on<name>` handler gets, or a plain Event. */
type EventOf<T, Name extends string> = `on${Name}` extends keyof T
  ? NonNullable<T[`on${Name}`]> extends (event: infer E) => unknown
    ? Extract<E, Event>
    : Event
  : Name extends keyof HTMLElementEventMap
    ? HTMLElementEventMap[Name]
    : Event

type Listener = (...args: unknown[]) => void
type Target = EventTarget | { on(name: string, listener: Listener): () => void }

function listen(target: Target, name: string, listener: Listener): () => void {
  if (!('addEventListener' in target)) return target.on(name, listener)
  target.addEventListener(name, listener)
  return () => target.removeEventListener(name, listener)
}

/**
 * Calls the latest `listener` for an event of an emitter or an EventTarget, or of the one in a ref.
 *
 * @remarks
 * - A ref is read each time the component commits.
 * - It listens from its layout effects on, so it hears what a child emits in `useEffect`. For an event from a child's
 *   `useLayoutEffect`, which comes earlier, give the emitter `replay`.
 */
export function useListener<E extends EventMap<E>, K extends keyof E>(
  target: OrRef<Emitter<E>>,
  name: K,
  listener: (...args: EventArgs<E, K>) => void,
): void
export function useListener<T extends EventTarget, Name extends string>(
  target: OrRef<T>,
  name: Name,
  listener: (event: EventOf<T, Name>) => void,
): void
export function useListener(given: OrRef<object>, name: string, listener: (...args: never[]) => void): void {
  const latest = useLatest(listener as Listener)
  const active = useRef<{ target: Target; name: string; end: () => void }>(undefined)

  function stop() {
    active.current?.end()
    active.current = undefined
  }

  /** Listening anew at every commit would repeat an emitter's replay, so this compares first. */
  function catchUp() {
    const isRef = given && 'current' in given && !('addEventListener' in given)
    const target = (isRef ? given.current : given) as Target | null | undefined
    if (active.current && active.current.target === target && active.current.name === name) return
    stop()
    if (target)
      active.current = { target, name, end: listen(target, name, (...args) => isolate(() => latest.current(...args))) }
  }

  // The first is in time for what children emit in their effects. The second sees a ref that a parent fills.
  useCommitEffect(catchUp)
  useEffect(catchUp)
  // Suspense ends layout effects while it shows a fallback, and the component must go on listening.
  useEffect(() => stop, [])
}
