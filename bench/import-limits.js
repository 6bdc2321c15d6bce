import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const range = (count, make) => Array.from({ length: count }, (_, at) => make(at))
const named = (count, make) => Object.fromEntries(range(count, at => [`t${at}`, make(at)]))
const number = $value => ({ $type: 'number', $value })
const modifier = (name, contexts) => ({ type: 'modifier', name, contexts })
const resolver = (...resolutionOrder) => JSON.stringify({ version: '2025.10', resolutionOrder })
const set = (...sources) => ({ type: 'set', name: 'base', sources })
const lines = (count, make) => range(count, make).join('\n')
const root = (count, make) => `:root {\n${lines(count, at => `  --t${at}: ${make(at)};`)}\n}\n`
const tokens = (count, make) => JSON.stringify(named(count, make))
const text = $value => ({ $type: 'string', $value })
const color = at => `#${at.toString(16).padStart(6, '0')}`
const folder = (count, ending, make) => Object.fromEntries(range(count, at => [`${at}.${ending}`, make(at)]))
const fill = (bytes, line) => line.repeat(Math.floor(bytes / line.length)).padEnd(bytes)
/** A page, and rules that each give it another background. */
const themes = (count, selector) =>
  `:root { --background: white; --foreground: black }\n${lines(count, at => `${selector(at)} { --background: ${color(at)} }`)}\n`
/** Two axes of 100 and `count` values, on which no one token depends together. */
const audited = (count, more = '') =>
  themes(99, at => `[data-a=v${at}]`) + lines(count - 1, at => `[data-b=v${at}] { --foreground: ${color(at)} }`) + more

const VALUES = '1,000,000 values'
const TOKENS = '200,000 tokens'

/** Input that comes to a limit of size. `make(over)` is past it, and `make(under)` is just within it. */
export const INPUTS = {
  'values in a stylesheet': {
    limit: VALUES,
    over: 1001,
    under: 999,
    make: count =>
      range(
        count,
        brand => `[data-brand=b${brand}] {\n${range(1000, at => `  --v${at}: ${brand + at}px;\n`).join('')}}\n`,
      ).join(''),
  },
  'values in a resolver': {
    limit: VALUES,
    over: 1001,
    under: 999,
    make: count =>
      resolver(
        modifier(
          'brand',
          named(count, brand => [{ $type: 'number', ...named(1000, at => ({ $value: brand + at })) }]),
        ),
      ),
  },
  'values through aliases of one mode': {
    limit: VALUES,
    over: 1001,
    under: 998,
    make: count =>
      resolver(
        { type: 'set', name: 'base', sources: [named(count, number)] },
        modifier(
          'brand',
          named(500, brand => [{ own: number(brand) }]),
        ),
        modifier('mode', { light: [], dark: [named(count, () => number('{own}'))] }),
      ),
  },
  'values in a registry': {
    limit: VALUES,
    over: 1001,
    under: 998,
    make: count =>
      JSON.stringify({
        items: range(count, brand => ({ name: `b${brand}`, cssVars: { light: named(1000, at => `${brand + at}px`) } })),
      }),
  },
  variables: {
    limit: TOKENS,
    over: 200_001,
    under: 199_999,
    make: count => `:root {\n${range(count, at => `  --v${at}: ${at}px;\n`).join('')}}`,
  },
  'variables in a query and a class': {
    limit: TOKENS,
    over: 200_001,
    under: 199_999,
    make(count) {
      const dark = root(count, at => at)
      return `@media (prefers-color-scheme: dark) { ${dark.replace(' ', ':not(.light) ')} } ${dark.replace(' ', '.dark ')}`
    },
  },
  tokens: { limit: TOKENS, over: 200_001, under: 199_999, make: count => JSON.stringify(named(count, number)) },
  'inline tokens': { limit: TOKENS, over: 200_001, under: 199_999, make: count => resolver(set(named(count, number))) },
  'tokens in the sets of one Tokens Studio file': {
    limit: TOKENS,
    over: 200_001,
    under: 199_999,
    make: count => JSON.stringify({ base: named(count, value => ({ type: 'number', value })), $themes: [] }),
  },
  'tokens in several files': {
    limit: TOKENS,
    over: 2001,
    under: 1998,
    make: count => folder(100, 'json', at => JSON.stringify({ [`g${at}`]: named(count, number) })),
  },
  groups: { limit: TOKENS, over: 100_001, under: 99_999, make: count => tokens(count, at => ({ a: number(at) })) },
}

