// The part of the Redux DevTools extension's protocol that `inspect` uses.

import { inBrowser } from '../../storage/index.js'

/** A button of the monitor. Some come with the monitor's JSON of a state, which is never read. */
export type Command =
  | { type: 'JUMP_TO_ACTION'; actionId: number }
  | { type: 'JUMP_TO_STATE'; index: number }
  | { type: 'PAUSE_RECORDING'; status: boolean }
  | { type: 'RESET' | 'COMMIT' | 'ROLLBACK' | 'IMPORT_STATE' }

export interface Connection {
  /** Empties the monitor's list, and numbers its actions afresh. */
  init(state: object, monitor?: { isPaused: boolean }): void
  send(action: { type: string }, state: object): void
  error(message: string): void
  subscribe(listener: (message: { type: string; payload?: Command }) => void): unknown
  unsubscribe(): void
}

export interface Extension {
  connect(options: { name: string | undefined; maxAge: number; features: Record<string, boolean> }): Connection
}

/** The buttons to show. The others need reducers to replay, or would put JSON into stores. */
export const FEATURES = { jump: true, pause: true, export: true }

export function findExtension(): Extension | undefined {
  if (!inBrowser()) return
  return (window as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }).__REDUX_DEVTOOLS_EXTENSION__
}
