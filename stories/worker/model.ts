import { createStore } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { connectStore, type RemoteStore } from 'themebind/worker'
import { noEstimate, type Estimate, type EstimateActions } from './estimate'

export type Remote = RemoteStore<Estimate, EstimateActions>

function createSimulation() {
  /** The connection to the latest worker, running or not. */
  const remote = createStore<Remote | undefined>(undefined)
  let worker: Worker | undefined

  const stop = () => worker?.terminate()

  function start() {
    stop()
    worker = new Worker(new URL('./darts.worker.ts', import.meta.url), { type: 'module' })
    remote.set(connectStore<Estimate, EstimateActions>(worker, noEstimate))
  }

  return { remote, start, stop }
}

// The factory must be pure, so the worker starts in `onMount`.
export const [SimulationProvider, useSimulation] = createStoreContext(createSimulation, {
  onMount({ start, stop }) {
    start()
    return stop
  },
})
