/** What the worker shares with the page. */
export interface Estimate {
  darts: number
  /** The recent estimates of π, the latest last. */
  history: readonly number[]
}

export interface EstimateActions {
  throwDarts(count: number): void
}

export const HISTORY_LENGTH = 80

export const noEstimate: Estimate = { darts: 0, history: [] }
