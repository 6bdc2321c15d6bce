// V8 looks an import up at each use, but builds a module's own constants into the code that uses them. So the
// engine, whose files call one another for every read, is about a tenth faster as one module. Some loaders, Vitest's
// among them, even make a call of each use, for which there is no room when the stack has run out.
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, normalizePath, type Plugin, type Rolldown } from 'vite'

const face = normalizePath(fileURLToPath(new URL('../src/graph/index.ts', import.meta.url)))

/**
 * Fields that no other folder uses. A user's minifier cannot know that, so they are shortened here. `reader` is not
 * among them, since other copies of the package look at it.
 */
const PRIVATE_FIELDS = `
  busy clock depth errors firstJob generation jobs lastJob mark monitor outsideAt postponed serial settle unobserved upcoming
  deliver dependents listeners nextJob nextRead observer onStop previous seen cursor markStale noteUntracked owner server
  checkedAt compute isFresh mustRun outcome pull pullInStages refresh repeats shareable staleIn twin
  body cleanUp cleanups execute hasEnded parent runIfChanged siblings
  byPart bySource changes listForAll mostParts outsiders parts peekInput suspects takeSuspects unused`

/** A Vite plugin that builds all of `src/graph` into its index. */
export const joinGraph: Plugin = {
  name: 'join-graph',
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
          output: {
            topLevelVar: false,
            sourcemapPathTransform: (path, map) => resolve(dirname(map), path),
            minify: {
              compress: false,
              mangle: false,
              codegen: { removeWhitespace: false },
              mangleProps: { include: RegExp(`^(${PRIVATE_FIELDS.trim().split(/\s+/).join('|')})$`) },
            },
          },
        },
      },
    })
    const [{ code, map, moduleIds }] = (bundles as Rolldown.RolldownOutput[])[0]!.output
    for (const file of moduleIds) if (file.startsWith(dirname(face))) this.addWatchFile(file)
    return { code, map, moduleType: 'js' }
  },
}
