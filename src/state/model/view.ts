import { createComputed, isolate, isReadingServer, toFallible, type Equals, type Readable } from '../../graph/index.js'
import { unlessMissing } from './missing.js'

/**
 * Data that may be gone. Its `status` narrows the type of `data`.
 *
 * @remarks
 * - `ready`: `select` returned, and `data` is its result.
 * - `stale`: `require` threw, and this view has had data, its hydration snapshot included. `data` is the last good
 *   data, never that of another id.
 * - `missing`: `require` threw, and the view never had any. `data` is undefined.
 */
export type View<Data> =
  | { readonly status: 'ready'; readonly data: Data }
  | { readonly status: 'stale'; readonly data: Data }
  | { readonly status: 'missing'; readonly data: undefined }

/** The method by which a collection offers `useEntity` a view of its own making. A user's declarations could not name a symbol. */
export const entityView = '~view'

const MISSING = { status: 'missing', data: undefined } as const

/** What a view keeps from one run to the next. */
export interface Memory<Data = unknown> {
  lastGood?: View<Data> | undefined
}

/** How a view runs its `select`. The first remote collection brings a way that heeds `clear`, so that other apps do not bundle it. */
export const selecting: { run: <Data>(ready: () => View<Data>, memory: Memory) => View<Data> | undefined } = {
  run: unlessMissing,
}

function same<Data>(a: View<Data>, b: View<Data>, equals: Equals<Data>) {
  return a.status === b.status && (a === b || isolate(() => equals(a.data!, b.data!)))
}

/** One run of a view, plain or remote. */
export function computeView<Data>(select: () => Data, equals: Equals<Data>, memory: Memory<Data>): View<Data> {
  const view = selecting.run(() => ({ status: 'ready', data: select() }), memory)
  const { lastGood } = memory
  if (isReadingServer()) {
    // What was hydrated counts as seen. What was seen never shows on the server.
    memory.lastGood ??= view
    return view ?? MISSING
  }
  if (!view) return lastGood ? { status: 'stale', data: lastGood.data! } : MISSING
  return lastGood && same(lastGood, view, equals) ? lastGood : (memory.lastGood = view)
}

export function createView<Data>(select: () => Data, equals: Equals<Data>): Readable<View<Data>> {
  const memory: Memory<Data> = {}
  const compute = () => computeView(select, equals, memory)
  return toFallible(createComputed(compute, (a, b) => same(a, b, equals)))
}
