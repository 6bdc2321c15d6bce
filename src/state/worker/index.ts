export { connectStore, type ConnectionStatus, type RemoteActions, type RemoteStore } from './connect-store.js'
export type { Endpoint } from './endpoint.js'
export { exposeStore, type ExposeOptions } from './expose-store.js'
