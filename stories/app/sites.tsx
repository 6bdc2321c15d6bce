import { useRef } from 'react'
import { useEntity, useStore } from 'themebind/react'
import { Button, Card, Icon, Stat } from '../ui'
import { kilowattHours, kilowatts } from './format'
import { dailyEnergy, useSolar } from './model'

function SiteCard({ id, onRemove }: { id: string; onRemove: (id: string) => void }) {
  const { data: site } = useEntity(useSolar().sites, id)
  if (!site) return null
  const remove = (
    <Button variant="quiet" aria-label={`Remove ${site.name}`} onClick={() => onRemove(id)}>
      <Icon name="trash" />
    </Button>
  )
  return (
    <Card title={site.name} aside={remove}>
      <div className="row spread">
        <Stat label="Energy today">{kilowattHours(dailyEnergy(site.capacity))}</Stat>
        <Stat label="Capacity">{kilowatts(site.capacity)}</Stat>
      </div>
    </Card>
  )
}

export function Sites() {
  const { sites } = useSolar()
  const ids = useStore(sites.ids)
  const list = useRef<HTMLDivElement>(null)

  function remove(id: string) {
    // The button that was pressed is about to go, and would take the focus with it.
    list.current?.focus({ preventScroll: true })
    sites.remove(id)
  }

  return (
    <div ref={list} className="columns" role="group" aria-label="Sites" tabIndex={-1}>
      {ids.map(id => (
        <SiteCard key={id} id={id} onRemove={remove} />
      ))}
      {!ids.length && <p className="muted">There are no sites. Add one on the overview.</p>}
    </div>
  )
}
