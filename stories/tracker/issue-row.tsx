import { memo } from 'react'
import { useStore, useViewModel } from 'themebind/react'
import { Badge, type Tone } from '../ui'
import type { Issue } from './api'
import { isDraft, useTracker } from './model'

const tones: Record<Issue['priority'], Tone> = { low: 'neutral', normal: 'accent', urgent: 'danger' }

export const IssueRow = memo(function IssueRow({ id }: { id: string }) {
  const { issueView, openId } = useTracker()
  const { data: issue } = useViewModel(issueView, id)
  const current = useStore(openId, open => open === id)
  if (!issue) return null
  return (
    <li>
      <button
        type="button"
        className="row-button issue"
        aria-current={current}
        data-status={issue.status}
        onClick={() => openId.set(id)}
      >
        <span className="muted small number">{isDraft(issue) ? 'New' : issue.id}</span>
        <strong>{issue.title}</strong>
        {issue.saving && <span className="muted small">Saving…</span>}
        {issue.status === 'closed' ? (
          <Badge tone="success">closed</Badge>
        ) : (
          <Badge tone={tones[issue.priority]}>{issue.priority}</Badge>
        )}
      </button>
    </li>
  )
})
