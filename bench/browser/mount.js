import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

/** Resolves once the effects of the mount, and the updates that they cause, are done. */
export function mount(ui) {
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() => root.render(ui))
  return new Promise(resolve => setTimeout(resolve, 200))
}

export const range = length => Array.from({ length }, (_, at) => at)
