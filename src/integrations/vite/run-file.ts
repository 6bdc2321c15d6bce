import { existsSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import type { InlineConfig, Plugin, ResolvedConfig } from 'vite'
import { fileOf, type AppModules } from './app-modules.js'
import { isCommonJs, wrapCommonJs } from './commonjs.js'
import { findThemedPackages, importVite } from './packages.js'

const SOURCE = /\.([cm]?[jt]sx?|json)$/
const STYLESHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/

/**
 * Has the app resolve each import. The runner compiles source files itself, since the app would do so for a browser.
 * The rest, such as virtual modules, images and YAML, only the app's plugins know how to read.
 */
function throughApp(app: AppModules, entry: string, onFile: (file: string) => void): Plugin {
  /** The app's ids, by stand-ins whose names no plugin of the runner acts on. */
  const originals = new Map<string, string>()
  return {
    name: 'themebind:app',
    enforce: 'pre',
    async resolveId(source, importer = entry) {
      if (originals.has(source)) return source
      const id = await app.resolve(source, originals.get(importer) ?? importer)
      if (!id) return
      const isOnDisk = isAbsolute(id) && existsSync(fileOf(id))
      if (isOnDisk && !STYLESHEET.test(id)) onFile(fileOf(id))
      if (isOnDisk && SOURCE.test(id) && !isCommonJs(id)) return id
      const standIn = `\0themebind:${Buffer.from(id).toString('hex')}.js`
      originals.set(standIn, id)
      return standIn
    },
    load(standIn) {
      const id = originals.get(standIn)
      if (!id) return
      if (STYLESHEET.test(id)) return 'export default {}'
      return isCommonJs(id) ? wrapCommonJs(id) : app.compile(id)
    },
  }
}

/** Packages load as they would on the app's server: linked ones through Vite, and installed ones through Node. */
function withPackages({ root, ssr }: ResolvedConfig): Plugin {
  return {
    name: 'themebind:packages',
    // Merging cannot undo the runner's own setting, which leaves every package to Node.
    configEnvironment(_, { resolve = {} }) {
      resolve.external = Array.isArray(ssr.external) ? ssr.external : []
      const listed = ssr.noExternal ?? []
      // `true` is meant for a server's bundle.
      resolve.noExternal = [listed === true ? [] : listed, findThemedPackages(root)].flat()
    },
  }
}

/**
 * Runs a module of the app in Node, afresh, and gives its exports. `onFile` hears of each file as it is reached, so
 * also of those before a failure.
 * @internal
 */
export async function runFile(
  config: ResolvedConfig,
  app: AppModules,
  id: string,
  onFile: (file: string) => void,
): Promise<object> {
  const { runnerImport } = await importVite(config)
  const { alias, dedupe, preserveSymlinks } = config.resolve
  const env = Object.entries(config.env).map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)])
  // The runner inherits nothing of the app's config.
  const inherited: InlineConfig = {
    root: config.root,
    mode: config.mode,
    logLevel: 'silent',
    define: { ...Object.fromEntries(env), ...config.environments.client?.define },
    // These aliases change nothing, but keep a name that is also a package's from going straight to Node.
    resolve: {
      alias: alias.map(({ find }) => ({ find, replacement: typeof find === 'string' ? find : '$&' })),
      dedupe,
      preserveSymlinks,
    },
    // Vite 8 has Oxc in place of esbuild. Either holds the settings for JSX.
    ...('oxc' in config ? { oxc: config.oxc } : { esbuild: (config as ResolvedConfig).esbuild }),
    css: { postcss: {} },
    plugins: [throughApp(app, id, onFile), withPackages(config)],
  }
  return (await runnerImport<object>(id, inherited)).module
}
