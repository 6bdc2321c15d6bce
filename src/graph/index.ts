// The face of the engine. Other folders import nothing else from it.

export { batch, type Equals } from './batch.js'
export { advise } from './fault.js'
export { attempt, Failure, toFallible, type Outcome } from './outcome.js'
export { createOutsideSource } from './polling.js'
export { readOnly, toReadable, type Readable, type Subscribable } from './readable.js'
export { hold, report } from './scheduler.js'
export { isolate, read, untrack } from './scope.js'
export { createSource, isObserved, notify, subscribe, type Source } from './source.js'
export { noteClosed, noteOpened, orEnd, setMonitor, toSubscription, type Subscription } from './subscription.js'
