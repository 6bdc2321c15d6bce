import { readFile } from 'node:fs/promises'
import type { Rolldown, ViteDevServer } from 'vite'

/** The app's own plugins, which the dev server and a build offer in different ways. */
export interface AppModules {
  /** The id of the module that the browser would get for this import. */
  resolve(source: string, importer: string): Promise<string | undefined>
  /** A module as JavaScript. */
  compile(id: string): Promise<string | undefined>
}

/** Before Vite 8, a build resolves a CommonJS file to a wrapper that only works in the bundle. */
// oxlint-disable-next-line no-control-regex -- it marks a virtual module
const COMMONJS_WRAPPER = /^\0?(.*)\?commonjs-es-import$/

export const fileOf = (id: string): string => id.replace(/\?.*/, '')

/** @internal */
export function modulesOfServer({ environments: { client, ssr } }: ViteDevServer): AppModules {
  return {
    async resolve(source, importer) {
      // As in Vite's own scan for dependencies, a package then leads to its files, not to a bundle for the browser.
      const options = { scan: true, isEntry: false }
      return (await client.pluginContainer.resolveId(source, importer, options))?.id
    },
    // Code for the browser would import the client of hot reloading.
    async compile(id) {
      await ssr.moduleGraph.ensureEntryFromUrl(id)
      const loaded = (await ssr.pluginContainer.load(id)) ?? (await readFile(fileOf(id), 'utf8'))
      const { code, ...rest } = typeof loaded === 'string' ? { code: loaded } : loaded
      return (await ssr.pluginContainer.transform(code, id, rest)).code
    },
  }
}

/** @internal */
export function modulesOfBuild(build: Rolldown.PluginContext): AppModules {
  return {
    async resolve(source, importer) {
      const resolved = await build.resolve(source, importer)
      return resolved?.external ? undefined : resolved?.id.replace(COMMONJS_WRAPPER, '$1')
    },
    // An asset has no address yet. Vite fills in the second kind of placeholder in HTML, and used it in code before 8.
    compile: async id =>
      (await build.load({ id })).code?.replace(/import\.meta\.ROLLDOWN_FILE_URL_([\w$]+)/g, '"__VITE_ASSET__$1__"'),
  }
}
