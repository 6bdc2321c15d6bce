import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'

/** The path in the environment variable `setting`, or else the first of `names` on PATH. */
export function findProgram(setting: string, names: string[]) {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const path = process.env[setting] ?? names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
  if (!path) throw Error(`None of ${names.join(', ')} is on PATH. Install one, or set ${setting}.`)
  return path
}

/** A port on loopback, for a program that cannot pick its own. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as { port: number }
  await once(server.close(), 'close')
  return port
}
