import type { Equals } from '../../graph/batch.js'
import { derive } from '../derive.js'
import type { Readable } from '../../graph/readable.js'
import { scope } from '../../graph/scope.js'
import { MissingEntityError } from './missing.js'

/** Data that may be gone: `stale` keeps the last that was good, and `missing` never had any. */
export type View<Data> =
  | { readonly status: 'ready'; readonly data: Data }
  | { readonly status: 'stale'; readonly data: Data }
  | { readonly status: 'missing'; readonly data: undefined }

/** What `select` gives, or undefined if an item that it requires is gone. */
export function trySelect<Data>(select: () => Data): View<Data> | undefined {
  try {
    return { status: 'ready', data: select() }
  } catch (error) {
    if (!(error instanceof MissingEntityError)) throw error
  }
}

const MISSING = { status: 'missing', data: undefined } as const

export function createView<Data>(select: () => Data, equals: Equals<Data>): Readable<View<Data>> {
  let lastGood: View<Data> | undefined
  const same = (a: View<Data>, b: View<Data>) => a.status === b.status && (a === b || equals(a.data!, b.data!))
  return derive(
    (): View<Data> => {
      const view = trySelect(select)
      if (scope!.server) {
        // What was hydrated counts as seen. What was seen never shows on the server.
        lastGood ??= view
        return view ?? MISSING
      }
      if (!view) return lastGood ? { status: 'stale', data: lastGood.data! } : MISSING
      return lastGood && same(lastGood, view) ? lastGood : (lastGood = view)
    },
    { equals: same },
  )
}
