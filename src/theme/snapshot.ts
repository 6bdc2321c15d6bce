import { lastGiven, type Axis } from './axes.js'
import type { Axes, Choice, ThemeSnapshot, ThemeTokens } from './types.js'

export type Snapshot = ThemeSnapshot<Axes, ThemeTokens | undefined>

/** What one `force` or one provider adds. */
export interface Layer {
  forced?: Choice | undefined
  initial?: Choice | undefined
  nonce?: string | undefined
}

/** What only the browser knows, for each axis in order. */
export interface Surroundings {
  stored: (string | undefined)[]
  system: (string | undefined)[]
}

/** Without surroundings, it gives the server's snapshot. Later layers win. */
export type Resolve = (
  surroundings: Surroundings | undefined,
  layers: readonly Layer[],
  scope?: Choice,
  pending?: boolean,
) => Snapshot

export function createResolve(axes: readonly Axis[], tokens: ThemeTokens | undefined): Resolve {
  // Equal results are one object. There are only as many as the axes have combinations.
  const known = new Map<string, unknown>()
  function once<T>(key: unknown, create: () => T): T {
    const text = JSON.stringify(key)
    if (!known.has(text)) known.set(text, Object.freeze(create()))
    return known.get(text) as T
  }

  return (surroundings, layers, scope, pending = !surroundings) => {
    const preference: Record<string, string> = {}
    const resolved: Record<string, string> = {}
    const system: Record<string, string> = {}
    axes.forEach((axis, at) => {
      const { name } = axis
      const strongest = (candidates: unknown[]) =>
        candidates.findLast(value => axis.preferences.includes(value as string)) as string
      preference[name] = strongest([
        axis.default,
        ...layers.map(layer => layer.initial?.[name]),
        surroundings?.stored[at],
      ])
      resolved[name] = strongest([preference[name], ...layers.map(layer => layer.forced?.[name]), scope?.[name]])
      if (axis.system) {
        system[name] = surroundings?.system[at] ?? axis.values[0]!
        if (resolved[name] === 'system') resolved[name] = system[name]
      }
    })
    return once([preference, resolved, system, pending], () => ({
      preference: once(preference, () => preference),
      resolved: once(resolved, () => resolved),
      system: once(system, () => system),
      colorScheme: lastGiven(axes, resolved, 'schemes'),
      tokens: once([resolved], () => tokens?.resolve(resolved)),
      pending,
    }))
  }
}
