import { createStore, webStorage, type ThemeStorage } from 'themebind'

/** What the theme studio applies shows only while it is open. The other stories are about the three brands. */
export const studioIsOpen = createStore(false)

const local = webStorage('local')
const isKept = (key: string) => key === 'themebind-overrides' && studioIsOpen.getSnapshot()

/** Keeps the user's overrides and nothing else. What a storage drops holds in memory. */
export const storage: ThemeStorage = {
  get: key => (isKept(key) ? local.get(key) : null),
  set(key, value) {
    if (isKept(key)) local.set(key, value)
  },
  remove(key) {
    if (isKept(key)) local.remove(key)
  },
  subscribe: studioIsOpen.subscribe,
}
