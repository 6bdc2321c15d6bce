import { useQuery } from '@tanstack/react-query'
import { useDerived, useStore } from 'themebind/react'
import { Button, Card, Notice, Segmented } from '../ui'
import { SORTS } from './api'
import { IssueRow } from './issue-row'
import { FILTERS, useTracker } from './model'

export function IssueList() {
  const tracker = useTracker()
  const { issues, created, setFilter, turnTo, refresh } = tracker
  const filter = useStore(tracker.filter)
  const wantedPage = useStore(tracker.page)
  const { data, error, isFetching, isPlaceholderData } = useQuery(tracker.listQuery(filter, wantedPage))

  // A new issue can be here under both of its ids, and a deleted one until the list is fetched again.
  const ids = useDerived(() => {
    const all = [...created.getSnapshot(), ...(data?.ids ?? [])]
    const rows = all.map(issues.get)
    return all.filter((_, at) => rows[at] && rows.indexOf(rows[at]) === at)
  }, [issues, created, data])

  const page = data && !isPlaceholderData ? data.page : wantedPage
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
            <IssueRow key={id} id={id} />
          ))}
        </ul>
        {ids.length === 0 && (isFetching || !error) && <p className="muted">{noneMatch ? 'No issues' : 'Loading…'}</p>}
      </div>
      <div className="row spread">
        <span className="muted small number">
          Page {page} {data && `of ${data.pages}`} {isFetching && '· Updating…'}
        </span>
        <div className="row">
          <Button disabled={page <= 1} onClick={() => turnTo(page - 1)}>
            Previous
          </Button>
          <Button disabled={!data || page >= data.pages} onClick={() => turnTo(page + 1)}>
            Next
          </Button>
        </div>
      </div>
    </Card>
  )
}
