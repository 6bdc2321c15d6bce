import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { runnerImport } from 'vite'

const pathOf = file => fileURLToPath(new URL(file, import.meta.url))

/** Runs one side of a case in a browser of its own, on a production bundle. */
async function runSide(file, side) {
  const { outputFiles } = await build({
    entryPoints: [pathOf(file)],
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    globalName: 'bench',
    // Without the project's tsconfig, the package's name leads to the built package.
    tsconfigRaw: {},
  })
  let html = ''
  const server = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<!doctype html>${html}`),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { module: browsers } = await runnerImport(pathOf('../../test/support/browsers.ts'))
  const browser = await browsers.launch('chromium')
  async function inNewPage(work) {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${server.address().port}`)
    await page.addScriptTag({ content: outputFiles[0].text })
    return page.evaluate(work, side).finally(() => page.close())
  }
  try {
    html = await inNewPage(name => window.bench.serverHtml?.(name) ?? '')
    return await inNewPage(name => window.bench.default[name]())
  } finally {
    await browser.close()
    server.close()
  }
}

const sides = (file, names) => Object.fromEntries(names.map(name => [name, () => runSide(file, name)]))

const SCOPES = [
  'themebind',
  'scopes without overrides',
  'dark scopes with overrides',
  'one scope with 20,000 overrides',
]
const scopes = where => Object.fromEntries(SCOPES.map(name => [name, () => runSide('scopes.jsx', `${where}: ${name}`)]))

export default {
  'React: one row of 10,000': sides('rows.jsx', [
    'themebind',
    'useState',
    'useSyncExternalStore alone',
    'zustand',
    'jotai',
  ]),
  'React: theme switch, 5,000 components': sides('consumers.jsx', [
    'themebind',
    'next-themes',
    'themebind/next-themes',
  ]),
  'CSS: theme switch, 1,500 tokens': sides('tokens.js', [
    'themebind',
    'hand-written CSS',
    'themebind, every token on two axes',
    'hand-written CSS, every token on two axes',
  ]),
  'CSS: a gallery of 36 themes by 2 modes': sides('gallery.js', ['themebind', 'hand-written CSS']),
  'React: dragging a colour picker': sides('overrides.jsx', ['themebind', 'a theme switch']),
  'React: 1,000 scopes with overrides, to HTML': scopes('server'),
  'React: 1,000 scopes with overrides, mounted': scopes('browser'),
  'React: hydration, 1,400 tokens': sides('hydration.jsx', ['themebind', 'next-themes']),
}
