import { inBrowser } from '../storage/index.js'

export const DARK_QUERY = '(prefers-color-scheme: dark)'

/** Undefined on a server and in a bare jsdom. */
function mediaQuery(query: string): MediaQueryList | undefined {
  return inBrowser() ? window.matchMedia?.(query) : undefined
}

export function matches(query: string): boolean {
  return !!mediaQuery(query)?.matches
}

const watchers = /* @__PURE__ */ new Set<() => void>()

/** Has every watcher ask its media queries again, after a test has replaced `matchMedia`. */
export function recheckPage(): void {
  for (const changed of watchers) changed()
}

/** Calls `changed` when one of the media queries may have changed. */
export function watchMedia(queries: readonly string[], changed: () => void): () => void {
  const lists = queries.map(mediaQuery)
  for (const list of lists) list?.addEventListener?.('change', changed)
  watchers.add(changed)
  return () => {
    for (const list of lists) list?.removeEventListener?.('change', changed)
    watchers.delete(changed)
  }
}
