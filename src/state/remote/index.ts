export { createRemoteCollection, type RemoteCollection, type RemoteCollectionOptions } from './collection.js'
export { createRemoteViewModel, type BoundRemoteView, type RemoteActions, type RemoteViewModel } from './view-model.js'
export type { RemoteView } from './view.js'
