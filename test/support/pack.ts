import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs `dist` once for all the apps, which get it with `inject('tarball')`. npm 10 builds again at each `pack`. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'themebind-pack-'))
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder])
  project.provide('tarball', join(folder, readdirSync(folder)[0]))
  return () => rmSync(folder, { recursive: true })
}
