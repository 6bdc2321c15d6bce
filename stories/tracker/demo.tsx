import { useState } from 'react'
import { Page } from '../ui'
import { TrackerProvider } from './model'
import { createNetwork } from './network'
import { NetworkCard } from './network-card'
import { Tracker } from './tracker'

export function TrackerPage({ latency }: { latency: number }) {
  const [network] = useState(() => createNetwork(latency))
  return (
    <Page
      title="Tracker"
      lede="Changes show at once and are confirmed later. The filter and a half-written issue survive a reload. The backend runs in this page."
    >
      <TrackerProvider transport={network.transport} firstOpenId="WEB-14">
        <Tracker>
          <NetworkCard network={network} />
        </Tracker>
      </TrackerProvider>
    </Page>
  )
}

export function Demo() {
  return <TrackerPage latency={600} />
}
