import type { ContrastResult } from '../audit/audit-contrast.js'
import { describeCondition } from '../combinations.js'
import { printable } from '../problems.js'

export const NO_PAIRS =
  'No pairs of text and background colours were found, so nothing was checked. Name them with --pair text:background.'

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

function toRow({ text, background, textColor, backgroundColor, ratio, minimum, status }: ContrastResult): string[] {
  // Rounded down, so that 4.499 does not read as a pass.
  const shown = ratio === undefined ? '?' : (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)
  const verdict = { pass: 'pass', fail: `FAIL, needs ${minimum}`, unknown: 'not measured' }[status]
  return [text, background, `${textColor.slice(0, 30)} on ${backgroundColor.slice(0, 30)}`, shown, verdict].map(
    printable,
  )
}

/** A table for each theme, then a count. */
export function printReport(results: ContrastResult[]): string {
  if (!results.length) return `${NO_PAIRS}\n`
  const head = ['Text', 'Background', 'Colours', 'Ratio', 'Result']
  const rows = results.map(toRow)
  const widths = head.map((title, at) => rows.reduce((width, row) => Math.max(width, row[at]!.length), title.length))
  const pad = (cell: string, at: number) =>
    head[at] === 'Ratio' ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!)
  const printRow = (row: string[]) => `  ${row.map(pad).join('  ').trimEnd()}\n`

  const body = results.map(({ theme }, at) => {
    const title = `${at ? '\n' : ''}${printable(describeCondition(theme)) || 'The only theme'}\n${printRow(head)}`
    return (theme === results[at - 1]?.theme ? '' : title) + printRow(rows[at]!)
  })
  const count = (status: string) => results.filter(result => result.status === status).length
  const themes = plural(new Set(results.map(result => result.theme)).size, 'theme')
  const unknown = count('unknown') ? `, ${count('unknown')} not measured` : ''
  return `${body.join('')}\n${plural(results.length, 'pair')} in ${themes}: ${count('pass')} passed, ${count('fail')} failed${unknown}.\n`
}
