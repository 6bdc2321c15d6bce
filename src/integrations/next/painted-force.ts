import { hold } from '../../graph/index.js'
import { inBrowser } from '../../storage/index.js'
import { logErrors } from '../../theme/fault.js'
import type { Layer } from '../../theme/precedence.js'
import { isStreaming, isUndelivered } from '../../theme/react-marks.js'
import { stateOf } from '../../theme/theme-manager.js'
import { findCopies } from './head.js'

type Manager = { readonly script: string }

/** The path of the page that each copy came with. */
const paths = /* @__PURE__ */ new WeakMap<HTMLScriptElement, string>()

function keep(manager: Manager, { depth, forced = {}, overrides }: Layer): () => void {
  const state = stateOf(manager)
  const holder = {}
  let endForce: () => void
  logErrors(() =>
    hold(() => {
      state.put(holder, { depth, overrides })
      endForce = state.force({ forced })
    }),
  )
  return () =>
    hold(() => {
      state.drop(holder)
      endForce()
    })
}

/**
 * A nested provider's copy paints the head while the provider itself may still be behind a `loading` file. Its force
 * and overrides are kept until the provider's own tag is in the page, the page has arrived without it, or the user has left.
 */
export function keepPaintedForces(manager: Manager): () => void {
  const copies = findCopies()
  // A router may show the provider again on another page, of which the head knows nothing.
  const pathname = paths.get(copies[0]!) ?? location.pathname
  for (const copy of copies) paths.set(copy, pathname)
  const isAwaited = (data: string) =>
    location.pathname === pathname &&
    isStreaming() &&
    ![...document.scripts].some(tag => tag.dataset.themebind === data && !copies.includes(tag) && !isUndelivered(tag))

  const forces = new Map<string, () => void>()
  for (const { text, dataset } of copies) {
    const data = text === manager.script && dataset.themebind
    if (!data || forces.has(data)) continue
    const layer = JSON.parse(data) as Layer
    if (layer.depth > 1 && isAwaited(data)) forces.set(data, keep(manager, layer))
  }

  function endForces(all?: boolean) {
    for (const [data, end] of forces) if ((all || !isAwaited(data)) && forces.delete(data)) end()
    if (!forces.size) observer.disconnect()
  }
  const observer = new MutationObserver(() => inBrowser() && endForces())
  if (forces.size) observer.observe(document, { childList: true, subtree: true })
  return () => endForces(true)
}
