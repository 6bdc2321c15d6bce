import { createContext, createElement, useContext, useMemo, useRef, type ReactElement, type ReactNode } from 'react'
import type { RemoteCollection } from '../state/remote/index.js'
import { createPrefetch } from '../state/remote/prefetch.js'
import { PreviewContext } from './preview-context.js'
import { createPreview, type AnyPrefetch } from './preview.js'
import { useCommitEffect } from './use-commit-effect.js'

/** Props of `Prefetched`. */
export interface PrefetchedProps<T, Id> {
  into: RemoteCollection<T, Id>
  /** As the server fetched them. Each row object counts once. */
  rows: readonly NoInfer<T>[]
  /** The rows that `rows` is all of. Those that it lacks are dropped, unless they were changed here. */
  replaceWhere?: ((row: NoInfer<T>) => unknown) | undefined
  children?: ReactNode
}

/** The prefetches round a component, the outermost first. */
const Prefetches = /* @__PURE__ */ createContext<readonly AnyPrefetch[]>([])

/** It stands before the children, so that their layout effects find the rows in the collection. */
function Commit({ prefetch }: { prefetch: AnyPrefetch }) {
  useCommitEffect(() => prefetch.commit(), [prefetch])
  return null
}

/** Brings the rows that a page's server fetched into a remote collection. Hooks below it see them in their first render. */
export function Prefetched<T extends object, Id>(props: PrefetchedProps<T, Id>): ReactElement
export function Prefetched({ into, rows, replaceWhere, children }: PrefetchedProps<object, unknown>): ReactElement {
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `replaceWhere` describes the rows that it comes with
  const latest = useMemo(() => createPrefetch(into, rows, replaceWhere), [into, rows])

  // A new context renders every hook below. Rows that they know already reach them through the collection.
  const committed = useRef<AnyPrefetch>(undefined)
  const provided = useMemo(() => {
    const last = committed.current
    return last?.into === into && !latest.bringsNewIds(last) ? last : latest
  }, [into, latest])
  useCommitEffect(() => void (committed.current = provided), [provided])

  const outer = useContext(Prefetches)
  const prefetches = useMemo(() => [...outer, provided], [outer, provided])
  const preview = useMemo(() => createPreview(prefetches), [prefetches])
  return createElement(
    Prefetches.Provider,
    { value: prefetches },
    createElement(PreviewContext.Provider, { value: preview }, createElement(Commit, { prefetch: latest }), children),
  )
}
