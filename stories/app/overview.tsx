import { useStore } from 'themebind/react'
import { Badge, Card, IconTile, Stat, type IconName } from '../ui'
import { kilowattHours, kilowatts } from './format'
import { dailyEnergy, useSolar } from './model'
import { OutputChart } from './output-chart'
import { SiteForm } from './site-form'

function Figure({ icon, label, value }: { icon: IconName; label: string; value: string | number }) {
  return (
    <div className="card app-figure">
      <Stat label={label}>{value}</Stat>
      <IconTile name={icon} />
    </div>
  )
}

export function Overview() {
  const solar = useSolar()
  const capacity = useStore(solar.capacity)
  const siteCount = useStore(solar.sites.ids, ids => ids.length)
  return (
    <>
      <div className="columns app-figures">
        <Figure icon="sun" label="Energy today" value={kilowattHours(dailyEnergy(capacity))} />
        <Figure icon="bolt" label="Capacity" value={kilowatts(capacity)} />
        <Figure icon="panel" label="Sites online" value={siteCount} />
      </div>
      <div className="app-split">
        <Card title="Output by hour, in kW" aside={<Badge tone="success">Clear sky</Badge>}>
          <OutputChart />
        </Card>
        <SiteForm />
      </div>
    </>
  )
}
