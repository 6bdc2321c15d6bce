// Not every page has `cookieStore` and its event, so tabs also tell each other of their writes.

import { inBrowser } from './in-browser.js'

const CHANNEL = 'themebind'
/** A message can reach another tab before the cookie does, so that tab looks again after this long. */
const SECOND_LOOK_MS = 250
/** Only a recent write can be contested, and a site has fewer cookies than this. */
const MAX_WRITES = 200

interface Write {
  key: string
  time: number
  /** Names the writer, and decides between two that write in the same millisecond. */
  tab: number
}

export interface CookieTabs {
  /** Runs `setCookie` and tells the other tabs. It may run it again, if another wrote at the same time. */
  write(key: string, setCookie: () => void): void
  subscribe: (listener: () => void) => () => void
}

function openChannel(): BroadcastChannel | undefined {
  try {
    if (window.document) return new BroadcastChannel(CHANNEL)
  } catch {
    // A server, or a sandboxed frame: there are no other tabs to reach.
  }
}

export function createCookieTabs(): CookieTabs {
  let tab: number | undefined
  /** This tab's writes, for as long as it has heard of no later one. */
  const latest = new Map<string, Write & { commit: () => void }>()

  return {
    write(key, setCookie) {
      const write = { key, time: Date.now(), tab: (tab ??= Math.random()) }
      function commit() {
        setCookie()
        const channel = openChannel()
        channel?.postMessage(write)
        channel?.close()
      }
      commit()
      latest.delete(key)
      latest.set(key, { ...write, commit })
      if (latest.size > MAX_WRITES) latest.delete(latest.keys().next().value!)
    },
    subscribe(listener) {
      let channel: BroadcastChannel | undefined
      const contested = new Set<string>()
      let timer: ReturnType<typeof setTimeout> | undefined
      // A test runner may have taken the window away by then.
      const changed = () => inBrowser() && listener()
      function lookAgain() {
        // When two tabs write at once, Firefox leaves each with the other's cookie. The later one writes again.
        for (const key of contested) latest.get(key)?.commit()
        contested.clear()
        changed()
      }
      function hear({ data: other }: MessageEvent<Write>) {
        const own = latest.get(other.key)
        if (other.tab !== tab) contested.add(other.key)
        if (own && (own.time - other.time || own.tab - other.tab) < 0) latest.delete(other.key)
        clearTimeout(timer)
        timer = setTimeout(lookAgain, SECOND_LOOK_MS)
        changed()
      }
      function close() {
        clearTimeout(timer)
        contested.clear()
        channel?.close()
        channel = undefined
      }
      function open() {
        channel ??= openChannel()
        channel?.addEventListener('message', hear)
      }
      function toggle(method: 'addEventListener' | 'removeEventListener') {
        // A message for a page in the back/forward cache would evict it.
        globalThis.window?.[method]?.('pagehide', close)
        globalThis.window?.[method]?.('pageshow', open)
        // This tells of a cookie that a reply has set. Only secure contexts have it.
        ;(globalThis.window?.cookieStore as EventTarget | undefined)?.[method]('change', changed)
      }
      open()
      toggle('addEventListener')
      return () => {
        close()
        toggle('removeEventListener')
      }
    },
  }
}
