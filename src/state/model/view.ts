import { isolate, isReadingServer, type Equals, type Readable } from '../../graph/index.js'
import { derive } from '../derive.js'
import { unlessMissing } from './missing.js'

/** Data that may be gone: `stale` keeps the last that was good, and `missing` never had any. */
export type View<Data> =
  | { readonly status: 'ready'; readonly data: Data }
  | { readonly status: 'stale'; readonly data: Data }
  | { readonly status: 'missing'; readonly data: undefined }

/** The method by which a collection offers `useEntity` a view of its own making. A user's declarations could not name a symbol. */
export const entityView = '~view'

export const MISSING = { status: 'missing', data: undefined } as const

export function createView<Data>(select: () => Data, equals: Equals<Data>): Readable<View<Data>> {
  let lastGood: View<Data> | undefined
  const ready = (): View<Data> => ({ status: 'ready', data: select() })

  function same(a: View<Data>, b: View<Data>) {
    return a.status === b.status && (a === b || isolate(() => equals(a.data!, b.data!)))
  }

  function compute(): View<Data> {
    const view = unlessMissing(ready)
    if (isReadingServer()) {
      // What was hydrated counts as seen. What was seen never shows on the server.
      lastGood ??= view
      return view ?? MISSING
    }
    if (!view) return lastGood ? { status: 'stale', data: lastGood.data! } : MISSING
    if (!lastGood || !same(lastGood, view)) lastGood = view
    return lastGood
  }

  return derive(compute, { equals: same })
}
