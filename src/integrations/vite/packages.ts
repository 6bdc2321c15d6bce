import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'

interface Manifest {
  type?: string
  module?: string
  exports?: unknown
  dependencies?: object
  devDependencies?: object
  peerDependencies?: object
}

/** The nearest file at `path` in a folder or those above it. */
function findUp(folder: string, path: string): string | undefined {
  const file = join(folder, path)
  if (existsSync(file)) return file
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), path)
}

function readManifest(folder: string, path: string): Manifest {
  const file = findUp(folder, join(path, 'package.json'))
  return file ? (JSON.parse(readFileSync(file, 'utf8').trim()) as Manifest) : {}
}

/** The app's dependencies that use themebind and have ES modules, such as a design system. */
export function findThemedPackages(root: string): string[] {
  const app = readManifest(root, '.')
  return Object.keys({ ...app.dependencies, ...app.devDependencies }).filter(name => {
    const { type, module, exports = '', ...lists } = readManifest(root, join('node_modules', name))
    const hasModules = type === 'module' || module || /"import"|\.mjs"/.test(JSON.stringify(exports))
    return hasModules && 'themebind' in { ...lists.dependencies, ...lists.peerDependencies }
  })
}

/**
 * Finds the app's own Vite. That is no peer of this package, since pnpm installs themebind once more for each version
 * of a peer. Where the root has none, it belongs to the config file, or to the command that is running.
 * @internal
 */
export async function importVite({ root, configFile }: Vite.ResolvedConfig): Promise<typeof Vite> {
  for (const from of [join(root, 'index.html'), configFile, process.argv[1]]) {
    const entry = from && tryResolve('vite', from)
    if (!entry) continue
    const vite = (await import(/* @vite-ignore */ pathToFileURL(entry).href)) as typeof Vite
    if (typeof vite.runnerImport === 'function') return vite
    throw Error(`themebind/vite needs Vite 6.1 or later, and the app has ${vite.version}.`)
  }
  throw Error(`themebind/vite cannot find Vite from ${root}. Add vite to the app's devDependencies.`)
}

function tryResolve(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name)
  } catch {
    return undefined
  }
}
