import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview } from 'vite'

/** Serves a folder on loopback. */
export async function serve(outDir) {
  const server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
  return { origin: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() }
}

/** Builds a Storybook outside the checkout, and serves it. */
export async function buildStorybook(configDir) {
  const folder = await mkdtemp(join(tmpdir(), 'themebind-storybook-'))
  const flags = ['--config-dir', configDir, '--output-dir', `${folder}/site`, '--quiet', '--disable-telemetry']
  await promisify(execFile)(process.execPath, ['node_modules/.bin/storybook', 'build', ...flags], {
    env: { PATH: process.env.PATH, HOME: folder, CACHE_DIR: folder },
  })
  const { origin, close } = await serve(`${folder}/site`)
  return { origin, close: () => Promise.all([close(), rm(folder, { recursive: true, force: true })]) }
}
