import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import tsconfig from './tsconfig.json' with { type: 'json' }

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** The source file of each entry point, by the name that users import it by. */
const entries = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  name,
  file: fromRoot(file!),
}))

const nodeTests = 'test/{graph,state,theme/tokens,integrations/server}/**/*.test.{ts,tsx}'
const domTests = [
  'test/{storage,react,theme/first-paint,integrations/!(server)}/**/*.test.{ts,tsx}',
  'test/theme/*.test.{ts,tsx}',
]
const dom = { environment: 'jsdom', setupFiles: ['test/support/dom-setup.ts'] }
const everywhere = { execArgv: ['--expose-gc'], testTimeout: 120_000 }
const slow = { testTimeout: 240_000, hookTimeout: 900_000, fileParallelism: false }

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

// A minifier shortens variables but cannot know which properties are private. These are: none is
// part of the API, of the DOM or of the first-paint script. `npm run test:package` tests the result.
const privateProperties =
  `peek peekServer source observer observers listeners dependents markStale deliver queued after seen serial
  previous live server connect changed release cleanups runIfChanged spend defer rank row serverView setLayer revision layers
  links cursor dropped compute outcome running staleIn checkedAt twin refresh wake`.split(/\s+/)

const shortenProperties: Plugin = {
  name: 'shorten-properties',
  async renderChunk(code, { fileName }) {
    // Those folders use none of them, and work with objects of other libraries.
    if (/^(import|theme\/tokens)\//.test(fileName)) return
    const { transform } = await import('esbuild')
    const mangleCache = Object.fromEntries(
      privateProperties.map((name, at) => [name, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'[at]!]),
    )
    return (await transform(code, { mangleProps: RegExp(`^(${privateProperties.join('|')})$`), mangleCache })).code
  },
}

export default defineConfig({
  resolve: {
    // Stories and tests import the source by the names that users import the package by.
    alias: entries.map(({ name, file }) => ({ find: RegExp(`^${name}$`), replacement: file })),
  },
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      entry: ['src/cli.ts', ...entries.map(({ file }) => file)],
      formats: ['es'],
    },
    rolldownOptions: {
      plugins: [shortenProperties],
      external: id => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id),
      // Modules stay apart, so 'use client' stays where it is, and no constant needs copying.
      checks: { moduleLevelDirective: false },
      optimization: { inlineConst: false },
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  test: {
    ...everywhere,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: [nodeTests, 'test/{import,types,packaging}/**/*.test.{ts,tsx}'],
        },
      },
      {
        extends: true,
        plugins: [reactCompiler],
        test: { name: 'dom', include: domTests, ...dom },
      },
      {
        extends: true,
        resolve: {
          alias: [
            {
              find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
              replacement: fromRoot('test/react18/node_modules/$1$2'),
            },
          ],
        },
        test: {
          name: 'react18',
          include: ['test/{react,integrations/testing}/*.test.{ts,tsx}'],
          env: { REACT: '18.2' },
          ...dom,
        },
      },
      { extends: true, test: { name: 'docs', include: ['test/docs/*.test.ts'], environment: 'jsdom' } },
      // These two have no aliases, so the package's name leads to `dist`.
      { test: { name: 'built-node', include: [nodeTests], ...everywhere } },
      { plugins: [reactCompiler], test: { name: 'built-dom', include: domTests, ...everywhere, ...dom } },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.{ts,tsx}'], ...slow } },
      { extends: true, test: { name: 'apps', include: ['test/apps/*.test.ts'], ...slow } },
    ],
  },
})
