// Playwright cannot drive the WebKit that Linux distributions ship. This folder gives the part of Playwright's API that
// the tests use, over WebDriver. Routes, init scripts and media features belong to a whole context.
import { startDesktop } from './desktop.js'
import { createPage } from './page.js'
import { startProxy } from './proxy.js'
import { startSession } from './session.js'

/** Starts a browser of its own, since WebDriver has one profile for each. */
export async function newContext(media) {
  const desktop = await startDesktop(media)
  const proxy = await startProxy()
  const session = await startSession(desktop, proxy)
  const pages = []

  const context = {
    async newPage() {
      const tab = pages[0] ? await pages[0].openTab() : session.firstTab
      const send = (...command) => session.send(tab, ...command)
      pages.push(createPage(send, { context, desktop, proxy }))
      return pages.at(-1)
    },
    route: async (pattern, handler) => proxy.addRoute(pattern, handler),
    addInitScript: async (script, argument?) =>
      proxy.addInitScript(typeof script === 'function' ? `(${script})(${JSON.stringify(argument)})` : script),
    /** A cookie can be set only from a page of its site. */
    async addCookies(cookies) {
      for (const { name, value, url } of cookies) {
        const blank = new URL('/.blank', url).href
        const headers = { 'set-cookie': `${name}=${value}; Path=/` }
        await context.route(
          ({ href }) => href === blank,
          route => route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html>' }),
        )
        await pages[0].goto(blank)
      }
    },
    async close() {
      proxy.stop()
      desktop.stop()
    },
  }
  return context
}
