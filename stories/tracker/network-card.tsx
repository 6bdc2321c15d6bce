import { useStore } from 'themebind/react'
import type { Store } from 'themebind'
import { Badge, Button, Card, Field, Switch } from '../ui'
import { useTracker } from './model'
import type { Network } from './network'

function Toggle({ store, children }: { store: Store<boolean>; children: string }) {
  return (
    <Switch checked={useStore(store)} onChange={store.set}>
      {children}
    </Switch>
  )
}

function Colleague({ network }: { network: Network }) {
  const { team, openId, issues } = useTracker()
  const colleague = network.backend.colleague(useStore(team)!)
  const openIssue = () => issues.get(openId.getSnapshot() ?? '')

  function rename() {
    const issue = openIssue()
    if (issue) colleague.edit(issue.id, { title: `${issue.title} (confirmed)` })
  }

  return (
    <div className="row" role="group" aria-label="A colleague">
      <Button onClick={rename}>Rename</Button>
      <Button onClick={() => colleague.delete(openIssue()?.id ?? '')}>Remove</Button>
      <Button onClick={() => colleague.create('A customer cannot log in')}>File one</Button>
    </div>
  )
}

export function NetworkCard({ network }: { network: Network }) {
  const latency = useStore(network.latency)
  const open = useStore(network.open)
  return (
    <Card title="Try to break it" aside={<Badge tone={open ? 'warning' : 'neutral'}>{open} in flight</Badge>}>
      <Field
        label={`Latency: ${latency} ms`}
        type="range"
        min={0}
        max={4000}
        step={100}
        value={latency}
        onChange={event => network.latency.set(event.target.valueAsNumber)}
      />
      <Toggle store={network.failing}>Fail every request</Toggle>
      <Toggle store={network.reordering}>Reply out of order</Toggle>
      <Toggle store={network.stalled}>Hold requests</Toggle>
      <p className="muted small">Change the open issue as a colleague would:</p>
      <Colleague network={network} />
    </Card>
  )
}
