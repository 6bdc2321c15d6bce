import { Page } from '../ui'
import { SimulationProvider } from './model'
import { Simulation } from './simulation'

export function Demo() {
  return (
    <Page
      title="Worker"
      lede="A Web Worker estimates π by throwing darts, and two components observe its store. Stopping it leaves the last value and a closed status."
    >
      <SimulationProvider>
        <Simulation />
      </SimulationProvider>
    </Page>
  )
}
