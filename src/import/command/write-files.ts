import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { attempt } from '../input/files.js'
import { problem } from '../problems.js'

/** Writes every file beside its target, then moves them in, so that a failure leaves the old ones whole. */
export function writeFiles(outputs: [path: string, text: string][], inputs: ReadonlySet<string>): void {
  const files = outputs.map(([path, text]) => {
    const place = { file: path }
    const exists = existsSync(path)
    const target = exists ? realpathSync.native(path) : resolve(path)
    if (inputs.has(target)) throw problem(place, 'This is one of the files being imported. Write to another path')
    const stats = exists ? statSync(target) : undefined
    if (stats && !stats.isFile()) throw problem(place, 'Cannot write it: it is not a file')
    return { place, text, target, mode: stats?.mode, staged: `${target}.${process.pid}.tmp` }
  })
  if (new Set(files.map(file => file.target)).size < files.length) throw Error('--out and --css name the same file')
  try {
    for (const { place, text, staged, mode } of files) {
      attempt(place, 'write it', () => {
        mkdirSync(dirname(staged), { recursive: true })
        writeFileSync(staged, text, { mode })
      })
    }
    for (const { place, staged, target } of files) attempt(place, 'write it', () => renameSync(staged, target))
  } finally {
    for (const { staged } of files) if (existsSync(staged)) rmSync(staged)
  }
}
