import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { INPUTS } from '../../bench/import-limits.js'
import { folderOf } from './support.js'

mkdirSync('.scratch', { recursive: true })
const cli = resolve(mkdtempSync('.scratch/limits-'), 'cli.js')
beforeAll(
  () =>
    void buildSync({ entryPoints: ['src/cli.ts'], outfile: cli, bundle: true, format: 'esm', packages: 'external' }),
)
afterAll(() => rmSync(join(cli, '..'), { recursive: true }))

function importUnder(heap, text) {
  const cwd = folderOf({ input: text, 'theme.ts': 'kept' })
  const args = [`--max-old-space-size=${heap}`, cli, 'import', 'input', '--out', 'theme.ts']
  return {
    ...spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }),
    output: readFileSync(join(cwd, 'theme.ts'), 'utf8'),
  }
}

// This heap is too small to parse the input or work it out, so the count must come first.
test.each(Object.entries(INPUTS))('too many %s are refused at once', (_, { limit, make, over }) => {
  expect(importUnder(96, make(over))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(limit),
    output: 'kept',
  })
})

// The benchmark imports each at full size, which takes minutes.
test.each(Object.entries(INPUTS))(
  'a tenth of the most %s fit in a tenth of 512 MB, beside the program',
  (_, { make, under }) => {
    expect(importUnder(51 + 16, make(Math.floor(under / 10)))).toMatchObject({ status: 0 })
  },
)
