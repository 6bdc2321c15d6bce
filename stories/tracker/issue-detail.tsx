import type { ReactNode, SubmitEvent } from 'react'
import { useDerived, useEntity, useStore } from 'themebind/react'
import { Badge, Button, Card, Field, Icon, Notice, Segmented } from '../ui'
import { isDraft, PRIORITIES, STATUSES, type Issue } from './api'
import { keyOf } from './changes'
import { useTracker } from './model'
import { Failures } from './unsaved'

const tones = {
  Saved: 'success',
  'Saving…': 'warning',
  'Deleting…': 'warning',
  'Not saved': 'neutral',
  Deleted: 'danger',
} as const

export function IssueDetail() {
  const { issues, openId } = useTracker()
  const id = useStore(openId)
  const view = useEntity(issues, id)
  const failure = view.status === 'failed' && (
    <Notice tone="danger">
      Could not load the issue. {(view.error as Error).message}
      <Button onClick={view.retry}>Try again</Button>
    </Notice>
  )

  if (!id) return <Card title="Choose an issue" />
  // A view that is loading, has failed or is stale may have data too, and then the editor stays.
  if (view.data)
    return (
      <Editor id={id} issue={view.data}>
        {failure}
      </Editor>
    )
  if (failure) return <Card title="Issue unavailable">{failure}</Card>
  return <Card title={view.status === 'loading' ? 'Loading the issue…' : 'No such issue'} />
}

function Editor({ id, issue, children }: { id: string; issue: Issue; children: ReactNode }) {
  const { changes, progressOf, save } = useTracker()
  const progress = useDerived(() => progressOf(id), [progressOf, id])
  // A colleague's title shows only while the user has none of their own.
  const title = useDerived(() => changes.get(keyOf({ id, field: 'title' }))?.value, [changes, id]) ?? issue.title

  function rename(event: SubmitEvent) {
    event.preventDefault()
    save(id, 'title', title.trim())
  }

  return (
    <Card title={isDraft(issue.id) ? 'New issue' : issue.id} aside={<Badge tone={tones[progress]}>{progress}</Badge>}>
      {children}
      <fieldset className="stack" disabled={progress === 'Deleting…' || progress === 'Deleted'}>
        <form className="inline-form" onSubmit={rename}>
          <Field
            label="Title"
            required
            pattern=".*\S.*"
            value={title}
            onChange={event => changes.upsert({ id, field: 'title', value: event.target.value })}
          />
          <Button type="submit">Save</Button>
        </form>
        <Failures id={id} />
        <div className="row spread">
          <span className="muted">Status</span>
          <Segmented
            label="Status"
            options={STATUSES}
            value={issue.status}
            onChange={status => save(id, 'status', status)}
          />
        </div>
        <div className="row spread">
          <span className="muted">Priority</span>
          <Segmented
            label="Priority"
            options={PRIORITIES}
            value={issue.priority}
            onChange={priority => save(id, 'priority', priority)}
          />
        </div>
        <div className="row spread">
          <div className="row">
            {issue.labels.map(label => (
              <Badge key={label}>{label}</Badge>
            ))}
          </div>
          <Button variant="danger" onClick={() => save(id, 'delete', issue.title)}>
            <Icon name="trash" /> Delete
          </Button>
        </div>
      </fieldset>
    </Card>
  )
}
