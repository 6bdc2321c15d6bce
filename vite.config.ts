import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { joinGraph } from './scripts/join-graph.js'
import { entries } from './scripts/entries.js'

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** Stories and tests import the source by the names that users import the package by. */
export const alias = entries.map(({ name, path }) => ({
  find: RegExp(`^${name}$`),
  replacement: fromRoot(`src/${path}.ts`),
}))

const testsIn = (...folders: string[]) => folders.map(folder => `test/${folder}/**/*.test.{ts,tsx}`)

// The tests of what browsers load run twice: on the source, and on `dist`.
const withoutDom = testsIn('graph', 'state', 'theme/tokens', 'theme/overrides', 'integrations/server')
const tooling = testsIn('import', 'types', 'packaging')
const setupFiles = ['test/support/setup.ts']
const node = { include: withoutDom, setupFiles }
const dom = {
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: ['**/node_modules', ...withoutDom, ...tooling, ...testsIn('docs', 'browser', 'apps')],
  environment: 'jsdom',
  setupFiles,
}
// By default one core is left idle, which is half of a small machine.
const everywhere = { execArgv: ['--expose-gc'], maxWorkers: '100%', testTimeout: 120_000 }
// Each of these files runs browsers or builds of its own, so more at once would only run out of memory.
const slow = { testTimeout: 240_000, hookTimeout: 900_000, maxWorkers: 2, sequence: { groupOrder: 1 } }

const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith('?compiled')) return
    const { transformAsync } = await import('@babel/core')
    const options = { filename: id, plugins: ['react-compiler'] }
    return (await transformAsync(code, { ...options, parserOpts: { plugins: ['jsx', 'typescript'] } }))?.code
  },
}

/** Runs tests against the React that is installed in `test/<name>`. */
const onReact = (version: string, name: string, include: string[]) => ({
  extends: true as const,
  resolve: {
    alias: [
      {
        find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
        replacement: fromRoot(`test/${name}/node_modules/$1$2`),
      },
    ],
  },
  test: {
    ...dom,
    name,
    include,
    // Next and the compiler's output load the React of the project's root, whatever the alias says.
    exclude: [...dom.exclude, ...testsIn('integrations/next', 'react/compiler')],
    server: { deps: { inline: ['next-themes', /@tanstack/] } },
    env: { REACT: version },
  },
})

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  plugins: [joinGraph],
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    outDir: mode === 'commonjs' ? 'dist/cjs' : 'dist',
    lib: {
      entry: [...entries.map(({ path }) => `src/${path}.ts`), ...(mode === 'commonjs' ? [] : ['src/cli.ts'])],
      formats: [mode === 'commonjs' ? 'cjs' : 'es'],
    },
    rolldownOptions: {
      external: id => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
      // Modules stay apart, so 'use client' stays where it is, and no constant needs copying.
      checks: { moduleLevelDirective: false },
      optimization: { inlineConst: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].js',
        esModule: true,
        topLevelVar: false,
        strict: mode === 'commonjs',
      },
    },
  },
  test: {
    ...everywhere,
    projects: [
      { extends: true, test: { name: 'node', ...node, include: [...withoutDom, ...tooling] } },
      {
        extends: true,
        plugins: [reactCompiler],
        test: { name: 'dom', ...dom },
      },
      onReact('18.2', 'react18', testsIn('react', 'integrations/testing')),
      onReact('19.2', 'react19.2', testsIn('react', 'theme', 'integrations')),
      { extends: true, test: { name: 'docs', include: ['test/docs/*.test.ts'], environment: 'jsdom' } },
      // These two have no aliases, so the package's name leads to `dist`.
      { test: { name: 'built-node', ...node, ...everywhere } },
      { plugins: [reactCompiler], test: { name: 'built-dom', ...everywhere, ...dom } },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.{ts,tsx}'], ...slow } },
      {
        extends: true,
        test: { name: 'apps', include: ['test/apps/*.test.ts'], globalSetup: 'test/support/pack.ts', ...slow },
      },
    ],
  },
}))
