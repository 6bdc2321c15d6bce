export { batch, effect, untrack, type Readable, type Subscribable, type Subscription } from '../graph/index.js'
export { bind, bindAndFire } from './bind.js'
export type { BindOptions } from './binding.js'
export { deepEqual } from './deep-equal.js'
export { derive, type DeriveOptions } from './derive.js'
export { createEmitter, type Emitter, type EmitterOptions, type EventArgs } from './emitter.js'
export { fromEvents, fromExternal } from './external.js'
export {
  fromObservable,
  toObservable,
  type InteropObservable,
  type ObservableLike,
  type Observer,
} from './observable.js'
export { createPersistedStore, type PersistedStore, type PersistedStoreOptions } from './persisted-store.js'
export { createQueue, type Queue, type TaskOptions, type TaskResult } from './queue.js'
export { shallowEqual } from './shallow-equal.js'
export { createStore, type Store, type StoreOptions } from './store.js'
