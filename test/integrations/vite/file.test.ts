import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { themebind } from 'themebind/vite'
import { describe, expect, test } from 'vitest'
import { createProject, inkOf, themesWith, vite } from './project.js'

const withPlugin = (files, config = () => ({}), manager = './src/themes.ts') =>
  createProject(files, root => vite.mergeConfig({ plugins: [themebind({ manager })] }, config(root)))
const importing = source => ({ 'src/themes.ts': themesWith('ink', `import { ink } from '${source}'`) })
const INK = "export const ink: string = 'teal'"
const manifest = (name, fields) => JSON.stringify({ name, type: 'module', exports: './index.js', ...fields })

describe.each(['serve', 'build'])('in %s, the file', command => {
  const ink = async project => inkOf(await project.html(command))

  test.each([
    ['an `@/` alias', '@/ink', root => ({ resolve: { alias: { '@': join(root, 'src') } } })],
    ['an alias from the root', '~ink', () => ({ resolve: { alias: [{ find: /^~(.*)/, replacement: '/src/$1' }] } })],
    ['an alias that is also a package', 'react', root => ({ resolve: { alias: { react: join(root, 'src/ink.ts') } } })],
    ['an alias into its own package', 'inks', () => ({ resolve: { alias: { inks: 'inks/esm' } } })],
    ['an alias to CommonJS', 'inks', root => ({ resolve: { alias: { inks: join(root, 'node_modules/inks') } } })],
    ['`.js` for `.ts`', './ink.js', () => ({})],
    [
      "a plugin's alias",
      'brand:ink',
      root => ({ plugins: [{ name: 'a', resolveId: id => (id === 'brand:ink' ? join(root, 'src/ink.ts') : null) }] }),
    ],
    [
      'a virtual module',
      'virtual:ink',
      () => ({
        plugins: [
          {
            name: 'a',
            resolveId: id => (id === 'virtual:ink' ? '\0ink' : null),
            load: id => (id === '\0ink' ? "export { ink } from '/src/ink.ts'" : null),
          },
        ],
      }),
    ],
    [
      'a kind of file that a plugin reads',
      './brand.color',
      () => ({
        plugins: [
          { name: 'a', transform: (text, id) => (id.endsWith('.color') ? `export const ink = '${text}'` : null) },
        ],
      }),
    ],
  ])('may import through %s', async (_, source, config) => {
    const files = {
      ...importing(source),
      'src/ink.ts': INK,
      'src/brand.color': 'teal',
      'node_modules/inks/package.json': '{}',
      'node_modules/inks/index.js': "module.exports = require('./ink')",
      'node_modules/inks/ink.js': "exports.ink = 'teal'",
      'node_modules/inks/esm/index.js': "export const ink = 'teal'",
    }
    expect(await ink(withPlugin(files, config))).toBe('teal')
  })

  test.skipIf(parseInt(vite.version) < 8)("may import through tsconfig's paths", async () => {
    const tsconfig = JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } })
    const files = { ...importing('@/ink'), 'src/ink.ts': INK, 'tsconfig.json': tsconfig }
    expect(await ink(withPlugin(files, () => ({ resolve: { tsconfigPaths: true } })))).toBe('teal')
  })

  test('has `define`, and the `import.meta.env` of the mode', async () => {
    const parts =
      '__A__, __B__.c, import.meta.env.VITE_INK, env.VITE_INK, env.MODE, env.BASE_URL, env.OWN, env.VITE_NONE'
    const files = {
      'src/themes.ts': themesWith(`[${parts}].map(String).join(' ')`, 'const env = import.meta.env'),
      '.env.staging': 'VITE_INK=teal',
    }
    const define = { __A__: '"a"', __B__: { c: 1 }, 'import.meta.env.OWN': '"own"' }
    expect(await ink(withPlugin(files, () => ({ mode: 'staging', define })))).toBe(
      'a 1 teal teal staging / own undefined',
    )
  })

  test('may import stylesheets, components, JSON, text and a glob', async () => {
    const files = {
      'src/themes.ts': themesWith(
        "[icon.type, json.ink, text, ...Object.values(all)].join(' ')",
        `import './tailwind.css'
        import { icon } from './icon'
        import json from './ink.json'
        import text from './ink.css?raw'
        const all = import.meta.glob('./inks/*.ts', { eager: true, import: 'ink' })`,
      ),
      'src/tailwind.css': "@import 'a-plugin-reads-this';",
      'src/icon.tsx': "import styles from './icon.module.scss'; export const icon = <svg className={styles.icon} />",
      'src/icon.module.scss': '.icon { color: red }',
      'src/ink.json': '{ "ink": "json" }',
      'src/ink.css': 'text',
      'src/inks/a.ts': INK,
    }
    const jsx = parseInt(vite.version) < 8 ? { esbuild: { jsx: 'automatic' } } : {}
    expect(await ink(withPlugin(files, () => jsx))).toBe('svg json text teal')
  })

  test('gives an imported image the address that it has in the app', async () => {
    const files = {
      'src/themes.ts': themesWith('`url("${image}")`', "import image from './paper.png'"),
      'src/main.js': "import { themes } from './themes'; console.log(themes)",
      'src/paper.png': 'x'.repeat(5000),
    }
    const project = withPlugin(files)
    if (command === 'serve') return expect(await ink(project)).toBe('url("/src/paper.png")')
    const built = await project.build()
    expect(inkOf(built['index.html'])).toBe(`url("/${Object.keys(built).find(name => name.endsWith('.png'))}")`)
  })

  test('may import CommonJS, a linked package in TypeScript, and a design system with CSS and its own themebind', async () => {
    const project = withPlugin({
      'package.json': JSON.stringify({ dependencies: { system: '1', old: '1', linked: '1' } }),
      'src/themes.ts': "export * from 'system'",
      'node_modules/system/package.json': manifest('system', { dependencies: { themebind: '*' } }),
      'node_modules/system/index.js': themesWith(
        '`${ink} ${old.ink}`',
        "import './style.css'; import old from 'old'; import { ink } from 'linked'",
      ),
      'node_modules/system/style.css': 'a { color: red }',
      'node_modules/system/node_modules/themebind/package.json': manifest('themebind'),
      'node_modules/system/node_modules/themebind/index.js': "throw Error('The second copy')",
      'node_modules/old/index.js': "exports.ink = require('node:path').basename('a/old')",
      'node_modules/old/package.json': '{ "name": "old" }',
      'linked/package.json': manifest('linked', { exports: './index.ts' }),
      'linked/index.ts': "export * from './ink'",
      'linked/ink.ts': INK,
    })
    symlinkSync(join(project.root, 'linked'), join(project.root, 'node_modules/linked'), 'junction')
    expect(await ink(project)).toBe('teal old')
  })

  test('is told of `ssr.noExternal` for a package that Node cannot load, which cures it', async () => {
    const files = {
      ...importing('styled'),
      'node_modules/styled/package.json': manifest('styled'),
      'node_modules/styled/index.js': "import './style.css'; export const ink = 'teal'",
      'node_modules/styled/style.css': '',
    }
    await expect(withPlugin(files).html(command)).rejects.toThrow(/style\.css.*ssr\.noExternal/)
    expect(await ink(withPlugin(files, () => ({ ssr: { noExternal: ['styled'] } })))).toBe('teal')
  })

  test.each(['src/themes.ts', '/src/themes.ts', './src/themes'])('may be named as %s', async path => {
    expect(await ink(withPlugin({}, undefined, path))).toBe('red')
  })

  test.each([
    ['is missing', '', /cannot find "\.\/src\/other\.ts".*root/],
    ['throws', "throw Error('No brand')", /could not run "\.\/src\/other\.ts" in Node: No brand/],
    ['has bad syntax', 'export const = 1', /could not run "\.\/src\/other\.ts"/],
    ['imports what is missing', "import './gone'", /could not run "\.\/src\/other\.ts".*gone/],
    ['needs a browser', 'document.title', /"\.\/src\/other\.ts".*document is not defined.*import\.meta\.env\.SSR/],
    ['exports no manager', 'export const a = 1, b = {}', /"\.\/src\/other\.ts" exports no ThemeManager.* a, b\./],
  ])('is named if it %s', async (_, text, message) => {
    const project = withPlugin(text ? { 'src/other.ts': text } : {}, undefined, './src/other.ts')
    await expect(project.html(command)).rejects.toThrow(message)
  })
})

