export { createCollection, type Collection, type CollectionOptions } from './collection.js'
export { MissingEntityError } from './missing.js'
export type { AnyQueryOptions, NamedQueryOptions, QueryOptions } from './query-options.js'
export {
  createViewModel,
  type ActionResult,
  type BoundActions,
  type BoundView,
  type ViewModel,
  type ViewModelOptions,
} from './view-model.js'
export type { View } from './view.js'
