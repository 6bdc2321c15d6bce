import type { ReactNode } from 'react'
import { useDerived } from 'themebind/react'
import { Button, Notice } from '../ui'
import { isDraft } from './api'
import { keyOf, type Change } from './changes'
import { useTracker } from './model'

function Unsaved({ change, name, children }: { change: Change; name?: string; children?: ReactNode }) {
  const { changes } = useTracker()
  const { field, value, error } = change
  return (
    <Notice tone={error ? 'danger' : 'warning'}>
      <span className="unsaved">
        {name && `${name}: `}
        {field !== 'delete' && `The ${field} `}
        <span>“{value}”</span> is not {field === 'delete' ? 'deleted' : 'saved'}. {error}
      </span>
      <div className="row">
        {children}
        <Button onClick={() => changes.remove(keyOf(change))}>Discard</Button>
      </div>
    </Notice>
  )
}

/** The failed changes of an issue that is open. */
export function Failures({ id }: { id: string }) {
  const { issues, unsaved } = useTracker()
  const failed = useDerived(
    () => unsaved.getSnapshot().filter(change => change.id === id && change.error && issues.has(id)),
    [issues, unsaved, id],
  )
  return failed.map(change => <Unsaved key={change.field} change={change} />)
}

function Elsewhere({ change, onOpen }: { change: Change; onOpen: (id: string) => void }) {
  const { issues, changes, create } = useTracker()
  const { id, field, value } = change
  const issue = useDerived(() => issues.get(id), [issues, id])
  const name = issue?.id ?? id

  function fileAgain() {
    changes.remove(keyOf(change))
    create(value.trim())
  }

  return (
    <Unsaved change={change} name={isDraft(name) ? 'New issue' : name}>
      {issue && <Button onClick={() => onOpen(id)}>Open</Button>}
      {!issue && field === 'title' && value.trim() && <Button onClick={fileAgain}>File as new</Button>}
    </Unsaved>
  )
}

/** The unsaved changes of issues that are not open, are gone, or were never created. The newest is first. */
export function UnsavedElsewhere({ onOpen }: { onOpen: (id: string) => void }) {
  const { issues, openId, unsaved } = useTracker()
  const elsewhere = useDerived(
    () => unsaved.getSnapshot().filter(({ id }) => id !== openId.getSnapshot() || !issues.has(id)),
    [issues, openId, unsaved],
  )
  if (!elsewhere.length) return null
  return (
    <section className="stack unsaved-elsewhere" aria-label="Not saved">
      {elsewhere.toReversed().map(change => (
        <Elsewhere key={keyOf(change)} change={change} onOpen={onOpen} />
      ))}
    </section>
  )
}
