import type { Condition } from '../../theme/tokens/types.js'
import type { Attribute, AxisDraft } from '../draft.js'
import { schemeIn, schemeNamed, type Scheme } from '../words.js'

/** Axes in the shape that `ThemeManager` takes. */
export type ImportedAxes = Readonly<Record<string, ImportedAxis>>

interface ImportedAxis {
  readonly values: readonly string[]
  readonly system?: Readonly<Record<string, string>>
  readonly default?: string
  readonly attribute?: Attribute | readonly Attribute[]
  readonly domValues?: Readonly<Record<string, string>>
  readonly colorSchemes?: Readonly<Record<string, Scheme>>
}

/** An object of the entries, or undefined if there are none. */
function some<T>(entries: (readonly [string, T | undefined])[]): Record<string, T> | undefined {
  const given = entries.filter((entry): entry is [string, T] => entry[1] !== undefined)
  return given.length ? Object.fromEntries(given) : undefined
}

/** Only one axis takes its colour schemes from names, or a brand called "dark-blue" would overrule the mode. */
function findSchemeAxis(axes: AxisDraft[]): AxisDraft | undefined {
  return (
    axes.find(axis => axis.system) ??
    axes.find(axis => axis.values.some(value => schemeNamed(value) === 'dark')) ??
    axes.find(axis => ['light', 'dark'].every(scheme => axis.values.some(value => schemeIn(value) === scheme)))
  )
}

function finishAxis(name: string, axis: AxisDraft, isSchemeAxis: boolean): ImportedAxis {
  const { values, attributes = [] } = axis
  const first = values[0]!
  const schemeFor = (value: string) => axis.schemes?.get(value) ?? (isSchemeAxis ? schemeIn(value) : undefined)
  const startsDark = schemeFor(first) === 'dark'
  const other: Scheme = startsDark ? 'light' : 'dark'
  const preferred = axis.system ?? { [other]: values.slice(1).find(value => schemeNamed(value) === other) }
  const queries = Object.entries(preferred).map(
    ([scheme, value]) => [`(prefers-color-scheme: ${scheme})`, value] as const,
  )
  const system = isSchemeAxis && !values.includes('system') ? some(queries) : undefined
  const [attribute, second] = attributes
  const isImplied = (value: string, given: string | undefined) => given === undefined || given === value
  const unlessImplied = <T extends string>(get: (value: string) => T | undefined) =>
    some(values.map(value => [value, isImplied(value, get(value)) ? undefined : get(value)]))

  const options = {
    values,
    system,
    default: system && (axis.pinned || (startsDark && !axis.system)) ? first : undefined,
    attribute: second ? attributes : attribute === `data-${name.toLowerCase()}` ? undefined : attribute,
    domValues: unlessImplied(value => axis.domValues?.get(value)),
    colorSchemes: unlessImplied(value => schemeFor(value) ?? (system && value === first ? 'light' : undefined)),
  } satisfies ImportedAxis
  return { ...some<unknown>(Object.entries(options)), values }
}

/** Adds colour schemes and the system preference, and leaves out what a manager assumes anyway. */
export function finishAxes(drafts: Map<string, AxisDraft>): ImportedAxes {
  const schemeAxis = findSchemeAxis([...drafts.values()].filter(axis => !axis.serves))
  return Object.fromEntries(Array.from(drafts, ([name, axis]) => [name, finishAxis(name, axis, axis === schemeAxis)]))
}

/** The colour scheme that a manager gives a theme: that of the last axis to have one. */
export function schemeOf(
  axes: Readonly<Record<string, { readonly colorSchemes?: Readonly<Partial<Record<string, Scheme>>> }>>,
  theme: Condition,
): Scheme {
  const schemes = Object.entries(theme).map(([axis, value]) => {
    const given = axes[axis]!.colorSchemes ?? {}
    return Object.hasOwn(given, value) ? given[value] : value
  })
  return schemes.findLast(scheme => scheme === 'light' || scheme === 'dark') ?? 'light'
}
