import { join, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'
import type { AppModules } from './app-modules.js'
import { runFile } from './run-file.js'
import type { Manager } from './tags.js'

/** By its shape, since the file may have another copy of the class than the config has. */
function isManager(value: unknown): value is Manager {
  const { script, attach } = Object(value) as { script?: unknown; attach?: unknown }
  return typeof script === 'string' && typeof attach === 'function'
}

function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  if (/\b(window|document|localStorage|sessionStorage|matchMedia|location|navigator|self) is not defined/.test(message))
    return `${message}. Keep code that needs a browser out of this file and its imports, or under \`if (!import.meta.env.SSR)\`.`
  if (/ERR_UNKNOWN_FILE_EXTENSION|ERR_UNSUPPORTED_DIR_IMPORT/.test(String((Object(error) as { code?: unknown }).code)))
    return `${message}. List the package that imports it in Vite's \`ssr.noExternal\`.`
  return message
}

/**
 * Each ThemeManager that the file at `path` exports.
 * @internal
 */
export async function loadManagers(
  path: string,
  config: ResolvedConfig,
  app: AppModules,
  onFile: (file: string) => void,
): Promise<Manager[]> {
  const file = resolve(config.root, path)
  const page = join(config.root, 'index.html')
  const id = (await app.resolve(file, page)) ?? (await app.resolve(path, page))
  if (!id)
    throw Error(`themebind cannot find "${path}". The path is relative to Vite's root, so it looked for ${file}.`)

  const exports = await runFile(config, app, id, onFile).catch((error: unknown) => {
    throw Error(`themebind could not run "${path}" in Node: ${explain(error)}`, { cause: error })
  })
  const managers = Object.values(exports).filter(isManager)
  if (managers.length) return managers
  const names = Object.keys(exports).join(', ') || 'nothing'
  throw Error(
    `"${path}" exports no ThemeManager, as in \`export const themes = new ThemeManager()\`. It exports ${names}.`,
  )
}
