import { noteClosed, noteOpened, toReadable, Variable, write, type Readable } from '../../graph/index.js'
import {
  announceTermination,
  checkEndpoint,
  hasExited,
  isWorker,
  listen,
  onMessage,
  type Endpoint,
} from './endpoint.js'
import { watchLifeline } from './lifeline.js'
import { stayPresent } from './presence.js'
import { seal, uniqueName, type Message } from './protocol.js'
import { failure, fromSentError } from './sent-error.js'

/** The state of a connection. `closed` is final. */
export type ConnectionStatus = 'connecting' | 'open' | 'closed'

/** The worker's actions as the other side calls them. */
export type RemoteActions<A> = {
  readonly [N in keyof A]: A[N] extends (...args: infer Args) => infer T
    ? (...args: Args) => Promise<Awaited<T>>
    : never
}

/** A store that lives on another thread. */
export interface RemoteStore<T, A = Record<never, never>> extends Readable<T> {
  /**
   * The worker's actions. When a call's promise settles, the action's writes are already visible.
   *
   * @remarks
   * Calls that are made while connecting wait. A call rejects in these cases:
   *
   * - The action throws. The Error has the name, message, stack, `cause` and fields of what was thrown, as far as they
   *   can be cloned. A thrown text, number or list is its `cause`.
   * - The action does not exist. The error lists the valid names.
   * - An argument or the result cannot be cloned, or the worker cannot read the call. The error says which.
   * - The store's value cannot be cloned. The last value stays, and the running calls reject. With none, the worker
   *   logs it.
   */
  readonly actions: RemoteActions<A>
  /**
   * The state of the connection.
   *
   * @remarks
   * It becomes `closed` when the worker has an uncaught error, fails to load, ends or is terminated. The last value
   * then stays, and calls reject. With no call waiting, a worker's error is logged.
   *
   * The status gives no reason. For one, listen to the worker's `error` event, and terminate the worker there.
   */
  readonly status: Readable<ConnectionStatus>
  /** Ends the connection on both sides, and rejects pending calls. The worker itself is yours to terminate. */
  close: () => void
}

interface Call {
  message: Message & { kind: 'call' }
  resolve(value: unknown): void
  reject(error: Error): void
}

/**
 * Mirrors the store that a worker or port exposes. It holds `initial` until the first value arrives.
 *
 * @remarks
 * - A worker that writes faster than the page takes it in skips to the latest value. One that never returns to its
 *   event loop cannot hear that the page keeps up, so its values come ever less often.
 * - A page that returns from the back/forward cache catches up.
 * - Browsers give no word of a worker's end. So this wraps that worker's `terminate`, and each side of a port holds a
 *   Web Lock whose release shows that it is gone. That needs a secure context, and both sides in one origin and storage
 *   partition. Without those, a tab that crashes stays subscribed, and after `self.close()` calls wait until `close()`.
 * - Calls also wait for a worker that ended before anything connected, or that never exposes a store.
 * - Build both sides with one version of themebind.
 */
