import { createStore } from 'themebind'
import { exposeStore } from 'themebind/worker'
import { HISTORY_LENGTH, noEstimate, type EstimateActions } from './estimate'

const estimate = createStore(noEstimate)
let hits = 0

/** Of the darts thrown at a square, π/4 land in the quarter circle that fits in it. */
function throwDarts(count: number) {
  for (let dart = 0; dart < count; dart++) if (Math.random() ** 2 + Math.random() ** 2 < 1) hits++
  estimate.update(({ darts, history }) => ({
    darts: darts + count,
    history: [...history, (4 * hits) / (darts + count)].slice(-HISTORY_LENGTH),
  }))
}

setInterval(() => throwDarts(500), 100)

exposeStore(estimate, { actions: { throwDarts } satisfies EstimateActions })
