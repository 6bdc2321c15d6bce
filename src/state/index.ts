export { batch } from '../graph/batch.js'
export { bind, bindAndFire } from './bind.js'
export type { BindOptions } from './binding.js'
export { derive, type DeriveOptions } from './derive.js'
export { effect } from './effect.js'
export { createEmitter, type Emitter, type EmitterOptions, type EventArgs } from './emitter.js'
export { fromEvents, fromExternal } from './external.js'
export {
  fromObservable,
  toObservable,
  type InteropObservable,
  type ObservableLike,
  type Observer,
} from './observable.js'
export { createQueue, type Queue, type TaskOptions, type TaskResult } from './queue.js'
export type { Readable, Subscribable } from '../graph/readable.js'
export { untrack } from '../graph/scope.js'
export { shallowEqual } from './shallow-equal.js'
export { createStore, type Store, type StoreOptions } from './store.js'
export type { Subscription } from '../graph/subscription.js'
