import { useState, type SubmitEvent } from 'react'
import { useViewModel } from 'themebind/react'
import { Badge, Button, Card, Field, Icon, Notice, Segmented } from '../ui'
import { PRIORITIES, STATUSES } from './api'
import { isDraft, useTracker } from './model'

export function IssueDetail({ id }: { id: string }) {
  const view = useViewModel(useTracker().issueView, id)
  /** What the user has typed and not saved. A colleague's title shows only while there is none. */
  const [typed, setTyped] = useState<string>()
  const { status, data: issue, actions } = view

  if (status === 'loading') return <Card title="Loading the issue…" />
  if (status === 'missing') return <Card title="No such issue" />
  if (status === 'failed') {
    return (
      <Card title="Issue unavailable">
        <Notice tone="danger">
          Could not load the issue. {(view.error as Error).message}
          <Button onClick={view.retry}>Try again</Button>
        </Notice>
      </Card>
    )
  }

  async function rename(event: SubmitEvent) {
    event.preventDefault()
    if (typed === undefined) return
    setTyped(undefined)
    const result = await actions.edit({ title: typed.trim() })
    if (!(result.ok && result.value)) setTyped(since => since ?? typed)
  }

  const gone = status === 'stale'
  const badge = gone ? (
    <Badge tone="danger">{isDraft(issue) ? 'Not created' : 'Deleted'}</Badge>
  ) : (
    <Badge tone={issue.saving ? 'warning' : 'success'}>{issue.saving ? 'Saving…' : 'Saved'}</Badge>
  )

  return (
    <Card title={isDraft(issue) ? 'New issue' : issue.id} aside={badge}>
      <fieldset className="stack" disabled={gone}>
        <form className="inline-form" onSubmit={event => void rename(event)}>
          <Field
            label="Title"
            required
            pattern=".*\S.*"
            value={typed ?? issue.title}
            onChange={event => setTyped(event.target.value)}
          />
          <Button type="submit">Save</Button>
        </form>
        <div className="row spread">
          <span className="muted">Status</span>
          <Segmented
            label="Status"
            options={STATUSES}
            value={issue.status}
            onChange={next => void actions.edit({ status: next })}
          />
        </div>
        <div className="row spread">
          <span className="muted">Priority</span>
          <Segmented
            label="Priority"
            options={PRIORITIES}
            value={issue.priority}
            onChange={priority => void actions.edit({ priority })}
          />
        </div>
        <div className="row spread">
          <div className="row">
            {issue.labels.map(label => (
              <Badge key={label}>{label}</Badge>
            ))}
          </div>
          <Button variant="danger" onClick={() => void actions.delete()}>
            <Icon name="trash" /> Delete
          </Button>
        </div>
      </fieldset>
    </Card>
  )
}
