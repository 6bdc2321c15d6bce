// Usage: npm run mutate -- [folders or files of src] [--seed 1] [--count 100] [--concurrency 2] [--skip folder of test]…
import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { Stryker } from '@stryker-mutator/core'
import { draw, keyOf, listMutants } from './draw.js'

const DEFAULT_PARTS = ['graph', 'state', '!state/remote', 'storage', 'react']

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: String(randomInt(1e6)) },
    count: { type: 'string', default: '100' },
    concurrency: { type: 'string', default: '2' },
    skip: { type: 'string', multiple: true },
  },
})

if (values.skip) process.env.SKIPPED_TESTS = values.skip.join(' ')

const all = await listMutants(positionals.length ? positionals : DEFAULT_PARTS)
const drawn = draw(all, values.seed, Number(values.count))
if (!drawn.length) throw Error(`No mutant was drawn from "${positionals.join(' ')}". Name folders or files of src.`)
const keys = drawn.map(keyOf)
console.log(`Seed ${values.seed}: ${drawn.length} of ${all.length} mutants`)

const toRange = ({ fileName, location: { start, end } }) =>
  `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`

const results = await new Stryker({
  mutate: drawn.map(toRange),
  plugins: ['@stryker-mutator/vitest-runner', './scripts/mutation/only-drawn.js'],
  checkers: ['only-drawn'],
  drawn: keys,
  testRunner: 'vitest',
  vitest: { configFile: 'scripts/mutation/vitest.config.ts', related: false },
  testRunnerNodeArgs: ['--expose-gc'],
  concurrency: Number(values.concurrency),
  dryRunTimeoutMinutes: 30,
  // A slow machine must not pass for a mutant that hangs.
  timeoutFactor: 2,
  timeoutMS: 30_000,
  // Stryker would rewrite it with an API that TypeScript 7 does not have.
  tsconfigFile: '',
  disableTypeChecks: false,
  ignorePatterns: ['dist', '.scratch', 'test/apps'],
  tempDirName: '.scratch/stryker',
  reporters: ['progress-append-only'],
  warnings: false,
}).runMutationTest()

const tried = results.filter(result => result.status !== 'CompileError')
const survivors = tried.filter(result => ['Survived', 'NoCoverage'].includes(result.status))
for (const { fileName, location, status, replacement } of survivors) {
  const { line, column } = location.start
  console.log(
    `${fileName.replace(/.*\/src\//, 'src/')}:${line}:${column} ${status}: ${replacement.replace(/\s+/g, ' ')}`,
  )
}
const counts = Object.entries(tried.reduce((sums, { status }) => ({ ...sums, [status]: (sums[status] ?? 0) + 1 }), {}))
console.log(`Seed ${values.seed}: ${tried.length - survivors.length} of ${tried.length} caught (${counts.join('; ')})`)
