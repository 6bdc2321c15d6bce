import { isolate, toSubscription, type Subscribable, type Subscription } from '../../graph/index.js'
import { hasMethod } from '../has-method.js'
import { checkEndpoint, listen, onMessage, ownScope, type Endpoint } from './endpoint.js'
import { holdLifeline } from './lifeline.js'
import { seal, toSentError, type Message, type SentError } from './protocol.js'

/** Options of `exposeStore`. */
export interface ExposeOptions {
  /** Functions that the other side may call. Their arguments and results must be cloneable. */
  actions?: object
  /** Defaults to the scope of the worker that calls `exposeStore`. */
  endpoint?: Endpoint
}

const NOTHING = {}

/** Offers a store and its actions to `connectStore` on another thread. An endpoint carries one store. */
export function exposeStore<T>(
  source: Subscribable<T>,
  { actions = {}, endpoint: given }: ExposeOptions = {},
): Subscription {
  const endpoint = checkEndpoint(
    given ?? ownScope(),
    'exposeStore has no endpoint: call it in a worker, or pass `endpoint`',
  )
  const send = (message: Message) => endpoint.postMessage(seal(message))
  const life = new AbortController()
  let greeting: Message | undefined
  let sent: unknown = NOTHING
  let serial = 0
  let scheduled = false

  /** Sends the value if it is new, or `again`. Returns the reason if that cannot be done. */
  function sync(again = false): SentError | undefined {
    try {
      const value = isolate(() => source.getSnapshot())
      const isNew = !Object.is(value, sent)
      if (life.signal.aborted || !(isNew || again)) return undefined
      if (isNew) serial++
      sent = value
      send({ kind: 'value', value, serial })
    } catch (error) {
      return toSentError(error, "The store's value cannot be sent")
    }
  }

  /** With no call to reject, the console is the only place left: throwing would close the connection. */
  function syncOrLog(again = false) {
    const error = sync(again)
    if (error) console.error(`exposeStore: ${error.message}`)
  }

  function greet() {
    if (!greeting || life.signal.aborted) return
    syncOrLog(true)
    send(greeting)
  }

  function findAction(name: string) {
    if (hasMethod(actions, name)) return (actions as Record<string, (...args: unknown[]) => unknown>)[name]!
    throw Error(`Unknown action "${name}". Valid: ${Object.keys(actions).join(', ') || 'none'}`)
  }

  let running = 0
  /** How the latest write fared while calls were running. If it could not be sent, that is theirs to report. */
  let latestWrite: { unsent?: SentError | undefined } = {}

  async function answer(id: string, name: string, args: unknown[]) {
    const writeBefore = latestWrite
    running++
    let reply: Message
    try {
      reply = { kind: 'result', id, value: await findAction(name).apply(actions, args) }
    } catch (error) {
      reply = { kind: 'error', id, error: toSentError(error) }
    }
    running--
    // The value goes first, so the caller sees the action's writes when its promise settles.
    const unsent = sync() ?? (latestWrite === writeBefore ? undefined : latestWrite.unsent)
    if (life.signal.aborted) return
    try {
      send(unsent && reply.kind === 'result' ? { kind: 'error', id, error: unsent } : reply)
    } catch (error) {
      send({ kind: 'error', id, error: toSentError(error, `The result of "${name}" cannot be sent`) })
    }
  }

  const unsubscribe = source.subscribe(() => {
    if (scheduled) return
    scheduled = true
    queueMicrotask(() => {
      scheduled = false
      if (running) latestWrite = { unsent: sync() }
      else syncOrLog()
    })
  })

  const end = toSubscription(() => {
    syncOrLog()
    life.abort()
    stopListening()
    unsubscribe()
    send({ kind: 'closed' })
  })
  const stopListening = listen(endpoint, {
    message: onMessage(endpoint, message => {
      if (message.kind === 'hello') greet()
      else if (message.kind === 'call') void answer(message.id, message.name, message.args)
    }),
    close: end,
  })
  // A hello that came before this call is lost, so the first greeting does not wait for one.
  holdLifeline(life.signal, lock => {
    greeting = { kind: 'open', lock }
    greet()
  })
  return end
}
