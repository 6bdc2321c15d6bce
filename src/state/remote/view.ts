import { isolate, isReadingServer, read, type Equals, type Readable, type Source } from '../../graph/index.js'
import { derive } from '../derive.js'
import { MissingEntityError } from '../model/missing.js'
import { MISSING, type View } from '../model/view.js'
import { shallowEqual } from '../shallow-equal.js'
import { now } from './requests.js'

/** A `View` whose rows may still be on their way. While `loading` or `failed`, `data` is the last good data, if any. */
export type RemoteView<Data> =
  | View<Data>
  | { readonly status: 'loading'; readonly data: Data | undefined }
  | { readonly status: 'failed'; readonly data: Data | undefined; readonly error: unknown; readonly retry: () => void }

export const LOADING = { status: 'loading' } as const
export const GONE = { status: 'stale' } as const

/** Why a row is not there: a view, but for its data. */
export type Absence = typeof LOADING | typeof GONE | { status: 'failed'; error: unknown; retry: () => void }

/** How to learn why a remote row is absent. It goes with the error, so it passes through derived values. */
export const explanations = /* @__PURE__ */ new WeakMap<MissingEntityError, () => Absence>()

/** The dates of `clear` of the collections that the running view has read. */
let clearDates: Set<Source<number>> | undefined

/** Has the running view, if there is one, forget its last good data at a collection's `clear`. */
export function forgetAt(clearedAt: Source<number>): void {
  clearDates?.add(clearedAt)
}

export function createRemoteView<Data>(select: () => Data, equals: Equals<Data>): Readable<RemoteView<Data>> {
  const ownClearDates = new Set<Source<number>>()
  let lastGood: Extract<View<Data>, { status: 'ready' }> | undefined
  let lastGoodAt = 0

  function compute(): RemoteView<Data> {
    const outer = clearDates
    let ready: typeof lastGood
    let absence: Absence = GONE
    try {
      clearDates = ownClearDates
      ready = { status: 'ready', data: select() }
    } catch (error) {
      if (!(error instanceof MissingEntityError)) throw error
      absence = explanations.get(error)?.() ?? GONE
    } finally {
      clearDates = outer
    }
    const without = (good?: typeof lastGood) =>
      absence === GONE && !good ? MISSING : ({ ...absence, data: good?.data } as RemoteView<Data>)

    if (isReadingServer()) {
      // What was hydrated counts as seen. What was seen never shows on the server.
      lastGood ??= ready
      return ready ?? without()
    }
    for (const clearedAt of ownClearDates) if (read(clearedAt) > lastGoodAt) lastGood = undefined
    if (!ready) return without(lastGood)
    lastGoodAt = now()
    if (!lastGood || !isolate(() => equals(lastGood!.data, ready.data))) lastGood = ready
    return lastGood
  }

  return derive(compute, { equals: shallowEqual })
}
