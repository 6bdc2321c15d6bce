export const DARK_QUERY = '(prefers-color-scheme: dark)'

export function inBrowser(): boolean {
  return typeof window !== 'undefined'
}

/** Undefined on a server and in a bare jsdom. */
function mediaQuery(query: string): MediaQueryList | undefined {
  return inBrowser() ? window.matchMedia?.(query) : undefined
}

export function matches(query: string): boolean {
  return !!mediaQuery(query)?.matches
}

const watchers = /* @__PURE__ */ new Set<() => void>()

/** Tells every watcher of a change that has no event: one made by this page. */
export function recheckPage(): void {
  for (const changed of watchers) changed()
}

/**
 * Calls `changed` when the media queries or the stored theme may have changed. A page that was
 * cached or frozen has missed its events, so coming back counts too.
 */
export function watchPage(queries: string[], changed: () => void): () => void {
  const lists = queries.map(mediaQuery)
  const toggle = (method: 'addEventListener' | 'removeEventListener') => {
    for (const list of lists) list?.[method]?.('change', changed)
    if (inBrowser()) for (const name of ['storage', 'pageshow', 'visibilitychange']) window[method](name, changed)
  }
  toggle('addEventListener')
  watchers.add(changed)
  return () => {
    toggle('removeEventListener')
    watchers.delete(changed)
  }
}
