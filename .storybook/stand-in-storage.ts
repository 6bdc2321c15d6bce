const AREAS = ['localStorage', 'sessionStorage'] as const
const real = AREAS.map(name => Object.getOwnPropertyDescriptor(window, name)!)

function createStandIn(): Storage {
  const entries = new Map<string, string>()
  return {
    getItem: key => entries.get(key) ?? null,
    setItem: (key, value) => void entries.set(key, value),
    removeItem: key => void entries.delete(key),
    clear: () => entries.clear(),
    key: at => [...entries.keys()][at] ?? null,
    get length() {
      return entries.size
    },
  }
}

/** The test story that has the stand-ins. A story keeps its signal from one render to the next. */
let borrower: AbortSignal | undefined

/**
 * A loader that gives each test story empty storage of its own. A visitor can open one by its URL, and what they
 * stored must outlast that even if the tab is closed halfway, so nothing is saved and put back.
 */
export function standInStorage({ tags, abortSignal }: { tags: string[]; abortSignal: AbortSignal }): void {
  const next = tags.includes('dev') ? undefined : abortSignal
  if (next === borrower) return
  borrower = next
  AREAS.forEach((name, at) =>
    Object.defineProperty(window, name, next ? { configurable: true, value: createStandIn() } : real[at]!),
  )
  // Stores read their entries again, as they do when another tab has cleared them.
  dispatchEvent(new StorageEvent('storage'))
}
