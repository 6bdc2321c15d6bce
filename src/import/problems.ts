/** Where something stands in a file. Lines and columns count from 1. */
export interface Place {
  file: string
  line?: number
  column?: number
}

export function describePlace({ file, line, column }: Place): string {
  return line ? `${file}:${line}:${column}` : file
}

/** Names come from files and end up in terminals, so control characters are spelt out. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e]/gu, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function describeProblem(place: Place, cause: string): string {
  return printable(`${describePlace(place)}: ${cause}`)
}

/** An error that stops the import. */
export function problem(place: Place, cause: string): Error {
  return Error(describeProblem(place, cause))
}

/** The first `most` names in quotes, and a count of the rest. */
export function quoteAll(names: Iterable<string>, most = Infinity): string {
  const all = Array.from(new Set(names), name => `"${name}"`)
  return all.slice(0, most).join(', ') + (all.length > most ? ` and ${all.length - most} more` : '')
}

/** The start of a value, for a message. */
export function excerpt(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing')
  return text.length > 80 ? `${text.slice(0, 79)}…` : text
}
