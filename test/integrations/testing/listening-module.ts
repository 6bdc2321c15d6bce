import { bind, createStore } from 'themebind'

export const store = createStore(0)
export const end = bind(store, () => {})
