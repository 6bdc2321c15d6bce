import { createStore } from 'themebind'

export const count = createStore(0)
