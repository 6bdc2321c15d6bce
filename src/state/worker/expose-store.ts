import { hasMethod } from '../has-method.js'
import type { Subscribable } from '../../graph/readable.js'
import { toSubscription, type Subscription } from '../../graph/subscription.js'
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
  let scheduled = false

  /** Sends the value if the other side lacks it, and returns the reason if that cannot be done. */
  function sync(): SentError | undefined {
    try {
      const value = source.getSnapshot()
      if (life.signal.aborted || Object.is(value, sent)) return undefined
      sent = value
      send({ kind: 'value', value })
    } catch (error) {
      return toSentError(error, "The store's value cannot be sent")
    }
  }

  /** With no call to reject, the console is the only place left: throwing would close the connection. */
  function syncOrLog() {
    const error = sync()
    if (error) console.error(`exposeStore: ${error.message}`)
  }

  function greet() {
    if (!greeting || life.signal.aborted) return
    sent = NOTHING
    syncOrLog()
    send(greeting)
  }

  function findAction(name: string) {
    if (hasMethod(actions, name)) return (actions as Record<string, (...args: unknown[]) => unknown>)[name]!
    throw Error(`Unknown action "${name}". Valid: ${Object.keys(actions).join(', ') || 'none'}`)
  }

  /** While calls are running, a value that cannot be sent is theirs to report. */
  const running = new Set<{ unsent?: SentError | undefined }>()

  async function answer(id: string, name: string, args: unknown[]) {
    const call: { unsent?: SentError | undefined } = {}
    running.add(call)
    let reply: Message
    try {
      reply = { kind: 'result', id, value: await findAction(name).apply(actions, args) }
    } catch (error) {
      reply = { kind: 'error', id, error: toSentError(error) }
    }
    running.delete(call)
    // The value goes first, so the caller sees the action's writes when its promise settles.
    const unsent = sync() ?? call.unsent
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
      if (!running.size) return syncOrLog()
      const unsent = sync()
      for (const call of running) call.unsent = unsent
    })
  })

  const end = toSubscription(() => {
    if (life.signal.aborted) return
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
