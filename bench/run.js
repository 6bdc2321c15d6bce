// Usage: node bench/run.js [pattern of case names] [pattern of side names] [--rounds 9] [--against <another checkout, built>]
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import browserCases from './browser/cases.js'
import { median } from './measure.js'
import nodeCases from './node/cases.js'

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, against: { type: 'string' } },
})
const [wantedCase, wantedSide] = [0, 1].map(at => RegExp(positionals[at] ?? ''))

function runInNode(name, side) {
  const isOtherCheckout = side === values.against
  const script = resolve(isOtherCheckout ? `${side}/bench` : import.meta.dirname, 'node/side.js')
  const args = ['--expose-gc', script, name, isOtherCheckout ? 'themebind' : side]
  return JSON.parse(execFileSync(process.execPath, args, { env: { ...process.env, NODE_ENV: 'production' } }))
}

const figure = value => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 })

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians of ${values.rounds} rounds; a ratio is to themebind in the same round.`,
)
/** For each peer, its ratios on the graph shapes. */
const shapeRatios = new Map()

for (const [name, sides] of Object.entries({ ...nodeCases, ...browserCases })) {
  if (!wantedCase.test(name)) continue
  const runs = new Map(
    Object.keys(sides).flatMap(side => (side === 'themebind' || wantedSide.test(side) ? [[side, []]] : [])),
  )
  if (values.against && name in nodeCases) runs.set(values.against, [])
  // The sides take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const [side, results] of runs) results.push(name in nodeCases ? runInNode(name, side) : await sides[side]())
  }
  console.log(`\n${name}`)
  const ours = runs.get('themebind')
  for (const [side, results] of runs) {
    const times = results.map(result => result.ns)
    const others = Object.keys(results[0]).filter(unit => unit !== 'ns')
    const ratio = median(times.map((ns, round) => ns / ours[round].ns))
    if (name.startsWith('graph:')) shapeRatios.set(side, [...(shapeRatios.get(side) ?? []), ratio])
    const columns = [
      side.padEnd(42),
      `${figure(median(times))} ns`.padStart(14),
      `${figure(ratio)}×`.padStart(8),
      `(${figure(Math.min(...times))} to ${figure(Math.max(...times))})`,
      ...others.map(unit => `${figure(median(results.map(result => result[unit])))} ${unit}`),
    ]
    console.log(`  ${columns.join('  ')}`)
  }
}

for (const [side, ratios] of shapeRatios) {
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length)
  if (side !== 'themebind') console.log(`\nGeometric mean of ${ratios.length} graph shapes, ${side}: ${figure(mean)}×`)
}
