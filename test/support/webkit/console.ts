/**
 * Runs in the page, where it keeps what a browser would print: WebKit prints nothing under WebDriver.
 * Each command to the tab takes the messages along.
 */
export function keepMessages() {
  if (window.keptMessages) return
  window.keptMessages = []
  const keep = (type, text) => window.keptMessages.push({ type, text })
  for (const [method, type] of Object.entries({ log: 'log', warn: 'warning', error: 'error' })) {
    console[method] = (...parts) => void keep(type, parts.map(String).join(' '))
  }
  const onError = ({ message, target }) => keep('error', message ?? `Failed to load ${target.src ?? target.href}`)
  addEventListener('error', onError, true)
  addEventListener('unhandledrejection', ({ reason }) => keep('error', String(reason)))
  addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
    keep('error', `Refused by the Content-Security-Policy: ${violatedDirective}`),
  )
}
