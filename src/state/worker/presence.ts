import { inBrowser } from '../../storage/index.js'
import { isWorker, listen, type Endpoint } from './endpoint.js'
import { holdLifeline } from './lifeline.js'
import type { Send } from './protocol.js'

/** Tells the exposing side that a connection is there, until the result is called or the page goes. */
export function stayPresent(endpoint: Endpoint, connection: string, send: Send): () => void {
  let stay: AbortController

  function join() {
    const { signal } = (stay = new AbortController())
    function ready(lock?: string) {
      if (!signal.aborted) send({ kind: 'join', connection, lock })
    }
    // A worker ends with its page.
    if (isWorker(endpoint)) ready()
    else holdLifeline(signal, ready)
  }

  function leave() {
    stay.abort()
    send({ kind: 'leave', connection })
  }

  join()
  const page = inBrowser() && 'addEventListener' in window ? (window as Endpoint) : undefined
  // The page may come back from the back/forward cache.
  const ignorePage = page && listen(page, { pagehide: leave, pageshow: () => stay.signal.aborted && join() })
  return () => {
    ignorePage?.()
    leave()
  }
}
