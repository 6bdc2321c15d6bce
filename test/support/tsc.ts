import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

/** What the compiler has to say about a project: nothing, if it compiles. */
export function compile(project: string) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('node_modules/typescript/bin/tsc'), '-p', project],
    { encoding: 'utf8' },
  )
  return status === 0 ? '' : `exit ${status}\n${stdout}${stderr}`
}
