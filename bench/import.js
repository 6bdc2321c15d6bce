// Times importTheme.
//
//   node bench/import.js                       generated input, at one, ten and a hundred times the size
//   node bench/import.js --limits              the command under a 512 MB heap, just past and just within its limits
//   node bench/import.js <resolver.json>…      those files as well
//
// With --against <folder of the style-dictionary package>, it also times Style Dictionary on the default
// mode of each resolver. With --dist <folder>, it uses that build.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { INPUTS, OTHER_INPUTS, runUnder } from './import-limits.js'
import { median } from './measure.js'

const { values: options, positionals: paths } = parseArgs({
  options: { dist: { type: 'string' }, against: { type: 'string' }, limits: { type: 'boolean' } },
  allowPositionals: true,
})
const load = (...parts) => import(pathToFileURL(resolve(...parts)).href)
const dist = options.dist ?? fileURLToPath(new URL('../dist', import.meta.url))
const { importTheme } = await load(dist, 'import/index.js')

/** The median milliseconds of each task, after a warm-up. They take turns, so that a busy machine slows all alike. */
async function time(tasks, rounds) {
  const samples = tasks.map(() => [])
  for (let round = -2; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now()
      await task()
      if (round >= 0) samples[at].push(performance.now() - start)
    }
  }
  return samples.map(median)
}

const range = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** Half the tokens are colours that a dark mode replaces, and half are aliases to them. */
function generateResolver(count) {
  const group = make => Object.fromEntries(range(count / 2, at => [`t${at}`, make(at)]))
  const colors = blue => ({
    base: group(at => ({ $type: 'color', $value: { colorSpace: 'srgb', components: [(at % 256) / 255, 0.2, blue] } })),
  })
  const sources = [colors(0), { use: group(at => ({ $value: `{base.t${at}}` })) }]
  const resolutionOrder = [
    { type: 'set', name: 'base', sources },
    { type: 'modifier', name: 'theme', contexts: { light: [], dark: [colors(1)] } },
  ]
  return JSON.stringify({ version: '2025.10', resolutionOrder }, null, 2)
}

/** A token to each inline source. */
function generateSources(count) {
  const sources = range(count, at => ({ [`t${at}`]: { $type: 'number', $value: at } }))
  return JSON.stringify({ version: '2025.10', resolutionOrder: [{ type: 'set', name: 'base', sources }] }, null, 2)
}

function generateCss(count) {
  const colors = light => range(count / 2, at => `  --t${at}: oklch(${light} 0.1 ${at % 360});\n`).join('')
  const aliases = range(count / 2, at => `  --use-t${at}: var(--t${at});\n`).join('')
  return `:root {\n${colors(0.9)}${aliases}}\n.dark {\n${colors(0.2)}}\n`
}

async function measureScaling(label, generate, counts = [500, 5000, 50_000]) {
  const folder = mkdtempSync(join(tmpdir(), 'themebind-'))
  try {
    let before
    for (const count of counts) {
      const path = join(folder, `${count}`)
      writeFileSync(path, generate(count))
      const [taken] = await time([() => importTheme(path)], count > 5000 ? 5 : 21)
      const growth = before ? `, ${(taken / before).toFixed(1)} times as long` : ''
      console.log(`${label}, ${count} tokens: ${taken.toFixed(0)} ms${growth}`)
      before = taken
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The files of a resolver with every modifier at its default. */
function defaultSources(path) {
  const resolver = JSON.parse(readFileSync(path, 'utf8'))
  const files = resolver.resolutionOrder.flatMap(({ $ref }) => {
    const [, kind, name] = $ref.split('/')
    const { sources, contexts, default: first } = resolver[kind][name]
    return (sources ?? contexts[first]).map(source => resolve(dirname(path), source.$ref))
  })
  return [...new Set(files)]
}

async function styleDictionaryTask(path) {
  const { default: StyleDictionary } = await load(options.against, 'lib/StyleDictionary.js')
  const config = {
    source: defaultSources(path),
    log: { verbosity: 'silent', warnings: 'disabled' },
    platforms: { css: { transformGroup: 'css', files: [{ destination: 'out.css', format: 'css/variables' }] } },
  }
  return () => new StyleDictionary(config).formatPlatform('css')
}

for (const path of paths) {
  const rival = options.against ? [await styleDictionaryTask(path)] : []
  const [ours, theirs] = await time([() => importTheme(path), ...rival], 11)
  console.log(`${path}, every mode: ${ours.toFixed(0)} ms`)
  if (theirs) console.log(`  Style Dictionary, one mode: ${theirs.toFixed(0)} ms. Ratio: ${(ours / theirs).toFixed(2)}`)
}

function measureLimits() {
  for (const [label, { limit, make, over, under, command }] of Object.entries({ ...INPUTS, ...OTHER_INPUTS })) {
    for (const count of [over, under]) {
      const { status, stderr, seconds } = runUnder(512, resolve(dist, 'cli.js'), make(count), command)
      const outcome = status === 0 || status === 1 ? 'read' : stderr.includes(limit) ? 'refused' : 'FAILED'
      console.log(`${label}, ${count}: ${outcome} in ${seconds.toFixed(1)} s of CPU`)
    }
  }
}

if (options.limits) measureLimits()
else {
  await measureScaling('Design Tokens', generateResolver)
  await measureScaling('CSS', generateCss)
  await measureScaling('Inline sources', generateSources, [190, 1900, 19_000])
}
