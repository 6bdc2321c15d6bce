import type { ChangeEvent } from 'react'
import { useStore } from 'themebind/react'
import { Badge, Card, Field, Page } from '../ui'
import { RoomProvider, useRoom, type Climate } from './model'
import { ObserverCard } from './observer-card'
import { Binding, Selection, WholeValue } from './observers'
import './lifecycle.css'

/** It only writes, so the store's observers are the three below and no other. */
function Source() {
  const { climate, observed } = useRoom()
  const slider = (key: keyof Climate) => ({
    type: 'range',
    defaultValue: climate.getSnapshot()[key],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      climate.update(previous => ({ ...previous, [key]: target.valueAsNumber })),
  })
  const status = useStore(observed) ? <Badge tone="success">Observed</Badge> : <Badge>No observers</Badge>
  return (
    <Card title="The store" aside={status}>
      <div className="columns">
        <Field label="Temperature" min={10} max={30} {...slider('temperature')} />
        <Field label="Humidity" min={0} max={100} {...slider('humidity')} />
      </div>
    </Card>
  )
}

export function Lifecycle() {
  return (
    <RoomProvider>
      <Page
        title="Mount and unmount"
        lede="Three components observe one store. Move the sliders to see which of them render, and switch them off to see their subscriptions end."
      >
        <Source />
        <div className="columns">
          <ObserverCard title="Whole value" code="useStore(climate)" Observer={WholeValue} />
          <ObserverCard title="Selection" code="useStore(climate, selector)" Observer={Selection} />
          <ObserverCard title="Binding" code="useBind(climate, listener)" Observer={Binding} />
        </div>
      </Page>
    </RoomProvider>
  )
}
