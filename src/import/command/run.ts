import { parseArgs } from 'node:util'
import { resolveLazily } from '../../theme/tokens/resolve-lazily.js'
import type { Condition } from '../../theme/tokens/types.js'
import { audit } from '../audit/audit-contrast.js'
import { BODY_TEXT_MINIMUM, type ContrastResult } from '../audit/measure.js'
import type { ContrastPair } from '../audit/pairs.js'
import { buildDefinition, toTokens } from '../assemble/definition.js'
import type { ImportedTheme } from '../import-theme.js'
import { BANNER } from '../input/files.js'
import { printable } from '../problems.js'
import { splitWarning } from '../warnings.js'
import { axesOfPairs } from './color-axes.js'
import { printModule } from './module.js'
import { printNextSteps } from './next-steps.js'
import { plural, printReport, printUnchecked } from './report.js'
import { printError, printWarnings } from './warnings.js'
import { writeFiles } from './write-files.js'

/** What the command needs from the program around it. */
export interface Host {
  /** The stylesheet that a manager gives for a theme. */
  css(theme: Omit<ImportedTheme, 'warnings'>): string
  out(text: string): void
  error(text: string): void
}

const USAGE = `Usage:
  themebind import <files or folders…> --out theme.ts [--css theme.css]
      Writes a typed module that exports "axes" and "tokens", and with --css their stylesheet.

  themebind check <files or folders…> [--pair text:background]… [--min ${BODY_TEXT_MINIMUM}] [--json]
      Prints the WCAG contrast of text on its background, in every theme.

Reads CSS custom properties, shadcn registries, Design Tokens and resolvers, Figma variables and Tokens Studio.
Where a stylesheet is misread, give either command selectors: --axis .a,.b for the values of one axis,
--skip .c for what is no theme, and --dark .d for the theme of a dark system.
Warnings are grouped by kind, with a few examples of each. Add --verbose to either command to list them all.
Exits with 1 if a pair fails the check, and with 2 on an error.
`

const SHARED = {
  axis: { type: 'string', multiple: true },
  skip: { type: 'string', multiple: true },
  dark: { type: 'string' },
  verbose: { type: 'boolean' },
} as const

function requireFiles(paths: string[], command: string): string[] {
  if (!paths.length) throw Error(`Name the files or folders to ${command}. See themebind --help`)
  return paths
}

function runImport(args: string[], host: Host): number {
  const options = { ...SHARED, out: { type: 'string' }, css: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const paths = requireFiles(positionals, 'import')
  if (!values.out && !values.css) throw Error('Say where to write the module: --out theme.ts')
  const definition = buildDefinition(paths, values)
  const { axes, count, warnings, files, advice } = definition
  // This also proves that a manager takes the result, before anything is written.
  const css = host.css({ axes, tokens: toTokens(definition) })

  const outputs: [string, string][] = []
  if (values.out) outputs.push([values.out, printModule(definition)])
  if (values.css) outputs.push([values.css, `${BANNER}\n${css}`])
  writeFiles(outputs, files)
  const written = outputs.map(([path]) => path).join(' and ')
  const summary = [
    `Wrote ${written}: ${plural(count, 'token')}, ${plural(warnings.flatMap(splitWarning).length, 'warning')}.\n`,
    ...Object.entries(axes).map(([name, axis]) => `  ${name}: ${printable(axis.values.join(', '))}\n`),
    advice && values.out ? printNextSteps(values.out, advice) : '',
  ].join('')
  host.error(printWarnings(warnings, !!values.verbose, summary.split('\n').length))
  host.out(summary)
  return 0
}

function parsePair(given: string): ContrastPair {
  const [text, background, more] = given.split(':')
  if (!text || !background || more !== undefined) throw Error(`--pair takes text:background, not "${given}"`)
  return { text, background }
}

function judge(result: ContrastResult, minimum: number): ContrastResult {
  return {
    ...result,
    minimum,
    status: result.ratio === undefined ? 'unknown' : result.ratio >= minimum ? 'pass' : 'fail',
  }
}

function runCheck(args: string[], host: Host): number {
  const options = {
    json: { type: 'boolean' },
    pair: { type: 'string', multiple: true },
    min: { type: 'string' },
    ...SHARED,
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const minimum = Number(values.min ?? BODY_TEXT_MINIMUM)
  if (!(minimum >= 1 && minimum <= 21)) throw Error(`--min takes a ratio from 1 to 21, not "${values.min}"`)
  const pairs = values.pair?.map(parsePair)
  const definition = buildDefinition(requireFiles(positionals, 'check'), values)
  const axes = values.json ? definition.axes : axesOfPairs(definition, pairs)
  const tokens = toTokens(definition)
  const resolve = (theme: Condition) => resolveLazily(tokens, theme)
  const audited = audit({ axes, tokens: { vars: tokens.vars, resolve } }, pairs, definition.page)
  const results = audited.results.map(result => judge(result, minimum))

  host.error(printWarnings(definition.warnings, !!values.verbose))
  const rest = printUnchecked(results, audited.unpaired, !!values.verbose)
  if (values.json) host.error(rest)
  host.out(values.json ? `${JSON.stringify(results, undefined, 2)}\n` : printReport(results, definition.axes) + rest)
  return Number(results.some(result => result.status === 'fail'))
}

/** Runs the `themebind` command and gives its exit code. */
export function run(args: string[], host: Host): number {
  const [command, ...rest] = args
  try {
    if (command === 'help' || args.includes('--help') || args.includes('-h')) {
      host.out(USAGE)
      return 0
    }
    if (command === 'import') return runImport(rest, host)
    if (command === 'check') return runCheck(rest, host)
    host.error(command ? `error: Unknown command "${printable(command)}"\n\n${USAGE}` : USAGE)
  } catch (error) {
    host.error(printError((error as Error).message, args.includes('--verbose')))
  }
  return 2
}
