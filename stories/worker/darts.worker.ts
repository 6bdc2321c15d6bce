import { createStore } from 'themebind'
import { exposeStore } from 'themebind/worker'
import { HISTORY_LENGTH, noEstimate, type EstimateActions } from './estimate'

const estimate = createStore(noEstimate)
let hits = 0
let timer: ReturnType<typeof setInterval> | undefined

/** Of the darts thrown at a square, π/4 land in the quarter circle that fits in it. */
function throwDarts(count: number) {
  for (let dart = 0; dart < count; dart++) if (Math.random() ** 2 + Math.random() ** 2 < 1) hits++
  estimate.update(({ darts, history, throwing }) => ({
    darts: darts + count,
    history: [...history, (4 * hits) / (darts + count)].slice(-HISTORY_LENGTH),
    throwing,
  }))
}

function keepThrowing(throwing: boolean) {
  clearInterval(timer)
  if (throwing) timer = setInterval(() => throwDarts(500), 100)
  estimate.update(current => ({ ...current, throwing }))
}

for (let round = 0; round < 20; round++) throwDarts(500)

// #region lesson
exposeStore(estimate, { actions: { throwDarts, keepThrowing } satisfies EstimateActions })
// #endregion
