import { useStore } from 'themebind/react'
import { Card, Stat } from '../ui'
import type { Remote } from './model'

export function Readout({ remote }: { remote: Remote }) {
  // #region lesson
  const { darts, history } = useStore(remote)
  // #endregion
  return (
    <Card title="Readout">
      <Stat label="Estimate of π">{history.at(-1)?.toFixed(5) ?? '–'}</Stat>
      <Stat label="Darts thrown">{darts.toLocaleString('en')}</Stat>
    </Card>
  )
}
