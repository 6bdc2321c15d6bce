import { keepPreviousData, QueryClient, queryOptions } from '@tanstack/react-query'
import { batch, createPersistedStore, createStore, effect, MissingEntityError, type ThemeStorage } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import { createApi, SORTS, STATUSES, type Filter, type Issue, type IssuePage, type Team, type Transport } from './api'

export const FILTERS = [...STATUSES, 'all'] as const
export const DEFAULT_FILTER: Filter = { status: 'open', sort: 'newest' }

export const isDraft = (issue: Issue) => issue.id.startsWith('draft-')

function parseFilter(json: unknown): Filter {
  const stored = json as Partial<Filter>
  return {
    status: FILTERS.find(status => status === stored.status) ?? DEFAULT_FILTER.status,
    sort: SORTS.find(sort => sort === stored.sort) ?? DEFAULT_FILTER.sort,
  }
}

export interface TrackerProps {
  transport: Transport
  /** The first page under the default filter, if a server has fetched it. */
  prefetched?: IssuePage
  firstOpenId?: string
  storage?: ThemeStorage
}

function createTracker({ transport, prefetched, firstOpenId, storage }: TrackerProps) {
  const team = createStore<Team | undefined>('web')
  const filter = createPersistedStore('tracker-filter', DEFAULT_FILTER, { parse: parseFilter, storage })
  const draft = createPersistedStore('tracker-draft', '', {
    parse: json => (typeof json === 'string' ? json : ''),
    storage,
  })
  const page = createStore(1)
  const openId = createStore(firstOpenId)
  /** Issues created on this page of the list. They stay on top, wherever the server would sort them. */
  const created = createStore<string[]>([])
  const failures = createStore<string[]>([])
  let drafts = 0

  const api = createApi(transport, team.getSnapshot)
  const issues = createRemoteCollection<Issue>({ items: prefetched?.rows, load: api.one })

  // TanStack Query holds each list's ids and loading state. The collection holds the rows.
  const lists = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const refresh = () => void lists.invalidateQueries()
  const listQuery = (wanted: Filter, number: number) =>
    queryOptions({
      queryKey: ['issues', wanted, number],
      placeholderData: keepPreviousData,
      async queryFn() {
        const reply = api.page(wanted, number)
        const ids = await issues.fetch(async () => (await reply).rows)
        const { rows: _, ...paging } = await reply
        return { ...paging, ids }
      },
    })
  if (prefetched) {
    const { rows, ...paging } = prefetched
    lists.setQueryData(listQuery(DEFAULT_FILTER, 1).queryKey, { ...paging, ids: rows.map(issue => issue.id) })
  }

  /** Says why a change did not hold. The lists are fetched again either way, since it may have moved an issue. */
  async function report(what: string, change: Promise<unknown>) {
    const by = team.getSnapshot()
    try {
      await change
      return true
    } catch (error) {
      const why = error instanceof MissingEntityError ? 'The issue is gone.' : (error as Error).message
      if (team.getSnapshot() === by) failures.update(list => [...list, `Could not ${what}. ${why}`])
      return false
    } finally {
      refresh()
    }
  }

  const issueView = createRemoteViewModel({
    select: (id: string) => ({ ...issues.require(id), saving: issues.isSaving(id) }),
    actions: {
      edit: ({ title }, id, patch: Partial<Issue>) =>
        report(
          `save “${patch.title ?? title}”`,
          issues.edit(id, patch, serverId => api.edit(serverId, patch)),
        ),
      delete: ({ title }, id) => report(`delete “${title}”`, issues.delete(id, api.delete)),
    },
  })

  async function create(title: string) {
    const issue: Issue = { id: `draft-${++drafts}`, title, status: 'open', priority: 'normal', labels: [] }
    const saved = report(
      `create “${title}”`,
      issues.create(issue, () => api.create(issue)),
    )
    created.update(ids => [issue.id, ...ids])
    openId.set(issue.id)
    draft.reset()
    // The title goes back into the form, unless the user has signed out or begun another.
    if (!(await saved) && team.getSnapshot() && !draft.getSnapshot()) draft.set(title)
  }

  function turnTo(number: number) {
    page.set(number)
    created.set([])
  }

  const setFilter = (change: Partial<Filter>) =>
    batch(() => {
      filter.update(current => ({ ...current, ...change }))
      turnTo(1)
    })

  const signOut = () =>
    batch(() => {
      team.set(undefined)
      issues.clear()
      lists.clear()
      filter.reset()
      draft.reset()
      failures.set([])
      openId.set(undefined)
      turnTo(1)
    })

  const followColleagues = () =>
    effect(() => {
      const current = team.getSnapshot()
      if (!current) return
      return transport.listen(current, ({ id, issue }) => {
        if (issue) issues.upsert(issue)
        else issues.remove(id)
        refresh()
      })
    })

  const state = { team, filter, draft, page, openId, created, failures, issues, issueView, lists, listQuery }
  return { ...state, create, turnTo, setFilter, refresh, signOut, followColleagues }
}

export const [TrackerProvider, useTracker] = createStoreContext(createTracker, {
  onMount: tracker => tracker.followColleagues(),
})
