import { useStore } from 'themebind/react'
import { Badge, Button, Icon, Notice, Switch } from '../ui'
import { useSimulation, type Run } from './model'
import { Readout } from './readout'
import { Trend } from './trend'
import './simulation.css'

const tones = { connecting: 'warning', open: 'success', closed: 'neutral' } as const

function Toolbar({ run }: { run: Run }) {
  const { start } = useSimulation()
  const status = useStore(run.remote.status)
  const failure = useStore(run.failure)
  const throwing = useStore(run.remote, estimate => estimate.throwing)
  const closed = status === 'closed'

  // Each button has one job and keeps its place, so the second click of a double click undoes nothing.
  return (
    <div className="card">
      <div className="row spread">
        <div className="row">
          <Button variant="primary" disabled={closed} onClick={run.burst}>
            <Icon name="bolt" /> Throw a million
          </Button>
          <Button aria-disabled={closed} onClick={run.stop}>
            <Icon name="stop" /> Stop the worker
          </Button>
          <Button onClick={start}>
            <Icon name="play" /> Start a new worker
          </Button>
        </div>
        <p className="row" role="status" aria-label="Connection">
          <strong>Connection</strong> <Badge tone={tones[status]}>{status}</Badge>
        </p>
      </div>
      {!closed && (
        <Switch checked={throwing} onChange={run.keepThrowing}>
          Keep throwing
        </Switch>
      )}
      {failure && <Notice tone="danger">{failure}</Notice>}
    </div>
  )
}

export function Simulation() {
  const run = useStore(useSimulation().run)
  if (!run) return null
  return (
    <>
      <Toolbar run={run} />
      <div className="worker-observers">
        <Readout remote={run.remote} />
        <Trend remote={run.remote} />
      </div>
    </>
  )
}
