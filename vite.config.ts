import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { joinGraph } from './scripts/join-graph.js'
import { shortenFields } from './scripts/shorten-fields.js'
import { entries } from './scripts/entries.js'

/** Stories and tests import the source by the names that users import the package by. */
export const alias = entries.map(({ name, path }) => ({
  find: RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`src/${path}.ts`, import.meta.url)),
}))

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  plugins: [joinGraph, shortenFields],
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
}))
