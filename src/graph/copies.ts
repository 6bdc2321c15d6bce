import { engine } from './engine.js'

declare const process: { env: { NODE_ENV?: string } }

function joinOtherCopies() {
  const shared = globalThis as Record<symbol, Pick<typeof engine, 'reader'>[]>
  const engines = (shared[Symbol.for('themebind.engines')] ??= [])
  engines.push(engine)
  let warned = false
  return () => {
    if (engines.length < 2 || warned || !engines.some(other => other.reader)) return
    warned = true
    // It does not throw: two apps on one page may each have a copy, and call one another.
    console.error(
      "There are two copies of themebind. A derived value or an effect of one has read a store of the other, and will not see it change. List them with `npm ls themebind` or `pnpm why -r themebind`. pnpm installs even one version twice where packages differ in a peer: react, @types/react, next or Testing Library. Give those one version, or add themebind to Vite's `resolve.dedupe`, as themebind/vite does.",
    )
  }
}

/** For a read that nothing here tracks: warns if another copy of the package was trying to. Production bundles drop it. */
export const checkForCopies = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return joinOtherCopies()
  } catch {
    // A page without a bundler has no `process`.
  }
})()
