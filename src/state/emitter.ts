import { noteClosed, noteOpened, runDetached, schedule, type Subscription } from '../graph/index.js'
import { createBinding, type BindOptions, type Binding } from './binding.js'
import { hasMethod } from './has-method.js'

/** An interface whose methods are events: the name, and the arguments it carries. */
export type EventMap<E> = { [K in keyof E]: ((...args: never[]) => unknown) | undefined }

/** The arguments of one event. */
export type EventArgs<E, K extends keyof E> = NonNullable<E[K]> extends (...args: infer A) => unknown ? A : never

/** Typed events with many listeners. */
export interface Emitter<E extends EventMap<E>> {
  /**
   * Listens to one event, or with an object of handlers to any subset of them, under one Subscription.
   *
   * @remarks
   * It takes the options of a binding. With `schedule`, every event is still delivered, in order.
   */
  on: {
    /** Listens to one event. With `schedule`, every event is still delivered, in order. */
    <K extends keyof E>(name: K, listener: (...args: EventArgs<E, K>) => void, options?: BindOptions): Subscription
    /** Listens to any subset of the events, with one Subscription. */
    (handlers: Partial<E>, options?: BindOptions): Subscription
  }
  /**
   * Calls the object's matching methods, with `this`, for as long as something else keeps it alive.
   *
   * @remarks
   * It is held weakly, and once however often it is added. An observer that nobody keeps is collected, so inline
   * handlers belong in `on`.
   */
  addObserver: (observer: Partial<E>) => void
  /** Stops calling an object that `addObserver` was given. */
  removeObserver: (observer: Partial<E>) => void
  /** Delivers an event to those who are listening now. Inside a batch, that waits for its end. */
  emit: <K extends keyof E>(name: K, ...args: EventArgs<E, K>) => void
}

/** Options of `createEmitter`. */
export interface EmitterOptions<E> {
  /** Events whose last arguments are given to those who subscribe later. */
  replay?: readonly (keyof E)[]
}

type Handlers = Record<PropertyKey, ((...args: unknown[]) => void) | undefined>

interface Receiver {
  /** Its place in the order of subscription. */
  serial: number
  receive(name: PropertyKey, args: unknown[]): void
}

/** Stands for the name of any event. An object of handlers may gain one at any time. */
const ANY = /* @__PURE__ */ Symbol()

function handles(handlers: Handlers | undefined, name: PropertyKey): handlers is Handlers {
  return !!handlers && hasMethod(handlers, name)
}

/**
 * Creates an emitter for the events of the interface `E`.
 *
 * @remarks
 * It delivers by the rules of a `Readable`, except that events never coalesce. Combine interfaces by intersection:
 * `createEmitter<PlayerEvents & OtherEvents>()`.
 *
 * @example
 * Many listeners for one delegate. Some APIs take a single object of callbacks, and an emitter of the same type passes
 * its calls on.
 *
 * ```ts
 * import { createEmitter } from 'themebind'
 *
 * interface ScannerDelegate {
 *   found(code: string): void
 * }
 * const scanner: { delegate?: ScannerDelegate } = {}
 *
 * const scans = createEmitter<ScannerDelegate>()
 * scanner.delegate = { found: code => scans.emit('found', code) }
 *
 * const log: string[] = []
 * scans.on('found', code => log.push(`beep ${code}`))
 * scans.on('found', code => log.push(`add ${code}`))
 * scanner.delegate.found('42')
 * log // → ['beep 42', 'add 42']
 * ```
 *
 * @example
 * An observer implements only the callbacks that it needs, and a late one gets the events that replay.
 *
 * ```ts
 * import { createEmitter } from 'themebind'
 *
 * interface PlayerEvents {
 *   stateChanged(state: 'playing' | 'paused'): void
 *   timeChanged(time: number, duration: number): void
 * }
 *
 * export const events = createEmitter<PlayerEvents>({ replay: ['stateChanged'] })
 * events.emit('stateChanged', 'playing')
 *
 * class MiniPlayer {
 *   label = ''
 *   stateChanged(state: string) {
 *     this.label = state
 *   }
 * }
 *
 * const late = new MiniPlayer()
 * events.addObserver(late)
 * late.label // → 'playing'
 * ```
 */
export function createEmitter<E extends EventMap<E>>({ replay = [] }: EmitterOptions<E> = {}): Emitter<E> {
  /** By the name that they listen to, so that an event costs nothing for the listeners of others. */
  const receivers = new Map<PropertyKey, Set<Receiver>>()
  const observers = new WeakMap<object, Subscription>()
  const replayed = new Set(replay)
  const latest = new Map<PropertyKey, unknown[]>()
  let serial = 0

  function listen(wanted: PropertyKey, binding: Binding<Handlers>): Subscription {
    // The events are numbered, which keeps their order even if the scheduler does not.
    const waiting = new Map<number, Parameters<Receiver['receive']>>()
    let delivered = 0

    function deliverNext() {
      const event = waiting.get(delivered)
      if (!event) return
      waiting.delete(delivered++)
      const [name, args] = event
      const handlers = binding.listener()
      if (!handles(handlers, name)) return
      binding.spend()
      handlers[name]!(...args)
    }

    function receive(name: PropertyKey, args: unknown[]) {
      if (!handles(binding.listener(), name)) return
      const number = delivered + waiting.size
      waiting.set(number, [name, args])
      try {
        binding.defer(deliverNext)
      } catch (error) {
        // If it was the scheduler that threw, the event has no turn, and would take that of the next.
        waiting.delete(number)
        throw error
      }
    }

    function connect() {
      const receiver = { serial: serial++, receive }
      const group = receivers.get(wanted) ?? new Set()
      receivers.set(wanted, group.add(receiver))
      noteOpened(receiver)
      return () => {
        group.delete(receiver)
        if (!group.size) receivers.delete(wanted)
        waiting.clear()
        noteClosed(receiver)
      }
    }

    return binding.open(connect, () => {
      const names = wanted === ANY ? [...latest.keys()] : [wanted]
      const owed = names.map(name => [name, latest.get(name)] as const)
      for (const [name, args] of owed) if (args) receive(name, args)
    })
  }

  /** Those who listen now, in the order of subscription. */
  function audienceOf(name: PropertyKey) {
    const named = receivers.get(name)
    const general = receivers.get(ANY)
    if (named && general) return [...named, ...general].sort((a, b) => a.serial - b.serial)
    return [...(named ?? general ?? [])]
  }

  return {
    on(target: PropertyKey | object, second?: object, third?: BindOptions) {
      return typeof target === 'object'
        ? listen(ANY, createBinding(target as Handlers, second))
        : listen(keyOf(target), createBinding({ [target]: second } as Handlers, third))
    },
    addObserver(observer) {
      if (!observers.has(observer))
        observers.set(observer, listen(ANY, createBinding(observer as Handlers, { owner: observer })))
    },
    removeObserver(observer) {
      observers.get(observer)?.()
      observers.delete(observer)
    },
    emit(given, ...args) {
      const name = keyOf(given)
      if (replayed.has(given)) {
        // Deleting first keeps the replay in the order of emission.
        latest.delete(name)
        latest.set(name, args)
      }
      const audience = audienceOf(name)
      schedule(() => {
        for (const receiver of audience) runDetached(() => receiver.receive(name, args))
      })
    },
  }
}

/** As names of methods, 1 and '1' are one event. */
function keyOf(name: PropertyKey): PropertyKey {
  return typeof name === 'number' ? String(name) : name
}
