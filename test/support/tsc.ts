import { spawnSync } from 'node:child_process'
import { fromRoot } from './bundle.js'

/** What the compiler has to say about a project: nothing, if it compiles. */
export function compile(project: string) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [fromRoot('node_modules/typescript/bin/tsc'), '-p', project],
    { encoding: 'utf8' },
  )
  return status === 0 ? '' : `exit ${status}\n${stdout}${stderr}`
}
