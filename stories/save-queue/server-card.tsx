import { useStore } from 'themebind/react'
import { Card, Switch } from '../ui'
import { useEditor } from './model'

export function ServerCard() {
  const { server } = useEditor()
  const stalled = useStore(server.stalled)
  const failing = useStore(server.failing)
  const facts = { ...useStore(server.stored), 'Most requests at once': useStore(server.mostAtOnce) }
  const toggles = (
    <div className="row">
      <Switch checked={stalled} onChange={server.stalled.set}>
        Stall
      </Switch>
      <Switch checked={failing} onChange={server.failing.set}>
        Fail
      </Switch>
    </div>
  )
  return (
    <Card title="Server" aside={toggles}>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} className="row spread">
            <dt className="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  )
}
