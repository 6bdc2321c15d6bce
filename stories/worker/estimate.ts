/** What the worker shares with the page. */
export interface Estimate {
  darts: number
  /** The recent estimates of π, the latest last. */
  history: readonly number[]
  /** Whether the worker throws more darts by itself. */
  throwing: boolean
}

export interface EstimateActions {
  throwDarts(count: number): void
  keepThrowing(throwing: boolean): void
}

export const HISTORY_LENGTH = 80

export const noEstimate: Estimate = { darts: 0, history: [], throwing: false }
