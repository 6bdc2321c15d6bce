import { createBinding, type BindOptions, type Binding } from './binding.js'
import { hasMethod } from './has-method.js'
import { enqueue, flush } from '../graph/scheduler.js'
import { runDetached } from '../graph/source.js'
import { monitor, type Subscription } from '../graph/subscription.js'

/** An interface whose methods are events: the name, and the arguments it carries. */
export type EventMap<E> = { [K in keyof E]: ((...args: never[]) => unknown) | undefined }

/** The arguments of one event. */
export type EventArgs<E, K extends keyof E> = NonNullable<E[K]> extends (...args: infer A) => unknown ? A : never

/** Typed events with many listeners. */
export interface Emitter<E extends EventMap<E>> {
  on: {
    /** Listens to one event. With `schedule`, every event is still delivered, in order. */
    <K extends keyof E>(name: K, listener: (...args: EventArgs<E, K>) => void, options?: BindOptions): Subscription
    /** Listens to any subset of the events, with one Subscription. */
    (handlers: Partial<E>, options?: BindOptions): Subscription
  }
  /** Calls the object's matching methods for as long as something else keeps it alive. */
  addObserver: (observer: Partial<E>) => void
  removeObserver: (observer: Partial<E>) => void
  emit: <K extends keyof E>(name: K, ...args: EventArgs<E, K>) => void
}

/** Options of `createEmitter`. */
export interface EmitterOptions<E> {
  /** Events whose last arguments are given to those who subscribe later. */
  replay?: readonly (keyof E)[]
}

type Handlers = Record<PropertyKey, ((...args: unknown[]) => void) | undefined>
type Receiver = (name: PropertyKey, args: unknown[]) => void

function handles(handlers: Handlers | undefined, name: PropertyKey): handlers is Handlers {
  return !!handlers && hasMethod(handlers, name)
}

function createReceiver(binding: Binding<Handlers>): Receiver {
  // Taking from a list keeps the order even if the scheduler does not.
  const waiting: Parameters<Receiver>[] = []
  function next() {
    const [name, args] = waiting.shift()!
    const handlers = binding.listener()
    if (!handles(handlers, name)) return
    binding.spend()
    handlers[name]!(...args)
  }
  return (name, args) => {
    if (!handles(binding.listener(), name)) return
    waiting.push([name, args])
    binding.defer(next)
  }
}

/** Creates an emitter for the events of the interface `E`. It delivers as stores do, but never coalesces. */
export function createEmitter<E extends EventMap<E>>({ replay = [] }: EmitterOptions<E> = {}): Emitter<E> {
  const receivers = new Set<Receiver>()
  const observers = new WeakMap<object, Subscription>()
  const latest = new Map<PropertyKey, unknown[]>()

  function listen(binding: Binding<Handlers>): Subscription {
    const receive = createReceiver(binding)
    const connect = () => {
      receivers.add(receive)
      monitor?.add(receive)
      return () => {
        receivers.delete(receive)
        monitor?.delete(receive)
      }
    }
    return binding.open(connect, () => {
      for (const [name, args] of Array.from(latest)) receive(name, args)
    })
  }

  return {
    on(target: PropertyKey | object, second?: object, third?: BindOptions) {
      return typeof target === 'object'
        ? listen(createBinding(target as Handlers, second))
        : listen(createBinding({ [target]: second } as Handlers, third))
    },
    addObserver(observer) {
      if (!observers.has(observer))
        observers.set(observer, listen(createBinding(observer as Handlers, { owner: observer })))
    },
    removeObserver(observer) {
      observers.get(observer)?.()
      observers.delete(observer)
    },
    emit(name, ...args) {
      if (replay.includes(name)) {
        // Deleting first keeps the replay in the order of emission.
        latest.delete(name)
        latest.set(name, args)
      }
      const audience = [...receivers]
      enqueue({
        queued: false,
        deliver() {
          for (const receive of audience) runDetached(() => receive(name, args))
        },
      })
      flush()
    },
  }
}
