import type { ThemeStorage } from './storage.js'

/** A page that was cached, frozen or prerendered has missed its `storage` events, so being shown counts too. */
const EVENTS = ['storage', 'pageshow', 'visibilitychange', 'prerenderingchange']

const watchers = /* @__PURE__ */ new Map<() => void, readonly string[]>()

/** Tells the watchers of these keys of a write by this page, which has no event. One that throws stops no other. */
export function announceWrite(keys: readonly string[]): void {
  const errors: unknown[] = []
  for (const [changed, watched] of watchers) {
    try {
      if (watched.some(key => keys.includes(key))) changed()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw errors[0]
}

/** Calls `changed` when one of the entries may have changed: by this page, or by another tab in web storage. */
export function watchEntries(keys: readonly string[], changed: () => void): () => void {
  // React Native has a `window` with no events. Capturing reaches those that stop at the document.
  const toggle = (method: 'addEventListener' | 'removeEventListener') =>
    EVENTS.forEach(name => globalThis.window?.[method]?.(name, changed, true))
  toggle('addEventListener')
  watchers.set(changed, keys)
  return () => {
    toggle('removeEventListener')
    watchers.delete(changed)
  }
}

/** Calls `listener` when one of the entries may have changed, in this page or elsewhere. */
export function watchStorage(
  storage: ThemeStorage | undefined,
  keys: readonly string[],
  listener: () => void,
): () => void {
  const changed = () => listener()
  const stop = watchEntries(keys, changed)
  let unsubscribe: (() => void) | undefined
  try {
    unsubscribe = storage?.subscribe?.(changed)
  } catch {
    // Storage that cannot be watched can still be read.
  }
  return () => {
    stop()
    unsubscribe?.()
  }
}
