import { unseal, type Message } from './protocol.js'

/** A Worker, a worker's scope or a MessagePort, of the web or of Node. */
export interface Endpoint {
  /** Sends a message to the other side. */
  postMessage(message: unknown): void
}

type Listener = (event: never) => void

interface AnyEndpoint extends Endpoint {
  addEventListener?(name: string, listener: Listener): void
  removeEventListener?(name: string, listener: Listener): void
  dispatchEvent?(event: Event): void
  on?(name: string, listener: Listener): void
  off?(name: string, listener: Listener): void
  start?(): void
  terminate?(): unknown
  threadId?: number
}

export function checkEndpoint(endpoint: Endpoint | undefined, problem: string): Endpoint {
  if (typeof endpoint?.postMessage !== 'function') throw TypeError(problem)
  return endpoint
}

/** The endpoint of the worker that this code runs in. A window is not one: it would talk to itself. */
export function ownScope(): Endpoint | undefined {
  const scope = globalThis as {
    document?: unknown
    process?: { getBuiltinModule?(id: string): { parentPort?: Endpoint } }
  } & Partial<Endpoint>
  if (scope.postMessage && !scope.document) return scope as Endpoint
  return scope.process?.getBuiltinModule?.('node:worker_threads').parentPort
}

/** Listens to the named events until the returned function is called. */
export function listen(endpoint: AnyEndpoint, listeners: Record<string, Listener>): () => void {
  const [add, remove] = endpoint.addEventListener
    ? (['addEventListener', 'removeEventListener'] as const)
    : (['on', 'off'] as const)
  for (const [name, listener] of Object.entries(listeners)) endpoint[add]!(name, listener)
  endpoint.start?.()
  return () => {
    for (const [name, listener] of Object.entries(listeners)) endpoint[remove]!(name, listener)
  }
}

/** A `message` listener that passes on our messages. Node's Worker gives the data, the others an event. */
export function onMessage(endpoint: AnyEndpoint, receive: (message: Message) => void): Listener {
  return (event: MessageEvent) => {
    const message = unseal(endpoint.addEventListener ? event.data : event)
    if (message) receive(message)
  }
}

/** Whether it is a worker as its owner has it, and not a port or a worker's scope. */
export function isWorker(endpoint: AnyEndpoint): boolean {
  return !!endpoint.terminate
}

export function hasExited(endpoint: AnyEndpoint): boolean {
  return endpoint.threadId === -1 || terminated.has(endpoint)
}

const announcing = /* @__PURE__ */ new WeakSet<Endpoint>()
const terminated = /* @__PURE__ */ new WeakSet<Endpoint>()

/** A web Worker has no event for `terminate`, so calls would hang. This gives it a `close` event. */
export function announceTermination(endpoint: AnyEndpoint): void {
  if (!endpoint.terminate || !endpoint.dispatchEvent || announcing.has(endpoint)) return
  announcing.add(endpoint)
  const terminate = endpoint.terminate.bind(endpoint)
  endpoint.terminate = () => {
    terminated.add(endpoint)
    // WebKit dispatches nothing on a worker that has been terminated, so the event goes first.
    endpoint.dispatchEvent!(new Event('close'))
    return terminate()
  }
}
