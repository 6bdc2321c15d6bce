/** Where something stands in a file. Lines and columns count from 1. */
export interface Place {
  file: string
  line?: number
  column?: number
}

export type Warn = (place: Place, cause: string) => void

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

export function quoteAll(names: Iterable<string>): string {
  return Array.from(new Set(names), name => `"${name}"`).join(', ')
}

/** The start of a value, for a message. */
export function excerpt(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing')
  return text.length > 80 ? `${text.slice(0, 79)}…` : text
}
