import type { Readable } from '../../graph/index.js'
import type { Inputs } from '../precedence.js'
import type { ThemeCore } from '../state.js'
import { entriesOf, PARTS } from './check.js'
import type { Overrides } from './types.js'
import { parseEntry, SCHEMES } from './values.js'

/** The user's own overrides, in one entry of the manager's storage. */
export interface StoredOverrides extends Readable<Overrides> {
  /** The accepted values among the inputs: the same object while they stay the same. */
  pick: (inputs: Inputs) => Overrides
  apply: (change: Overrides) => void
  reset: () => void
}

const NONE: Overrides = {}

/** `entry` with the accepted values of `change` in it. What it holds besides, refused or not, stays. */
function merge(entry: Overrides | undefined, change: Overrides | undefined, accepted: Overrides): Overrides {
  const parts = new Map(PARTS.map(part => [part, new Map(entriesOf(entry?.[part]))]))
  for (const [part, values] of parts) {
    const removed = entriesOf(change?.[part]).filter(([, value]) => value === undefined)
    for (const [path, value] of [...removed, ...entriesOf(accepted[part])]) {
      if (part === 'all') for (const scheme of SCHEMES) parts.get(scheme)!.delete(path)
      if (value === undefined) values.delete(path)
      else values.set(path, value)
    }
  }
  return Object.fromEntries(
    [...parts].flatMap(([part, values]) => (values.size ? [[part, Object.fromEntries(values)]] : [])),
  )
}

/** An entry goes with its last value. */
export function toEntry(overrides: Overrides): string | undefined {
  return Object.keys(overrides).length ? JSON.stringify({ version: 1, ...overrides }) : undefined
}

export function createStoredOverrides(
  core: ThemeCore,
  key: string,
  accept: (json: unknown, strict?: boolean) => Overrides,
): StoredOverrides {
  let text: string | undefined
  let accepted = NONE

  function pick({ entries }: Inputs) {
    if (!entries) return NONE
    const [current] = entries
    if (current !== text) {
      text = current
      const next = accept(parseEntry(text), true)
      if (JSON.stringify(next) !== JSON.stringify(accepted)) accepted = Object.keys(next).length ? next : NONE
    }
    return accepted
  }

  const write = (entry: Overrides) => core.stored.write(key, toEntry(entry))

  return {
    ...core.select(pick),
    pick,
    apply(change) {
      const entry = parseEntry(core.stored.read(key))
      const merged = merge(entry, change, accept(change))
      // A change that comes to nothing must not remove an entry that is another version's.
      if (entry || Object.keys(merged).length) write(merged)
    },
    reset: () => write(NONE),
  }
}
