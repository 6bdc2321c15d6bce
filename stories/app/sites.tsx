import { useEntity, useStore } from 'themebind/react'
import { Button, Card, Icon, Stat } from '../ui'
import { kilowattHours, kilowatts } from './format'
import { dailyEnergy, useSolar } from './model'

function SiteCard({ id }: { id: string }) {
  const { sites } = useSolar()
  const { data: site } = useEntity(sites, id)
  if (!site) return null
  const remove = (
    <Button variant="quiet" aria-label={`Remove ${site.name}`} onClick={() => sites.remove(id)}>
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
  const ids = useStore(useSolar().sites.ids)
  if (!ids.length) return <p className="muted">There are no sites. Add one on the overview.</p>
  return (
    <div className="columns">
      {ids.map(id => (
        <SiteCard key={id} id={id} />
      ))}
    </div>
  )
}