describe('while the server runs', () => {
  test('an edit of the file or of what it imports reloads the page, and one of a stylesheet does not', async () => {
    const project = withPlugin(
      {
        'app/index.html': '<!doctype html>',
        'app/themes.ts': themesWith('ink', "import './own.css'; import { ink } from '../outside/ink'"),
        'app/own.css': 'a { color: red }',
        'outside/ink.ts': INK,
      },
      root => ({ root: join(root, 'app') }),
      './themes.ts',
    )
    const { server, get, edit } = await project.serve()
    const { config } = server
    expect(inkOf(await get())).toBe('teal')
    await server.environments.client.transformRequest('/own.css')
    expect(await edit({ 'app/own.css': 'a { color: blue }' }, 'update')).toEqual(['update'])
    await edit({ 'outside/ink.ts': "export const ink = 'navy'" })
    await expect.poll(async () => inkOf(await get()), { timeout: 30_000 }).toBe('navy')
    await edit({ 'app/themes.ts': themesWith("'pink'") })
    await expect.poll(async () => inkOf(await get()), { timeout: 30_000 }).toBe('pink')
    expect(server.config).toBe(config)
  })

  test.each([
    ['was missing', {}, { 'src/other.ts': themesWith("'teal'") }],
    ['threw', { 'src/other.ts': 'throw 1' }, { 'src/other.ts': themesWith("'teal'") }],
    [
      'had a broken import',
      { 'src/other.ts': importing('./ink')['src/themes.ts'], 'src/ink.ts': '}' },
      { 'src/ink.ts': INK },
    ],
    ['had a missing import', { 'src/other.ts': importing('./ink')['src/themes.ts'] }, { 'src/ink.ts': INK }],
  ])('the page comes back once a file that %s is mended', async (_, files, mended) => {
    const { server, get, edit } = await withPlugin(files, undefined, './src/other.ts').serve()
    await expect(get()).rejects.toThrow('./src/other.ts')
    await expect.poll(() => Object.values(server.watcher.getWatched()).flat(), { timeout: 30_000 }).toContain('main.js')
    await edit(mended)
    await expect.poll(async () => inkOf(await get()), { timeout: 30_000 }).toBe('teal')
  })
})

