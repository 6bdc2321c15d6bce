/** An error as it crosses threads. Its own fields are spelt out, since cloning drops custom ones. */
export interface SentError {
  name: string
  message: string
  stack: string | undefined
}

export type Message =
  | { kind: 'hello' }
  | { kind: 'call'; id: string; name: string; args: unknown[] }
  /** `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { kind: 'open'; lock: string | undefined }
  /** A value is sent again for each new connection. `serial` tells the others that they have it. */
  | { kind: 'value'; value: unknown; serial: number }
  | { kind: 'result'; id: string; value: unknown }
  | { kind: 'error'; id: string; error: SentError }
  | { kind: 'closed' }

const VERSION = 1

export function seal(message: Message): unknown {
  return { themebind: VERSION, ...message }
}

/** Undefined for a message of anyone else's. */
export function unseal(data: unknown): Message | undefined {
  return (data as { themebind?: unknown } | null | undefined)?.themebind === VERSION ? (data as Message) : undefined
}

/** Describes an error, after `context` if that is given. */
export function toSentError(error: unknown, context?: string): SentError {
  const { name = 'Error', message, stack } = Object(error) as Partial<Error>
  const text = typeof message === 'string' ? message : String(error)
  return { name: String(name), message: context ? `${context}: ${text}` : text, stack: context ? undefined : stack }
}

export function fromSentError({ name, message, stack }: SentError): Error {
  return Object.assign(Error(message), { name }, stack && { stack })
}

/** Tells apart the calls and locks of everyone who shares a worker or an origin. */
export function uniqueName(): string {
  return `themebind-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`
}
