import { writeFile } from 'node:fs/promises'
import { keepMessages } from './console.js'
import { createLocator } from './locator.js'
import { until } from './session.js'

const READY_STATES = {
  commit: ['loading', 'interactive', 'complete'],
  domcontentloaded: ['interactive', 'complete'],
  load: ['complete'],
}
const KEYS = { Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C' }

/** One tab. `send` gives it a WebDriver command. */
export function createPage(send, { context, desktop, proxy }) {
  const consoleListeners = []

  /** Values cross as JSON text, because WebDriver would turn `undefined` into `null` and reorder keys. */
  async function evaluate(code, argument?) {
    const result =
      typeof code === 'function' ? `(${code})(JSON.parse(arguments[0]).argument)` : '(0, eval)(arguments[1])'
    const script = `
      ${consoleListeners.length > 0 ? `(${keepMessages})();` : ''}
      (async () => JSON.stringify({ value: await ${result} }))()
        .catch(error => JSON.stringify({ error: String(error) }))
        .then(outcome => arguments[2]([outcome, window.keptMessages?.splice(0) ?? []]))`
    const args = [JSON.stringify({ argument }), String(code)]
    const [outcome, messages] = await send('POST', '/execute/async', { script, args })
    for (const { type, text } of messages) {
      for (const listener of consoleListeners) listener({ type: () => type, text: () => text })
    }
    const { value, error } = JSON.parse(outcome)
    if (error) throw Error(error)
    return value
  }

  /** The old document is marked, so that it cannot pass for the new one. */
  async function navigate(path, body, { waitUntil = 'load' } = {}) {
    await evaluate(() => {
      document.isLeaving = true
      addEventListener('pagehide', () => delete document.isLeaving, { once: true })
    })
    await send('POST', path, body)
    await page.waitForFunction(
      states => !document.isLeaving && states.includes(document.readyState),
      READY_STATES[waitUntil],
    )
  }

  const act = source => send('POST', '/actions', { actions: [source] })
  const pressKeys = keys =>
    act({
      type: 'key',
      id: 'keyboard',
      actions: keys.flatMap(value => ['keyDown', 'keyUp'].map(type => ({ type, value }))),
    })
  const append = (tag, textContent) =>
    evaluate(
      ([name, text]) => void document.head.append(Object.assign(document.createElement(name), { textContent: text })),
      [tag, textContent],
    )
  const first = selector => page.locator(selector).first()

  const page = {
    evaluate,
    context: () => context,
    route: context.route,
    addInitScript: context.addInitScript,
    /** Uncaught errors arrive as console messages, so there is no 'pageerror'. */
    on(event, listener) {
      if (event === 'pageerror') return
      if (event !== 'console') throw Error(`WebKit has no '${event}' event`)
      consoleListeners.push(listener)
      proxy.addInitScript(`(${keepMessages})()`)
    },

    goto: (url, options?) => navigate('/url', { url }, options),
    reload: options => navigate('/refresh', {}, options),
    async goBack() {
      const from = await evaluate(() => location.href)
      await send('POST', '/back', {})
      await page.waitForFunction(href => location.href !== href && document.readyState === 'complete', from)
    },
    openTab: async () => (await send('POST', '/window/new', { type: 'window' })).handle,
    close: () => send('DELETE', '/window'),

    async setContent(html) {
      await evaluate(text => {
        document.open()
        document.write(text)
        document.close()
      }, html)
      await page.waitForFunction(() => document.readyState === 'complete')
    },
    addScriptTag: ({ content }) => append('script', content),
    addStyleTag: ({ content }) => append('style', content),

    async emulateMedia({ colorScheme, reducedMotion, ...others }) {
      if (Object.keys(others).length > 0) throw Error(`WebKit cannot emulate ${Object.keys(others)}`)
      desktop.setMedia({ ...(colorScheme && { colorScheme }), ...(reducedMotion && { reducedMotion }) })
      const queries = [
        colorScheme && `(prefers-color-scheme: ${colorScheme})`,
        reducedMotion && `(prefers-reduced-motion: ${reducedMotion})`,
      ]
      await page.waitForFunction(all => all.every(query => matchMedia(query).matches), queries.filter(Boolean))
    },
    async screenshot({ path } = {}) {
      for (let frame = 0; frame < 3; frame++) await evaluate(() => new Promise(requestAnimationFrame))
      const image = Buffer.from(await send('GET', '/screenshot'), 'base64')
      if (path) await writeFile(path, image)
      return image
    },

    keyboard: { type: text => pressKeys([...text]), press: key => pressKeys([KEYS[key] ?? key]) },
    mouse: {
      click: (x, y) =>
        act({
          type: 'pointer',
          id: 'mouse',
          actions: [
            { type: 'pointerMove', x, y, duration: 0 },
            { type: 'pointerDown', button: 0 },
            { type: 'pointerUp', button: 0 },
          ],
        }),
    },

    locator: selector => createLocator(page, [selector]),
    getByText: text => page.locator(`text=${text}`),
    waitForFunction: (code, argument?) => until(String(code), () => evaluate(code, argument)),
    waitForSelector: (selector, options?) => first(selector).waitFor(options),
    click: selector => first(selector).click(),
    textContent: selector => first(selector).textContent(),
    getAttribute: (selector, name) => first(selector).getAttribute(name),
    $eval: (selector, code, argument?) => first(selector).evaluate(code, argument),
  }
  return page
}
