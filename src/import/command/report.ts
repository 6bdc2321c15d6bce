import type { Condition } from '../../theme/tokens/types.js'
import type { ImportedAxes } from '../assemble/axes.js'
import type { ContrastResult } from '../audit/measure.js'
import { countCombinations } from '../combinations.js'
import { groupBy } from '../group-by.js'
import { printable, quoteAll } from '../problems.js'

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

function toRow({ text, background, textColor, backgroundColor, ratio, minimum, status }: ContrastResult): string[] {
  // Rounded down, so that 4.499 does not read as a pass.
  const shown = ratio === undefined ? '?' : (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)
  const verdict = { pass: 'pass', fail: `FAIL, needs ${minimum}`, unknown: 'not measured' }[status]
  return [text, background, `${textColor.slice(0, 30)} on ${backgroundColor.slice(0, 30)}`, shown, verdict].map(
    printable,
  )
}

/** Themes in few words: `mode=dark, brand=oak|ash`. An axis is left out where any of its values will do. */
function describeThemes(themes: Condition[], axes: ImportedAxes): string {
  const names = Object.keys(themes[0]!)
  let boxes = themes.map(theme => names.map(name => [theme[name]!]))
  for (let at = names.length - 1; at >= 0; at--) {
    const alike = groupBy(boxes, box => JSON.stringify(box.toSpliced(at, 1)))
    boxes = Array.from(alike.values(), same =>
      same[0]!.with(
        at,
        same.flatMap(box => box[at]!),
      ),
    )
  }
  const describe = (values: string[], at: number) =>
    values.length < axes[names[at]!]!.values.length ? `${names[at]}=${values.join('|')}` : []
  return boxes.map(box => box.flatMap(describe).join(', ')).join('; ')
}

/** What the check did not measure, and how to have it measured. */
export function printUnchecked(results: ContrastResult[], unpaired: string[], isVerbose: boolean): string {
  const none = results.length ? '' : 'No pairs of text and background colours were found, so nothing was checked. '
  const some = unpaired.length
    ? `Could not pair ${printable(quoteAll(unpaired, isVerbose ? Infinity : 12))} with a background. `
    : ''
  return (none || some) && `${none}${some}Name pairs with --pair text:background.\n`
}

/** Each pair once for all the themes in which its colours are the same, in a table for those themes. Then a count. */
export function printReport(results: ContrastResult[], axes: ImportedAxes): string {
  if (!results.length) return ''
  const alike = groupBy(results, one =>
    JSON.stringify([one.text, one.background, one.textColor, one.backgroundColor, one.status]),
  )
  const pairs = Array.from(alike.values(), same => ({
    status: same[0]!.status,
    row: toRow(same[0]!),
    title: describeThemes(
      same.map(result => result.theme),
      axes,
    ),
  }))
  const head = ['Text', 'Background', 'Colours', 'Ratio', 'Result']
  const widths = head.map((title, at) =>
    pairs.reduce((width, { row }) => Math.max(width, row[at]!.length), title.length),
  )
  const pad = (cell: string, at: number) =>
    head[at] === 'Ratio' ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!)
  const printRow = (row: string[]) => `  ${row.map(pad).join('  ').trimEnd()}\n`

  const themes = countCombinations(Object.entries(axes).map(([name, { values }]) => [name, values]))
  const tables = Array.from(
    groupBy(pairs, pair => pair.title),
    ([title, own]) => {
      const rows = [head, ...own.map(pair => pair.row)].map(printRow).join('')
      return `${printable(title) || (themes > 1 ? 'Every theme' : 'The only theme')}\n${rows}\n`
    },
  )
  const count = (status: string) => pairs.filter(pair => pair.status === status).length
  const unknown = count('unknown') ? `, ${count('unknown')} not measured` : ''
  return `${tables.join('')}${plural(pairs.length, 'pair')} in ${plural(themes, 'theme')}: ${count('pass')} passed, ${count('fail')} failed${unknown}.\n`
}
