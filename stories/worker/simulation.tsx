import { useState } from 'react'
import { useStore } from 'themebind/react'
import { Badge, Button, Icon, Notice } from '../ui'
import { useSimulation, type Remote } from './model'
import { Readout } from './readout'
import { Trend } from './trend'
import './simulation.css'

const tones = { connecting: 'warning', open: 'success', closed: 'neutral' } as const

function Toolbar({ remote }: { remote: Remote }) {
  const { start, stop } = useSimulation()
  const status = useStore(remote.status)
  const [failure, setFailure] = useState<string>()
  const closed = status === 'closed'
  if (failure && status === 'connecting') setFailure(undefined)

  // A call is rejected if the worker stops before it answers.
  const burst = () => remote.actions.throwDarts(1_000_000).catch((error: Error) => setFailure(error.message))

  return (
    <div className="card">
      <div className="row spread">
        <p className="row" role="status" aria-label="Connection">
          <strong>Connection</strong> <Badge tone={tones[status]}>{status}</Badge>
        </p>
        <div className="row">
          <Button disabled={closed} onClick={burst}>
            <Icon name="bolt" /> Throw a million
          </Button>
          <Button variant="primary" onClick={closed ? start : stop}>
            <Icon name={closed ? 'play' : 'stop'} /> {closed ? 'Start a new worker' : 'Stop the worker'}
          </Button>
        </div>
      </div>
      {failure && <Notice tone="warning">{failure}</Notice>}
    </div>
  )
}

export function Simulation() {
  const remote = useStore(useSimulation().remote)
  if (!remote) return null
  return (
    <>
      <Toolbar remote={remote} />
      <div className="worker-observers">
        <Readout remote={remote} />
        <Trend remote={remote} />
      </div>
    </>
  )
}
