import { QueryClientProvider } from '@tanstack/react-query'
import type { ReactNode, SubmitEvent } from 'react'
import { useStore } from 'themebind/react'
import { Button, Card, Field, Icon, Notice } from '../ui'
import { TEAMS } from './api'
import { IssueDetail } from './issue-detail'
import { IssueList } from './issue-list'
import { useTracker } from './model'
import './tracker.css'

function NewIssue() {
  const { draft, create } = useTracker()
  const title = useStore(draft)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    void create(title.trim())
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

function Failures() {
  const { failures } = useTracker()
  return useStore(failures).map((message, at) => (
    <Notice key={at} tone="danger">
      {message}
      <Button onClick={() => failures.update(list => list.toSpliced(at, 1))}>Dismiss</Button>
    </Notice>
  ))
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
  const tracker = useTracker()
  const team = useStore(tracker.team)
  const openId = useStore(tracker.openId)
  if (!team) return <SignIn />
  return (
    <QueryClientProvider client={tracker.lists}>
      <Failures />
      <div className="tracker">
        <div className="stack">
          <Card
            title={`The ${team} team`}
            aside={
              <Button variant="quiet" onClick={tracker.signOut}>
                Sign out
              </Button>
            }
          >
            <NewIssue />
          </Card>
          <IssueList />
        </div>
        <div className="stack">
          {openId ? <IssueDetail key={openId} id={openId} /> : <Card title="Choose an issue" />}
          {children}
        </div>
      </div>
    </QueryClientProvider>
  )
}
