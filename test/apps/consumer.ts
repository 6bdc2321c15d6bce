import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { vi } from 'vitest'
import { fromRoot } from '../support/bundle.js'

// The test runner's own settings, NODE_ENV among them, would change how the apps are built.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_ENV|VITEST|npm_(package|lifecycle))/.test(name),
)
const env = { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1' }

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** A project outside the checkout, with themebind installed from a tarball of `dist` or from the last commit. */
export async function createConsumer(app, from: 'npm pack' | 'git' = 'npm pack') {
  const folder = await mkdtemp(join(tmpdir(), 'themebind-'))
  if (app) await cp(fromRoot(`test/apps/${app}`), folder, { recursive: true })
  else await run(folder, 'npm', 'init', '--yes')
  const pack = () => run(fromRoot(''), 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder)
  const source =
    from === 'git' ? `git+${pathToFileURL(fromRoot('.git'))}` : `./${(await pack()).trim().split('\n').at(-1)}`
  await run(folder, 'npm', 'install', '--prefer-offline', source)
  let server

  return {
    folder,
    /** Builds for production, starts a program that takes the port as its last argument, and returns its origin. */
    async serve(program, ...args) {
      await run(folder, 'npm', 'run', 'build')
      const port = await freePort()
      server = spawn(join(folder, 'node_modules/.bin', program), [...args, String(port)], {
        cwd: folder,
        env,
        stdio: 'ignore',
      })
      const origin = `http://127.0.0.1:${port}`
      await vi.waitFor(() => fetch(origin), { timeout: 120_000, interval: 200 })
      return origin
    },
    async remove() {
      server?.kill()
      await rm(folder, { recursive: true, maxRetries: 5 })
    },
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Keeps the app's JavaScript from arriving until the returned function is called. */
export async function holdScripts(page) {
  let release
  const released = new Promise(resolve => (release = resolve))
  await page.route(/\.js(\?|$)/, async route => {
    await released
    await route.continue()
  })
  return release
}