test('`vite build --watch` writes the page again when the file changes', async ({ onTestFinished }) => {
  const project = withPlugin({ ...importing('./ink'), 'src/ink.ts': INK })
  const watcher = await vite.build(project.settings({ build: { watch: {} } }))
  onTestFinished(() => watcher.close())
  const built = () => inkOf(readFileSync(join(project.root, 'dist/index.html'), 'utf8'))
  await expect.poll(built, { timeout: 60_000 }).toBe('teal')
  function editAndRead() {
    project.write({ 'src/ink.ts': "export const ink = 'navy'" })
    return built()
  }
  await expect.poll(editAndRead, { timeout: 60_000, interval: 2000 }).toBe('navy')
})

describe('a build without a page', () => {
  const broken = { 'src/themes.ts': 'throw 1' }

  test.each([
    ['an app', root => ({ rollupOptions: { input: join(root, 'src/main.js') } })],
    ['a library', () => ({ lib: { entry: 'src/main.js', formats: ['es', 'cjs'], fileName: 'main' } })],
  ])('says once where the provider belongs, for %s', async (_, build) => {
    const project = withPlugin(broken, root => ({ build: build(root) }))
    await project.build()
    expect(project.printed).toEqual([expect.stringMatching(/no HTML entry.*ThemeProvider belongs in <head>/)])
  })

  test('says nothing for a server', async () => {
    const project = withPlugin(broken, () => ({ build: { ssr: 'src/main.js' } }))
    await project.build()
    expect(project.printed).toEqual([])
  })
})

test("themebind joins the app's own `resolve.dedupe`", async () => {
  const settings = withPlugin({}, () => ({ resolve: { dedupe: ['react'] } })).settings({})
  expect((await vite.resolveConfig(settings, 'build')).resolve.dedupe).toEqual(['react', 'themebind'])
})
