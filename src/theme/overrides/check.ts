import { readingsOf } from './tidy.js'
import type { CheckedOverrides } from './types.js'
import { accept, parse, type OpenProperty } from './values.js'

export const PARTS = ['all', 'light', 'dark'] as const

const isRecord = (value: unknown): value is object => !!value && typeof value === 'object' && !Array.isArray(value)

/** The entries of one part, whatever it turns out to be. */
export function entriesOf(part: unknown): [path: string, value: unknown][] {
  return isRecord(part) ? Object.entries(part) : []
}

/** With `strict`, no value is tidied: that is how the first-paint script reads an entry. */
export function check(open: ReadonlyMap<string, OpenProperty>, json: unknown, strict?: boolean): CheckedOverrides {
  const given = parse(json)
  const value: Record<string, object> = {}
  const refused: CheckedOverrides['refused'] = []
  const failed = (problem: string) => ({ value, refused, problem })
  if (!isRecord(given)) return failed('The overrides are not a JSON object.')
  if ((given.version ?? 1) !== 1) return failed('The overrides are not version 1.')
  if (!PARTS.some(part => isRecord(given[part])) && Object.values(given).some(each => each !== undefined))
    return failed('The overrides are not under "all", "light" or "dark".')

  for (const part of PARTS) {
    const accepted: [string, unknown][] = []
    for (const [path, each] of entriesOf(given[part])) {
      const rule = open.get(path)?.rule
      const isAccepted = (reading: unknown) => rule && accept(rule, reading) !== undefined
      const tidy = isAccepted(each)
        ? each
        : (rule && !strict && typeof each === 'string' ? readingsOf(rule, each) : []).find(isAccepted)
      if (tidy !== undefined) accepted.push([path, tidy])
      else if (each !== undefined) refused.push({ part, path, reason: rule ? 'invalid' : 'closed' })
    }
    if (accepted.length) value[part] = Object.fromEntries(accepted)
  }
  return { value, refused }
}
