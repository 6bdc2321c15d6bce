import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { JSDOM } from 'jsdom'
import { afterAll, onTestFinished, vi } from 'vitest'
import { bundle, fromRoot } from '../../support/bundle.js'

function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

// The projects of a test file share the packages in the folder above them. `VITE=7.3.8` installs that version.
const shared = realpathSync(mkdtempSync(join(tmpdir(), 'themebind-vite-')))
afterAll(() => rmSync(shared, { recursive: true }))
const { VITE } = process.env
if (VITE) execFileSync('npm', ['install', '--prefix', shared, '--prefer-offline', '--silent', `vite@${VITE}`])
writeFiles(join(shared, 'node_modules/themebind'), {
  'package.json': '{ "name": "themebind", "type": "module", "exports": "./index.js" }',
  'index.js': await bundle('src/index.ts'),
})
for (const name of VITE ? ['react'] : ['react', 'vite'])
  symlinkSync(fromRoot(`node_modules/${name}`), join(shared, 'node_modules', name), 'junction')
export const vite = await import(pathToFileURL(createRequire(join(shared, 'any.js')).resolve('vite')).href)

export const page = (head = '<meta charset="utf-8">') =>
  `<!doctype html><html><head>${head}</head><body><script type="module" src="/src/main.js"></script></body></html>`

/** A themes file whose token `ink` is this expression. */
export const themesWith = (ink, before = '') => `${before}
  import { defineTokens, ThemeManager } from 'themebind'
  export const themes = new ThemeManager({ tokens: defineTokens({ ink: ${ink} }) })`

export const parse = html => new JSDOM(html).window.document
export const sheetsOf = html =>
  [...parse(html).querySelectorAll('head > [data-themebind-sheet]')].map(tag => tag.textContent)
export const inkOf = html => /--ink: ?([^;}]*)/.exec(sheetsOf(html)[0])[1]

/** An app on disk, away from the working directory. `config` makes its Vite config. */
export function createProject(files, config) {
  const root = mkdtempSync(join(shared, 'app-'))
  const write = more => writeFiles(root, more)
  write({ 'index.html': page(), 'src/main.js': 'console.log(1)', 'src/themes.ts': themesWith("'red'"), ...files })
  const printed = []
  const print = message => printed.push(message)
  const customLogger = { ...vite.createLogger('silent'), warn: print, warnOnce: print }
  const settings = more =>
    vite.mergeConfig({ root, configFile: false, logLevel: 'silent', customLogger, ...config(root) }, more)

  async function build(more = {}) {
    const [{ output }] = [await vite.build(settings({ ...more, build: { write: false, ...more.build } }))].flat()
    return Object.fromEntries(output.map(file => [file.fileName, file.source ?? file.code]))
  }

  async function serve(more = {}) {
    const server = await vite.createServer(settings({ server: { host: '127.0.0.1', port: 0 }, ...more }))
    onTestFinished(() => server.close())
    // `listen` would take port 0 for none, in some versions.
    await new Promise(resolve => server.httpServer.listen(0, '127.0.0.1', resolve))
    const sent = vi.spyOn(server.environments.client.hot, 'send')
    return {
      server,
      async get(path = 'index.html') {
        const response = await fetch(`http://127.0.0.1:${server.httpServer.address().port}/${path}`)
        const text = await response.text()
        if (response.ok) return text
        throw Error(JSON.parse(/const error = (.*)/.exec(text)[1]).message)
      },
      /** Writes files until the browser is sent a message of this type, since the watcher may not be ready. Gives all types. */
      async edit(edited, type = 'full-reload') {
        sent.mockClear()
        const types = () => [...new Set(sent.mock.calls.map(([message]) => message.type))]
        await vi.waitFor(
          () => {
            if (types().includes(type)) return
            write(edited)
            throw Error(`The browser was sent no ${type}`)
          },
          { timeout: 60_000, interval: 500 },
        )
        return types()
      },
    }
  }

  return {
    root,
    printed,
    write,
    settings,
    build,
    serve,
    /** A page as the `command` gives it. */
    html: async (command, path = 'index.html') =>
      command === 'build' ? (await build())[path] : (await serve()).get(path),
  }
}
