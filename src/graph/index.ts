// The face of the engine: other folders import nothing else from it. engine.ts says how it works.

export { batch, reconcile } from './batch.js'
export { createComputed } from './computed.js'
export { effect } from './effect.js'
export { advise } from './fault.js'
export { Inputs } from './inputs.js'
export { isObserved, relay } from './links.js'
export type { Equals, Source } from './nodes.js'
export { notify } from './notify.js'
export { attempt, Failure, toFallible, type Outcome } from './outcome.js'
export { createOutsideSource } from './outside.js'
export { readOnly, toReadable, type Readable, type Subscribable } from './readable.js'
export { hold, report, schedule } from './scheduler.js'
export { isolate, isReading, isReadingServer, read, runDetached, untrack } from './scope.js'
export { Variable, createSource } from './source.js'
export {
  noteClosed,
  noteOpened,
  orEnd,
  setMonitor,
  subscribe,
  toSubscription,
  type Subscription,
} from './subscription.js'
