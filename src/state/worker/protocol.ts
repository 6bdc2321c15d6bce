import type { SentError } from './sent-error.js'

/** What a connection sends. */
type FromConnection =
  /** Asks for the value and `open`. Versions that confirm no values give no `connection`. */
  | { kind: 'hello'; connection?: string }
  /** `lock` names a Web Lock that the connection holds for as long as it is there. */
  | { kind: 'join'; connection: string; lock: string | undefined }
  | { kind: 'leave'; connection: string }
  /** Confirms that a value was taken in. One that could not be read has no `serial`. */
  | { kind: 'taken'; serial?: number }
  | { kind: 'call'; id: string; name: string; args: unknown[] }
  /** Answers `unreadable` with the calls that are waiting. */
  | { kind: 'waiting'; calls: { id: string; name: string }[] }

/** What the exposing side sends. */
type FromStore =
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { kind: 'open'; lock: string | undefined }
  /** A value is sent again for each new connection. `serial` tells the others that they have it. */
  | { kind: 'value'; value: unknown; serial: number }
  | { kind: 'result'; id: string; value: unknown }
  | { kind: 'error'; id: string; error: SentError }
  | { kind: 'unreadable' }
  | { kind: 'closed' }

export type Message = FromConnection | FromStore

export type Send = (message: Message) => void

const VERSION = 1

export function seal(message: Message): unknown {
  return { themebind: VERSION, ...message }
}

/** Undefined for a message of anyone else's. */
export function unseal(data: unknown): Message | undefined {
  return (data as { themebind?: unknown } | null | undefined)?.themebind === VERSION ? (data as Message) : undefined
}

/** Tells apart the connections and locks of everyone who shares a worker or an origin. */
export function uniqueName(): string {
  return `themebind-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`
}
