import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const manifest = createRequire(import.meta.url).resolve('themebind/package.json')
const bin = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.themebind)

/** A folder with these files, and the `themebind` command run in it. */
export function project(files: Record<string, string>) {
  const folder = mkdtempSync(join(import.meta.dirname, 'project-'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return {
    pathOf: (name: string) => join(folder, name),
    themebind: (line: string) =>
      spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd: folder, encoding: 'utf8' }),
  }
}
