import { inBrowser } from '../storage/index.js'
import { lastGiven, type Axis } from './axes.js'
import { decideAll, type Inputs } from './precedence.js'
import type { Axes, ColorScheme, ThemeSnapshot, ThemeTokens } from './types.js'

export type Snapshot = ThemeSnapshot<Axes, ThemeTokens | undefined>

/** More than a page shows at once. A server meets every combination in time, and keeps no more either. */
const MAX_KEPT = 1000

/** Makes snapshots in which equal parts are one object. One is pending if the browser had no say in it. */
export function createResolve(axes: readonly Axis[], tokens: ThemeTokens | undefined): (inputs: Inputs) => Snapshot {
  /** The least recently used comes first. */
  const kept = new Map<string, object>()
  function share<T extends object>(value: T, key: object = value): T {
    const text = JSON.stringify(key)
    const shared = (kept.get(text) ?? Object.freeze(value)) as T
    kept.delete(text)
    if (kept.set(text, shared).size > MAX_KEPT) kept.delete(kept.keys().next().value!)
    return shared
  }

  return inputs => {
    const part = (name: 'preference' | 'resolved' | 'system') => share(decideAll(axes, inputs, name))
    const resolved = part('resolved')
    const fields = {
      preference: part('preference'),
      resolved,
      system: part('system'),
      colorScheme: lastGiven(axes, resolved, 'schemes')?.replace('only ', '') as ColorScheme | undefined,
      pending: !inputs.stored || !inBrowser(),
    }
    const snapshot = {
      ...fields,
      get tokens() {
        return tokens?.resolve(resolved)
      },
    }
    return share(snapshot, fields)
  }
}
