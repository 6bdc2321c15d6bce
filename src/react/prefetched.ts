import { createContext, createElement, useContext, useMemo, useRef, type ReactElement, type ReactNode } from 'react'
import type { RemoteCollection } from '../state/remote/index.js'
import { createPrefetch } from '../state/remote/prefetch.js'
import { PreviewContext } from './preview-context.js'
import { createPreview, type AnyPrefetch } from './preview.js'
import { useCommitEffect } from './use-commit-effect.js'

/** Props of `Prefetched`. */
export interface PrefetchedProps<T, Id> {
  /** The collection that takes the rows. */
  into: RemoteCollection<T, Id>
  /**
   * The rows as the server fetched them.
   *
   * @remarks
   * Each row object counts once, also after `clear`, so Back undoes nothing. Pass rows on as they came: a `map` in a
   * Client Component makes them new again.
   */
  rows: readonly NoInfer<T>[]
  /**
   * Says which rows `rows` is all of. Those that it lacks are dropped, unless they were changed here.
   *
   * @remarks
   * It is a function, so under Next it goes in a Client Component, to which the page passes its rows. Sort the list,
   * since rows that are known keep their places.
   *
   * @example
   * ```tsx
   * import { Prefetched, useIds } from 'themebind/react'
   * import { createRemoteCollection } from 'themebind/remote'
   *
   * type Issue = { id: number; project: string }
   * const issues = createRemoteCollection<Issue>()
   *
   * function List({ project }: { project: string }) {
   *   const ids = useIds(issues, { where: issue => issue.project === project, sortBy: 'id' }, [project])
   *   return <p>{ids.join(', ')}</p>
   * }
   *
   * export function ProjectIssues({ project, rows }: { project: string; rows: Issue[] }) {
   *   return (
   *     <Prefetched into={issues} rows={rows} replaceWhere={issue => issue.project === project}>
   *       <List project={project} />
   *     </Prefetched>
   *   )
   * }
   *
   * const rows = [{ id: 1, project: 'web' }]
   * export default () => <ProjectIssues project="web" rows={rows} />
   * ```
   */
  replaceWhere?: ((row: NoInfer<T>) => unknown) | undefined
  /** The components that see the rows in their first render. */
  children?: ReactNode
}

/** The prefetches round a component, the outermost first. */
const Prefetches = /* @__PURE__ */ createContext<readonly AnyPrefetch[]>([])

/** It stands before the children, so that their layout effects find the rows in the collection. */
function Commit({ prefetch }: { prefetch: AnyPrefetch }) {
  useCommitEffect(() => prefetch.commit(), [prefetch])
  return null
}

/**
 * Brings the rows that a page's server fetched into a remote collection that outlives the page.
 *
 * @remarks
 * `useEntity`, `useViewModel` and `useIds` below it see the rows in their first render: on the server, in hydration and
 * after a client navigation. A server keeps nothing, so the collection may be a module's.
 *
 * - The rows are written when it commits. Until then, and on a server, a `derive` or query that others share does not
 *   see them, and neither do `useStore`, `useDerived` or hooks outside it.
 * - A refresh that brings no new id renders only the rows that changed.
 * - Rows have no date, so they neither overrule nor drop a row that was edited, pushed or removed here. If they differ
 *   from it, it loads again, and with no `load` it stays as it is. A row with a pending change is left alone.
 * - Of the ids that were changed here, the collection remembers at least the latest 1,000 more than it has rows.
 */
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