const cases = (limit, over, under, makers, command) =>
  Object.entries(makers).map(([label, make]) => [label, { limit, over, under, make, command }])

/** Input that comes to each of the other limits. `make` gives the text of a file, or the files of a folder. */
export const OTHER_INPUTS = Object.fromEntries([
  ...cases('32,000,000 bytes', 32_000_001, 32_000_000, {
    'bytes of CSS': bytes => ':root{--a:1}' + fill(bytes - 12, '.card .title { margin: 0 auto; color: var(--a) }\n'),
    'bytes of short rules': bytes =>
      `:root{--a:1}${range(1_700_000, at => `.m${at}{margin:0}`).join('')}`.padEnd(bytes),
    'bytes of JSON': bytes =>
      tokens(100_000, at => ({ ...number(at), $description: 'word '.repeat(50) })).padEnd(bytes),
  }),
  ...cases('5,000 files', 5001, 5000, {
    stylesheets: count => folder(count, 'css', at => `:root { --t${at}: ${at}px }`),
    'token files': count => folder(count, 'json', at => JSON.stringify({ [`t${at}`]: number(at) })),
  }),
  ...cases('20,000 sources', 20_000, 19_999, {
    sources: count => resolver(set(...range(count, at => ({ [`t${at}`]: number(at) })))),
  }),
  ...cases('64 levels', 65, 64, {
    'nested rules': count => `${'@media screen {'.repeat(count - 1)} :root { --a: 1 ${'}'.repeat(count)}`,
    'nested brackets': count => root(1, () => `${'calc('.repeat(count)}1${')'.repeat(count)}`),
    'nested groups': count => `${'{"a":'.repeat(count - 1)}${JSON.stringify(number(1))}${'}'.repeat(count - 1)}`,
  }),
  ...cases(TOKENS, 200, 198, {
    'tokens through $extends': count =>
      JSON.stringify({ base: named(1000, number), ...named(count, () => ({ $extends: '{base}' })) }),
  }),
  ...cases('200 axes', 201, 200, {
    'axes in a stylesheet': count => root(count, () => 0) + lines(count, at => `[data-a${at}=b] { --t${at}: 1 }`),
    modifiers: count =>
      resolver(
        ...range(count, at =>
          modifier(
            `m${at}`,
            named(2, value => [{ [`t${at}`]: number(value) }]),
          ),
        ),
      ),
  }),
  ...cases('100 references', 102, 101, {
    'chained variables': count => root(count, at => (at ? `var(--t${at - 1})` : 1)),
    'chained aliases': count => tokens(count, at => number(at ? `{t${at - 1}}` : 1)),
    'chained $extends': count =>
      tokens(count, at => (at < count - 1 ? { $extends: `{t${at + 1}}` } : { a: number(1) })),
  }),
  ...cases('1,000,000 characters', 1001, 990, {
    'var() in one value': count => root(2, at => (at ? 'var(--t0) '.repeat(count) : 'a'.repeat(1000))),
    'aliases in one value': count => tokens(2, at => text(at ? '{t0} '.repeat(count) : 'a'.repeat(1000))),
  }),
  ...cases('100,000,000 characters', 10_002, 9990, {
    'var() to a long value': count => root(count, at => (at ? 'var(--t0)' : 'a'.repeat(10_000))),
    'aliases to a long value': count => tokens(count, at => text(at ? '{t0}' : 'a'.repeat(10_000))),
  }),
  ...cases('1,000 terms', 501, 500, {
    terms: count => tokens(1, () => ({ type: 'number', value: range(count, () => 1).join(' + ') })),
  }),
  ...cases('10,000 combinations', 10_001, 9998, {
    'classes on one axis': count => themes(count, at => `.theme-v${at}`),
    'classes with no prefix': count => themes(count, at => `.v${at}`),
    'values of one attribute': count => themes(count, at => `[data-brand=v${at}]`),
    'classes on each of two axes': count =>
      themes(count, at => `.brand-v${at}`) + lines(count, at => `.ink-v${at} { --foreground: ${color(at)} }`),
    'values with two spellings': count => themes(count, at => `.v${at}, [data-theme=v${at}]`),
    'values in one selector list': count => themes(1, () => range(count, at => `[data-brand=v${at}]`).join()),
    'values with a color-scheme': count =>
      root(1, () => 'light-dark(red, blue)') +
      lines(count, at => `[data-brand=v${at}] { color-scheme: light; --a: ${at} }`),
    'contexts of one modifier': count =>
      resolver(
        modifier(
          'brand',
          named(count, at => [{ a: number(at) }]),
        ),
      ),
    'Tokens Studio themes': count =>
      JSON.stringify({
        ...named(count, value => ({ a: { type: 'number', value } })),
        $themes: range(count, at => ({ name: `t${at}`, selectedTokenSets: { [`t${at}`]: 'enabled' } })),
      }),
    'registry items': count =>
      JSON.stringify({
        items: range(count, at => ({ name: `v${at}`, cssVars: { theme: { background: color(at) } } })),
      }),
  }),
  ...cases('10,000 combinations', 101, 100, {
    'values under :not()': count =>
      themes(99, at => `[data-a=v${at}]`) +
      lines(count - 1, at => `[data-b=v${at}] { --foreground: ${color(at)} }`) +
      ':root:not([data-a=v0], [data-b=v0]) { --a: 1 }',
    'values of a second axis': count =>
      themes(99, at => `[data-a=v${at}]`) + themes(count - 1, at => `[data-b=v${at}]`),
  }),
  ...cases('10,000 combinations', 101, 100, { 'audited themes': audited }, ['check', '--json']),
  ...cases(
    '20,000,000 tokens times',
    1999,
    1998,
    {
      'audited tokens': (count, values = 100) =>
        audited(
          values,
          root(count, () => 0),
        ),
    },
    ['check', '--json'],
  ),
])

