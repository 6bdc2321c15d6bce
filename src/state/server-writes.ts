import { inBrowser } from '../storage/index.js'

declare const process: { env: { NODE_ENV?: string; NEXT_RUNTIME?: string } }

const WARNING =
  'themebind: a store or collection was written on a server. Hooks render its initial value, and do not show the write. ' +
  'Any other read does, in every request that shares it. Give request data as the initial value, in createStoreContext.'

/** A worker, a script and a test have no `window` either. Only a render tells a server from those. */
function watchServerWrites() {
  // Next runs Server Components and Actions apart from the hooks.
  let isServer = !!process.env.NEXT_RUNTIME
  let firstWrite: Error | undefined
  let warned = false

  function warnOnce() {
    if (warned || !isServer || !firstWrite) return
    warned = true
    console.warn(WARNING, firstWrite.stack)
  }

  return {
    noteWrite() {
      firstWrite ??= Error('The first write')
      warnOnce()
    },
    noteRender() {
      isServer = true
      warnOnce()
    },
  }
}

/** Warns once when a server both writes and renders, in either order. Production bundles drop it. */
export const serverWrites = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production' && !inBrowser()) return watchServerWrites()
  } catch {
    // A page without a bundler has no `process`.
  }
})()
