import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { Instrumenter } from '@stryker-mutator/instrumenter'

const silent = { debug() {}, info() {}, isDebugEnabled: () => false }

/** Every mutant that Stryker makes of these parts of `src`. A part that starts with `!` is left out. */
export async function listMutants(parts) {
  const isIn = (file, part) => file === part || file.startsWith(`${part}/`)
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith('.ts') && !file.endsWith('.generated.ts'))
    .filter(file => parts.some(part => isIn(file, part)) && !parts.some(part => isIn(`!${file}`, part)))
    .map(file => ({ name: `src/${file}`, content: readFileSync(`src/${file}`, 'utf8'), mutate: true }))
  const options = { plugins: null, excludedMutations: [], ignorers: [] }
  return (await new Instrumenter(silent).instrument(files, options)).mutants
}

/** Names a mutant, wherever its file has been copied to. */
export function keyOf({ fileName, location: { start, end }, replacement }) {
  return [fileName.replace(/.*src\//, ''), start.line, start.column, end.line, end.column, replacement].join(':')
}

/** A random sample, which is the same for the same seed and source. */
export function draw(mutants, seed, count) {
  const lotOf = mutant =>
    createHash('sha256')
      .update(`${seed}:${keyOf(mutant)}`)
      .digest()
      .readUIntBE(0, 6)
  return mutants
    .map(mutant => ({ mutant, lot: lotOf(mutant) }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, count)
    .map(({ mutant }) => mutant)
}
