import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export function mount(ui) {
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() => root.render(ui))
}

export const range = length => Array.from({ length }, (_, at) => at)
