import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { joinGraph } from './scripts/join-graph.js'
import { alias } from './vite.config.js'

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const testsIn = (...folders: string[]) => folders.map(folder => `test/${folder}/**/*.test.{ts,tsx}`)

// The tests of what browsers load run twice: on the source, and on `dist`.
const withoutDom = testsIn('graph', 'state', 'theme/tokens', 'theme/overrides', 'integrations/server')
const tooling = testsIn('import', 'types', 'packaging', 'docs-pages', 'integrations/vite')
const setupFiles = ['test/support/setup.ts']
export const node = { include: withoutDom, setupFiles }
export const dom = {
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: ['**/node_modules', ...withoutDom, ...tooling, ...testsIn('docs', 'browser', 'apps', 'releases')],
  environment: 'jsdom',
  setupFiles,
}
// By default one core is left idle, which is half of a small machine.
const everywhere = { execArgv: ['--expose-gc'], maxWorkers: '100%', testTimeout: 120_000 }
// Each of these files runs browsers or builds of its own, so more at once would only run out of memory.
const slow = { testTimeout: 240_000, hookTimeout: 900_000, maxWorkers: 2, sequence: { groupOrder: 1 } }

export const reactCompiler: Plugin = {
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
    // Next, Storybook and the compiler's output load the React of the project's root, whatever the alias says.
    exclude: [...dom.exclude, ...testsIn('integrations/next', 'react/compiler'), '**/composed.test.tsx'],
    server: { deps: { inline: ['next-themes', /@tanstack/] } },
    env: { REACT: version },
  },
})

export default defineConfig({
  resolve: { alias },
  plugins: [joinGraph],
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
      // These have no aliases, so the package's name leads to `dist`.
      { test: { name: 'built-node', ...node, ...everywhere } },
      { plugins: [reactCompiler], test: { name: 'built-dom', ...everywhere, ...dom } },
      { test: { name: 'releases', include: testsIn('releases'), ...everywhere } },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.{ts,tsx}'], ...slow } },
      {
        extends: true,
        test: { name: 'apps', include: ['test/apps/*.test.ts'], globalSetup: 'test/support/pack.ts', ...slow },
      },
    ],
  },
})
