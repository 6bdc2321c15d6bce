import { useState, type ComponentType } from 'react'
import { useStore } from 'themebind/react'
import { Card, Stat, Switch } from '../ui'
import { createMeter, useRoom } from './model'
import type { ObserverProps } from './observers'

/** A component of its own, so that showing a count does not render what is being counted. */
function Counts({ meter }: ObserverProps) {
  return (
    <div className="observer-counts">
      <Stat label="Renders">{useStore(meter.renders)}</Stat>
      <Stat label="Subscriptions">{useStore(meter.subscriptions)}</Stat>
    </div>
  )
}

interface ObserverCardProps {
  title: string
  code: string
  Observer: ComponentType<ObserverProps>
}

export function ObserverCard({ title, code, Observer }: ObserverCardProps) {
  const { climate } = useRoom()
  const [meter] = useState(() => createMeter(climate))
  const [mounted, setMounted] = useState(true)
  const toggle = (
    <Switch checked={mounted} onChange={setMounted}>
      <span className="visually-hidden">Mounted</span>
    </Switch>
  )
  return (
    <Card title={title} aside={toggle}>
      <code className="muted small">{code}</code>
      <div className="observer-stage" data-mounted={mounted}>
        {mounted ? <Observer meter={meter} /> : 'Not mounted'}
      </div>
      <Counts meter={meter} />
    </Card>
  )
}
