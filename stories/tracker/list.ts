import { keepPreviousData, QueryClient, queryOptions } from '@tanstack/react-query'
import { batch, createPersistedStore, createStore } from 'themebind'
import type { RemoteCollection } from 'themebind/remote'
import { isDraft, SORTS, STATUSES, type Api, type Filter, type Issue, type IssuePage } from './api'

export const FILTERS = [...STATUSES, 'all'] as const
export const DEFAULT_FILTER: Filter = { status: 'open', sort: 'newest' }

function parseFilter(json: unknown): Filter {
  const stored = json as Partial<Filter>
  return {
    status: FILTERS.find(status => status === stored.status) ?? DEFAULT_FILTER.status,
    sort: SORTS.find(sort => sort === stored.sort) ?? DEFAULT_FILTER.sort,
  }
}

/** TanStack Query holds each page's ids and loading state. The collection holds the rows. */
export function createList(issues: RemoteCollection<Issue>, api: Api, prefetched?: IssuePage) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const filter = createPersistedStore('tracker-filter', DEFAULT_FILTER, { parse: parseFilter })
  const page = createStore(1)
  /** Issues created on this page. Each is on top until a reply `knows` it, and so has it where the server sorts it. */
  const created = createStore<string[]>([])

  const query = (wanted: Filter, number: number) =>
    queryOptions({
      queryKey: ['issues', wanted, number],
      placeholderData: keepPreviousData,
      async queryFn({ signal }) {
        const knows = created.getSnapshot().filter(id => !isDraft(issues.get(id)?.id ?? id))
        const reply = api.page(wanted, number)
        const ids = await issues.fetch(async () => (await reply).rows)
        const { rows: _, ...paging } = await reply
        // Past the end, the server gives its last page. Stay on that, even if the list grows again.
        if (!signal.aborted) page.set(paging.page)
        return { ...paging, ids, knows }
      },
    })

  if (prefetched) {
    const { rows, ...paging } = prefetched
    client.setQueryData(query(DEFAULT_FILTER, 1).queryKey, { ...paging, ids: rows.map(issue => issue.id), knows: [] })
  }

  /** Invalidating alone would wait for a list's first fetch, whose reply is older than the change. */
  const refresh = () => void client.cancelQueries().then(() => client.invalidateQueries())

  function turnTo(number: number) {
    page.set(number)
    created.set([])
  }

  const setFilter = (change: Partial<Filter>) =>
    batch(() => {
      filter.update(current => ({ ...current, ...change }))
      turnTo(1)
    })

  function reset() {
    client.clear()
    filter.reset()
    turnTo(1)
  }

  return { client, filter, page, created, query, refresh, turnTo, setFilter, reset }
}
