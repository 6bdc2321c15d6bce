import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '../programs.js'

const PATIENCE = 120_000

/** Asks again until `read` gives something truthy. A page that is between two documents throws, so that counts as not yet. */
export async function until(what, read) {
  let cause
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(15)) {
    const result = await read().catch(error => void (cause = error))
    if (result) return result
    if (cause?.final) throw cause
  }
  throw Error(`Timed out waiting for ${what}`, { cause })
}

/** Starts a browser with an empty profile, and speaks WebDriver to it. */
export async function startSession(desktop, proxy) {
  const port = await freePort()
  const driver = desktop.start('WebKitWebDriver', [`--port=${port}`])
  driver.stdout.resume()
  driver.stderr.resume()

  async function call(method, path, body?) {
    if (driver.signalCode || driver.exitCode !== null) throw Object.assign(Error('WebKit is closed'), { final: true })
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw Error(`${value.error}: ${value.message}`)
    return value
  }

  await until('WebKitWebDriver', () => call('GET', '/status'))
  const { sessionId } = await call('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        pageLoadStrategy: 'none',
        timeouts: { script: PATIENCE },
        proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host },
      },
    },
  })
  const command = (method, path, body?) => call(method, `/session/${sessionId}${path}`, body)

  const firstTab = await command('GET', '/window')
  let currentTab = firstTab
  let queue = Promise.resolve()

  return {
    firstTab,
    /** WebDriver has one current tab, so commands take turns. */
    send(tab, method, path, body?) {
      const result = queue.then(async () => {
        if (tab !== currentTab) await command('POST', '/window', { handle: (currentTab = tab) })
        return command(method, path, body)
      })
      queue = result.catch(() => {})
      return result
    },
  }
}
