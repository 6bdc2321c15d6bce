import { useStore } from 'themebind/react'
import { Card } from '../ui'
import type { Remote } from './model'

export function Trend({ remote }: { remote: Remote }) {
  const history = useStore(remote, estimate => estimate.history)
  const errors = history.map(value => value - Math.PI)
  const widest = Math.max(...errors.map(Math.abs), 1e-4)
  // One estimate is no trend: it would be drawn as a wedge that ends at π.
  const points =
    errors.length < 2 ? [] : errors.map((error, at) => `${(100 * at) / (errors.length - 1)},${(-45 * error) / widest}`)
  const legend = <span className="muted small">The dashed line is π</span>
  return (
    <Card title="Trend" aside={legend}>
      <svg
        className="worker-trend"
        viewBox="0 -50 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`Recent estimates, ending at ${history.at(-1)?.toFixed(5) ?? 'none'}`}
      >
        <polygon points={['0,0', ...points, '100,0'].join(' ')} />
        <line x2={100} />
        <polyline points={points.join(' ')} />
      </svg>
    </Card>
  )
}
