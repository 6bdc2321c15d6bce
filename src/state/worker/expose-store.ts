import { toSubscription, type Subscribable, type Subscription } from '../../graph/index.js'
import { hasMethod } from '../has-method.js'
import { createAudience } from './audience.js'
import { checkEndpoint, listen, onMessage, ownScope, type Endpoint } from './endpoint.js'
import { Feed } from './feed.js'
import { holdLifeline } from './lifeline.js'
import { seal, type Message } from './protocol.js'
import { failure, toSentError, type SentError } from './sent-error.js'

/** Options of `exposeStore`. */
export interface ExposeOptions {
  /**
   * Functions that the other side may call. Their arguments and results must be cloneable.
   *
   * @remarks
   * An action cannot be named `then` or `toJSON`, or like a method of `Object.prototype`.
   */
  actions?: object
  /**
   * Defaults to the scope of the worker that calls `exposeStore`. In a shared worker, pass the port of each `connect`
   * event.
   */
  endpoint?: Endpoint
}

/**
 * Offers a store and its actions to `connectStore` on another thread.
 *
 * @remarks
 * - An endpoint carries one store, for any number of connections, and ignores other messages. A late connection gets
 *   the current value.
 * - When an endpoint's last connection is closed, or its tab leaves, this stops observing the store until the next one
 *   comes.
 * - Ending the Subscription closes every connection.
 */
export function exposeStore<T>(
  source: Subscribable<T>,
  { actions = {}, endpoint: given }: ExposeOptions = {},
): Subscription {
  const endpoint = checkEndpoint(
    given ?? ownScope(),
    'exposeStore has no endpoint: call it in a worker, or pass `endpoint`',
  )
  const life = new AbortController()
  function send(message: Message) {
    if (!life.signal.aborted) endpoint.postMessage(seal(message))
  }
  const feed = new Feed(source, send)
  const running = new Set<string>()
  /** How the latest write fared while calls were running. If it could not be sent, that is theirs to report. */
  let latestWrite: { unsent?: SentError | undefined } = {}
  /** Whether the store has changed since its value was last sent. */
  let changed = false
  let greeting: Message | undefined

  /** With no call to reject, the console is the only place left: throwing would close the connection. */
  function sendOrLog(again = false) {
    const error = feed.send(again)
    if (error) console.error(`exposeStore: ${error.message}`)
  }

  function sendChange() {
    if (!changed || life.signal.aborted) return
    changed = false
    if (running.size) latestWrite = { unsent: feed.send() }
    else sendOrLog()
  }

  function sendUnlessAhead() {
    // A connection without a name never says what it has taken.
    if (!feed.isAhead() || audience.has(undefined)) sendChange()
  }

  function greet() {
    if (!greeting || life.signal.aborted) return
    sendOrLog(true)
    send(greeting)
  }

  function findAction(name: string) {
    if (hasMethod(actions, name)) return (actions as Record<string, (...args: unknown[]) => unknown>)[name]!
    throw Error(`Unknown action "${name}". Valid: ${Object.keys(actions).join(', ') || 'none'}`)
  }

  async function answer(id: string, name: string, args: unknown[]) {
    // An earlier write that cannot be sent is not this call's fault.
    sendChange()
    const writeBefore = latestWrite
    running.add(id)
    let reply: Message
    try {
      reply = { kind: 'result', id, value: await findAction(name).apply(actions, args) }
    } catch (error) {
      reply = { kind: 'error', id, error: toSentError(error) }
    }
    running.delete(id)
    // The value goes first, so the caller sees the action's writes when its promise settles.
    const unsent = feed.send() ?? (latestWrite === writeBefore ? undefined : latestWrite.unsent)
    try {
      send(unsent && reply.kind === 'result' ? { kind: 'error', id, error: unsent } : reply)
    } catch (error) {
      send({ kind: 'error', id, error: failure(`The result of "${name}" cannot be sent`, error) })
    }
  }

  function receive(message: Message) {
    switch (message.kind) {
      case 'hello':
        audience.add(message.connection)
        return greet()
      case 'join':
        audience.add(message.connection, message.lock)
        // It may be back from the back/forward cache.
        changed = true
        feed.noteTaken()
        return sendChange()
      case 'leave':
        return audience.remove(message.connection)
      case 'taken':
        feed.noteTaken(message.serial)
        return sendUnlessAhead()
      case 'call':
        return void answer(message.id, message.name, message.args)
      case 'waiting':
        // Messages keep their order. So a call that is not running was the unreadable one, or has its answer by now.
        for (const { id, name } of message.calls)
          if (!running.has(id))
            send({ kind: 'error', id, error: failure(`"${name}" was not called`, 'the worker could not read it') })
    }
  }

  let scheduled = false
  const audience = createAudience(() =>
    source.subscribe(() => {
      changed = true
      if (scheduled) return
      scheduled = true
      queueMicrotask(() => {
        scheduled = false
        sendUnlessAhead()
      })
    }),
  )

  const end = toSubscription(() => {
    sendOrLog()
    life.abort()
    stopListening()
    audience.end()
    endpoint.postMessage(seal({ kind: 'closed' }))
  })
  const stopListening = listen(endpoint, {
    message: onMessage(endpoint, receive),
    messageerror: () => send({ kind: 'unreadable' }),
    close: end,
  })
  // A hello that came before this call is lost, so the first greeting does not wait for one.
  holdLifeline(life.signal, lock => {
    greeting = { kind: 'open', lock }
    greet()
  })
  return end
}