export function connectStore<T, A = Record<never, never>>(workerOrPort: Endpoint, initial: T): RemoteStore<T, A> {
  const endpoint = checkEndpoint(workerOrPort, 'connectStore needs a Worker or a MessagePort')
  const value = new Variable(initial)
  const status = new Variable<ConnectionStatus>('connecting')
  const calls = new Map<string, Call>()
  const life = new AbortController()
  const connection = uniqueName()
  const send = (message: Message) => endpoint.postMessage(seal(message))
  let count = 0
  let open = false
  let serial: number | undefined
  let leave = () => send({ kind: 'leave', connection })

  function take(id: string) {
    const call = calls.get(id)
    calls.delete(id)
    return call
  }

  const unsendable = (name: string, error: unknown) =>
    fromSentError(failure(`The arguments of "${name}" cannot be sent`, error))

  function post({ message }: Call) {
    try {
      send(message)
    } catch (error) {
      take(message.id)?.reject(unsendable(message.name, error))
    }
  }

  function rejectAll(reason: string) {
    for (const [id, { message }] of calls) take(id)?.reject(Error(`"${message.name}" did not finish: ${reason}`))
  }

  function close(reason: string) {
    if (life.signal.aborted) return
    life.abort(reason)
    stopListening()
    noteClosed(life)
    rejectAll(reason)
    try {
      leave()
    } catch {
      // The endpoint takes no more messages, so there is nobody to tell.
    }
    write(status, 'closed')
  }

  /** Listening for an error keeps Node from throwing it. With no call to reject, nobody would hear of it. */
  function logIfIdle(reason: string, cause: unknown) {
    if (!calls.size) console.error(`connectStore: ${reason}`, cause)
  }

  function onError(error: { message?: string } | undefined) {
    const reason = `the worker failed: ${error?.message || (typeof error === 'string' ? error : 'it could not be loaded')}`
    logIfIdle(reason, error)
    close(reason)
  }

  function onUnreadable(cause: unknown) {
    const reason = 'a message from the worker could not be read'
    logIfIdle(reason, cause)
    rejectAll(reason)
    send({ kind: 'taken' })
  }

  function takeValue(message: Message & { kind: 'value' }) {
    const isNew = serial !== message.serial
    serial = message.serial
    try {
      if (isNew) write(value, message.value as T)
    } finally {
      send({ kind: 'taken', serial })
    }
  }

  function start(lock: string | undefined) {
    open = true
    const watch = { signal: life.signal, sharesLocks: isWorker(endpoint) }
    if (lock) void watchLifeline(lock, watch, () => close('the worker has stopped'))
    leave = stayPresent(endpoint, connection, send)
    calls.forEach(post)
    write(status, 'open')
  }

  function receive(message: Message) {
    if (message.kind === 'value') takeValue(message)
    else if (message.kind === 'result') take(message.id)?.resolve(message.value)
    else if (message.kind === 'error') take(message.id)?.reject(fromSentError(message.error))
    else if (message.kind === 'closed') close('the worker closed the store')
    else if (message.kind === 'open' && !open) start(message.lock)
    else if (message.kind === 'unreadable' && open)
      send({ kind: 'waiting', calls: Array.from(calls, ([id, call]) => ({ id, name: call.message.name })) })
  }

  const invoke = (name: string, args: unknown[]) =>
    new Promise((resolve, reject) => {
      if (life.signal.aborted) throw Error(`"${name}" was not called: ${life.signal.reason as string}`)
      try {
        // A call that has to wait takes its copy now, as one that is posted does.
        if (!open) args = structuredClone(args)
      } catch (error) {
        throw unsendable(name, error)
      }
      const call: Call = { message: { kind: 'call', id: `${connection}-${count++}`, name, args }, resolve, reject }
      calls.set(call.message.id, call)
      if (open) post(call)
    })

  announceTermination(endpoint)
  const stopListening = listen(endpoint, {
    message: onMessage(endpoint, receive),
    messageerror: onUnreadable,
    error: onError,
    exit: () => close('the worker has stopped'),
    close: () => close('the worker or its port was closed'),
  })
  noteOpened(life)
  if (hasExited(endpoint)) close('the worker has stopped')
  else send({ kind: 'hello', connection })

  const functions = new Map<string, unknown>()
  const actions = new Proxy(
    {},
    {
      get(target, name) {
        // `await` and JSON probe for `then` and `toJSON`, and must not start a call.
        if (typeof name !== 'string' || name === 'then' || name === 'toJSON' || name in target)
          return Reflect.get(target, name) as unknown
        if (!functions.has(name)) functions.set(name, (...args: unknown[]) => invoke(name, args))
        return functions.get(name)
      },
    },
  ) as RemoteActions<A>

  return { ...toReadable(value), actions, status: toReadable(status), close: () => close('the connection was closed') }
}