const REPORT_CPU = `data:text/javascript,import { writeSync } from 'node:fs'
  process.on('exit', () => writeSync(3, JSON.stringify(process.cpuUsage())))`

/** Runs the command on an input, with a heap of so many MB. `seconds` is its CPU time, user and system. */
export function runUnder(heap, cli, input, command = ['import', '--out', 'theme.ts']) {
  const cwd = mkdtempSync(join(tmpdir(), 'themebind-'))
  try {
    mkdirSync(join(cwd, 'input'))
    const files = typeof input === 'string' ? { [input.startsWith('{') ? 'a.json' : 'a.css']: input } : input
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, 'input', name), content)
    writeFileSync(join(cwd, 'theme.ts'), 'kept')
    const args = [`--max-old-space-size=${heap}`, '--import', REPORT_CPU.replace('\n', ';'), cli, ...command, 'input']
    const stdio = ['ignore', 'ignore', 'pipe', 'pipe']
    const { status, stderr, output } = spawnSync(process.execPath, args, { cwd, stdio, encoding: 'utf8' })
    const { user, system } = JSON.parse(output[3] || '{}')
    return { status, stderr, seconds: (user + system) / 1e6, output: readFileSync(join(cwd, 'theme.ts'), 'utf8') }
  } finally {
    rmSync(cwd, { recursive: true })
  }
}
