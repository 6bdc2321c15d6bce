import { useEntity, useStore } from 'themebind/react'
import { Badge, Card, type Tone } from '../ui'
import { useEditor, type Edit } from './model'

const ROWS_SHOWN = 10

const badges: Record<Edit['status'], { tone: Tone; text: string }> = {
  waiting: { tone: 'neutral', text: 'Waiting' },
  sending: { tone: 'accent', text: 'Sending' },
  saved: { tone: 'success', text: 'Saved' },
  failed: { tone: 'danger', text: 'Failed' },
  outdated: { tone: 'neutral', text: 'Skipped: outdated' },
  abandoned: { tone: 'warning', text: 'Skipped: field gone' },
}

function EditRow({ id }: { id: number }) {
  const { data: edit } = useEntity(useEditor().edits, id)
  if (!edit) return null
  const { tone, text } = badges[edit.status]
  return (
    <tr>
      <td className="muted">{edit.field}</td>
      <td style={{ overflowWrap: 'anywhere' }}>{edit.text}</td>
      <td>
        <Badge tone={tone}>{text}</Badge>
      </td>
    </tr>
  )
}

export function EditLog() {
  const editor = useEditor()
  const ids = useStore(editor.newestFirst, all => all.slice(0, ROWS_SHOWN))
  const pending = useStore(editor.pending)
  return (
    <Card title="Queue" aside={<Badge tone={pending ? 'accent' : 'neutral'}>{pending} pending</Badge>}>
      {ids.length ? (
        <table className="table" style={{ overflowWrap: 'normal' }}>
          <thead>
            <tr>
              <th>Field</th>
              <th>Edit, newest first</th>
              <th>Status</th>
            </tr>
          </thead>
          <tbody>
            {ids.map(id => (
              <EditRow key={id} id={id} />
            ))}
          </tbody>
        </table>
      ) : (
        <p className="muted">Type in a field to queue an edit.</p>
      )}
    </Card>
  )
}
