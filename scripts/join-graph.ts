// V8 looks an import up at each use, but builds a module's own constants into the code that uses them. So the
// engine, whose files call one another for every read, is about a tenth faster as one module.
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, normalizePath, type Plugin, type Rolldown } from 'vite'

const face = normalizePath(fileURLToPath(new URL('../src/graph/index.ts', import.meta.url)))

/** A Vite plugin that builds all of `src/graph` into its index. */
export const joinGraph: Plugin = {
  name: 'join-graph',
  apply: 'build',
  async load(id) {
    if (id !== face) return
    const bundles = await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        target: 'es2022',
        minify: false,
        sourcemap: 'hidden',
        write: false,
        lib: { entry: face, formats: ['es'] },
        rolldownOptions: {
          output: { topLevelVar: false, sourcemapPathTransform: (path, map) => resolve(dirname(map), path) },
        },
      },
    })
    const [{ code, map }] = (bundles as Rolldown.RolldownOutput[])[0]!.output
    return { code, map, moduleType: 'js' }
  },
}
