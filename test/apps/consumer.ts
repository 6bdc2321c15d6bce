import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { inject, vi } from 'vitest'
import { fromRoot } from '../support/bundle.js'
import { freePort } from '../support/programs.js'

// The test runner's own settings, NODE_ENV among them, would change how the apps are built.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_ENV|VITEST|npm_(package|lifecycle))/.test(name),
)
const env = { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' }

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** A project outside the checkout, with nothing installed: a copy of an app of this folder, or an empty one. */
export async function copyApp(app) {
  const folder = await mkdtemp(join(tmpdir(), 'themebind-'))
  if (app) await cp(fromRoot(`test/apps/${app}`), folder, { recursive: true })
  else await run(folder, 'npm', 'init', '--yes')
  const servers = []

  /** Starts a server and returns its origin. It gets its port in PORT, and also after a last argument `--port`. */
  async function start(program, ...args) {
    const port = String(await freePort())
    const origin = `http://127.0.0.1:${port}`
    const PATH = join(folder, 'node_modules/.bin') + delimiter + env.PATH
    // `next dev` asks the registry for its latest version. This keeps the question on the machine.
    const settings = { ...env, PATH, PORT: port, HOST: '127.0.0.1', npm_config_registry: origin }
    const all = args.at(-1) === '--port' ? [...args, port] : args
    servers.push(spawn(program, all, { cwd: folder, env: settings, stdio: 'ignore' }))
    await vi.waitFor(() => fetch(origin), { timeout: 240_000, interval: 200 })
    return origin
  }

  return {
    folder,
    start,
    /** Builds for production, and then does as `start`. */
    async serve(program, ...args) {
      await run(folder, 'npm', 'run', 'build')
      return start(program, ...args)
    },
    async remove() {
      await Promise.all(servers.filter(server => server.kill()).map(server => once(server, 'exit')))
      await rm(folder, { recursive: true, maxRetries: 5 })
    },
  }
}

/**
 * Such a project, with themebind installed from a tarball of `dist` or from the last commit.
 * `packages` are installed with it, in place of the versions that the app lists.
 */
export async function createConsumer(app, from: 'npm pack' | 'git' = 'npm pack', packages = []) {
  const project = await copyApp(app)
  const source = from === 'git' ? `git+${pathToFileURL(fromRoot('.git'))}` : inject('tarball')
  await run(project.folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...packages)
  return project
}

/** Keeps the app's JavaScript from arriving until the returned function is called. */
export async function holdScripts(page) {
  let release
  const released = new Promise(resolve => (release = resolve))
  await page.route(/\.(js|tsx)(\?|$)/, async route => {
    await released
    await route.continue()
  })
  return release
}
