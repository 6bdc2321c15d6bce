import { memo } from 'react'
import { useDerived, useEntity } from 'themebind/react'
import { Badge, type Tone } from '../ui'
import { isDraft, type Issue } from './api'
import { useTracker } from './model'

const tones: Record<Issue['priority'], Tone> = { low: 'neutral', normal: 'accent', urgent: 'danger' }

export const IssueRow = memo(function IssueRow({ id, onOpen }: { id: string; onOpen: (id: string) => void }) {
  const { issues, openId, progressOf } = useTracker()
  const { data: issue } = useEntity(issues, id)
  const progress = useDerived(() => progressOf(id), [progressOf, id])
  // A new issue has two ids, so compare the rows.
  const current = useDerived(() => issues.get(openId.getSnapshot() ?? '') === issues.get(id), [issues, openId, id])
  if (!issue) return null
  return (
    <li>
      <button
        type="button"
        className="row-button issue"
        aria-current={current}
        data-status={issue.status}
        onClick={() => onOpen(id)}
      >
        <span className="muted small number">{isDraft(issue.id) ? 'New' : issue.id}</span>
        <strong>{issue.title}</strong>
        {progress !== 'Saved' && <span className="muted small">{progress}</span>}
        {issue.status === 'closed' ? (
          <Badge tone="success">closed</Badge>
        ) : (
          <Badge tone={tones[issue.priority]}>{issue.priority}</Badge>
        )}
      </button>
    </li>
  )
})
