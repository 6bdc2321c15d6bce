import { useQuery } from '@tanstack/react-query'
import { useDerived, useStore } from 'themebind/react'
import { Button, Card, Notice, Segmented } from '../ui'
import { SORTS, type Issue } from './api'
import { IssueRow } from './issue-row'
import { FILTERS } from './list'
import { useTracker } from './model'

export function IssueList({ onOpen }: { onOpen: (id: string) => void }) {
  const { issues, list } = useTracker()
  const { created, setFilter, turnTo, refresh } = list
  const filter = useStore(list.filter)
  const wantedPage = useStore(list.page)
  const { data, error, isFetching, isPlaceholderData } = useQuery(list.query(filter, wantedPage))

  // Until the list is fetched again, an issue in it may be deleted, outside the filter, or there under both of its ids.
  const ids = useDerived(() => {
    const all = [...created.getSnapshot().filter(id => !data?.knows.includes(id)), ...(data?.ids ?? [])]
    const rows = all.map(issues.get)
    const belongs = (issue: Issue) => isPlaceholderData || filter.status === 'all' || filter.status === issue.status
    return all.filter((_, at) => rows[at] && belongs(rows[at]) && rows.indexOf(rows[at]) === at)
  }, [issues, created, data, filter, isPlaceholderData])

  const page = data && !isPlaceholderData ? data.page : wantedPage
  const [hasPrevious, hasNext] = [page > 1, page < (data?.pages ?? 1)]
  const noneMatch = data?.total === 0 && !isFetching
  const refreshButton = (
    <Button variant="quiet" onClick={refresh}>
      Refresh
    </Button>
  )

  return (
    <Card title="Issues" aside={refreshButton}>
      <div className="row spread">
        <Segmented label="Show" options={FILTERS} value={filter.status} onChange={status => setFilter({ status })} />
        <Segmented label="Sort by" options={SORTS} value={filter.sort} onChange={sort => setFilter({ sort })} />
      </div>
      {error && !isFetching && (
        <Notice tone="danger">
          Could not load the list. {error.message}
          <Button onClick={refresh}>Try again</Button>
        </Notice>
      )}
      <div className="issues" aria-busy={isFetching}>
        <ul>
          {ids.map(id => (
            <IssueRow key={id} id={id} onOpen={onOpen} />
          ))}
        </ul>
        {ids.length === 0 && (isFetching || !error) && <p className="muted">{noneMatch ? 'No issues' : 'Loading…'}</p>}
      </div>
      <div className="row spread">
        <span className="muted small number">
          Page {page} {data && `of ${data.pages}`} {isFetching && '· Updating…'}
        </span>
        <div className="row">
          <Button aria-disabled={!hasPrevious} onClick={() => hasPrevious && turnTo(page - 1)}>
            Previous
          </Button>
          <Button aria-disabled={!hasNext} onClick={() => hasNext && turnTo(page + 1)}>
            Next
          </Button>
        </div>
      </div>
    </Card>
  )
}
