import { bind, createStore } from 'themebind'

const LATENCY = 500

/** Stands in for a backend. It answers slowly, and not at all while `stalled`. */
export function createServer(initial: Readonly<Record<string, string>>) {
  const stored = createStore(initial)
  const stalled = createStore(false)
  const failing = createStore(false)
  /** The most requests that were ever open together. */
  const mostAtOnce = createStore(0)
  let open = 0

  async function save(field: string, text: string) {
    mostAtOnce.set(Math.max(mostAtOnce.getSnapshot(), ++open))
    await new Promise(resolve => setTimeout(resolve, LATENCY))
    if (stalled.getSnapshot()) await new Promise(resolve => bind(stalled, resolve, { once: true }))
    open--
    if (failing.getSnapshot()) throw Error('The server answered 500.')
    stored.update(fields => ({ ...fields, [field]: text }))
  }

  return { stored, stalled, failing, mostAtOnce, save }
}
