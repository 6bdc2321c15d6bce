import { QueryClientProvider } from '@tanstack/react-query'
import { useCallback, useRef, type ReactNode, type SubmitEvent } from 'react'
import { flushSync } from 'react-dom'
import { useStore } from 'themebind/react'
import { Button, Card, Field, Icon } from '../ui'
import { TEAMS } from './api'
import { IssueDetail } from './issue-detail'
import { IssueList } from './issue-list'
import { useTracker } from './model'
import { UnsavedElsewhere } from './unsaved'
import './tracker.css'

function NewIssue() {
  const { draft, create } = useTracker()
  const title = useStore(draft)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    create(title.trim())
    draft.reset()
  }

  return (
    <form className="inline-form" onSubmit={submit}>
      <Field
        label="File an issue"
        placeholder="What needs doing?"
        required
        pattern=".*\S.*"
        value={title}
        onChange={event => draft.set(event.target.value)}
      />
      <Button type="submit" variant="primary">
        <Icon name="plus" /> Create
      </Button>
    </form>
  )
}

function SignIn() {
  const { team } = useTracker()
  return (
    <Card title="Sign in">
      <div className="row">
        {TEAMS.map(name => (
          <Button key={name} onClick={() => team.set(name)}>
            As the {name} team
          </Button>
        ))}
      </div>
    </Card>
  )
}

/** `children` go under the detail pane. */
export function Tracker({ children }: { children?: ReactNode }) {
  const { openId, list, hasUnsavedWork, signOut, ...tracker } = useTracker()
  const team = useStore(tracker.team)
  const pane = useRef<HTMLDivElement>(null)

  // On a narrow screen, the pane is below the list.
  const open = useCallback(
    (id: string) => {
      flushSync(() => openId.set(id))
      pane.current?.scrollIntoView({ block: 'nearest' })
    },
    [openId],
  )

  function askAndSignOut() {
    if (!hasUnsavedWork() || confirm('Some of your changes are not saved yet. Sign out anyway?')) signOut()
  }

  if (!team) return <SignIn />
  return (
    <QueryClientProvider client={list.client}>
      <div className="tracker">
        <div className="stack">
          <Card
            title={`The ${team} team`}
            aside={
              <Button variant="quiet" onClick={askAndSignOut}>
                Sign out
              </Button>
            }
          >
            <NewIssue />
          </Card>
          <IssueList onOpen={open} />
        </div>
        <div className="stack">
          <div ref={pane} className="issue-pane">
            <IssueDetail />
          </div>
          {children}
        </div>
      </div>
      <UnsavedElsewhere onOpen={open} />
    </QueryClientProvider>
  )
}
