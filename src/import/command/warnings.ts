import { groupBy } from '../group-by.js'
import { describeWarning, KINDS, splitWarning, type Warning, type WarningKind } from '../warnings.js'

/** What a terminal shows without scrolling. */
const MOST_LINES = 40
const MOST_EXAMPLES = 3
const NAMES_IN_EXAMPLE = 6

const SEE_ALL = 'Add --verbose to list them all.'

/** Warnings by kind, those that change the result first. Unless `isVerbose`, a large group shows only examples. */
export function printWarnings(warnings: readonly Warning[], isVerbose: boolean, linesAfter = 0): string {
  const byKind = groupBy(warnings, warning => warning.kind)
  const groups = (Object.keys(KINDS) as WarningKind[]).flatMap(kind => (byKind.has(kind) ? [byKind.get(kind)!] : []))
  const room = MOST_LINES - linesAfter - 2 * groups.length
  const showsAll = isVerbose || warnings.length <= room
  const most = showsAll ? Infinity : Math.min(Math.max(Math.floor(room / groups.length), 1), MOST_EXAMPLES)

  const lines = groups.flatMap(group => {
    const { title, advice } = KINDS[group[0]!.kind]
    const all = group.flatMap(splitWarning)
    const examples = isVerbose
      ? all.map(warning => describeWarning(warning))
      : group.slice(0, most).map(warning => describeWarning(warning, NAMES_IN_EXAMPLE))
    return [`warning: ${title} (${all.length})`, ...examples.map(example => `  ${example}`), `  ${advice}.`]
  })
  const isCut =
    groups.some(group => group.length > most) || warnings.some(({ names }) => names.length > NAMES_IN_EXAMPLE)
  return [...lines, ...(isCut && !isVerbose ? [SEE_ALL] : [])].map(line => `${line}\n`).join('')
}

/** An error may list many faults, a line each. */
export function printError(message: string, isVerbose: boolean): string {
  const lines = message.split('\n')
  const rest = isVerbose ? [] : lines.splice(MOST_LINES - 1)
  return `error: ${lines.join('\n  ')}\n${rest.length ? `  and ${rest.length} more. ${SEE_ALL}\n` : ''}`
}
