import { createStore } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { connectStore, type RemoteStore } from 'themebind/worker'
import { noEstimate, type Estimate, type EstimateActions } from './estimate'

export type Remote = RemoteStore<Estimate, EstimateActions>
export type Run = ReturnType<typeof startRun>

/** One worker. Its failure is its own, so that a late one is never blamed on the next worker. */
function startRun() {
  // #region lesson
  const worker = new Worker(new URL('./darts.worker.ts', import.meta.url), { type: 'module' })
  const remote: Remote = connectStore(worker, noEstimate)
  // #endregion
  const failure = createStore('')
  const stop = () => worker.terminate()

  // An error closes the connection, but its status does not say why, and the worker would run on.
  worker.addEventListener('error', event => {
    failure.set(event.message ? `The worker failed: ${event.message}` : 'The worker’s script could not be loaded.')
    stop()
  })

  // A call is rejected if the worker stops before it answers.
  const report = (error: Error) => failure.update(first => first || error.message)
  const burst = () => remote.actions.throwDarts(1_000_000).catch(report)
  const keepThrowing = (on: boolean) => remote.actions.keepThrowing(on).catch(report)

  return { remote, failure, burst, keepThrowing, stop }
}

function createSimulation() {
  /** The latest worker, running or not. */
  const run = createStore<Run | undefined>(undefined)
  const stop = () => run.getSnapshot()?.stop()

  function start() {
    stop()
    run.set(startRun())
  }

  return { run, start, stop }
}

// The factory must be pure, so the worker starts in `onMount`.
export const [SimulationProvider, useSimulation] = createStoreContext(createSimulation, {
  onMount({ start, stop }) {
    start()
    return stop
  },
})
