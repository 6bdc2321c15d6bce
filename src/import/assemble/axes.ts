import type { Condition } from '../../theme/tokens/types.js'
import type { Attribute, AxisDraft } from '../draft.js'
import { opposite, schemeIn, schemeNamed, type Scheme } from '../words.js'

/** Axes in the shape that `ThemeManager` takes. */
export type ImportedAxes = Readonly<Record<string, ImportedAxis>>

/** One axis. Each member is the `AxisOptions` member of its name. */
interface ImportedAxis {
  /** The axis's values. The base tokens describe the first. */
  readonly values: readonly string[]
  /** For each media query, the value that `'system'` gives. */
  readonly system?: Readonly<Record<string, string>>
  /** The preference to start on. */
  readonly default?: string
  /** The attributes, or `class`, that the files mark the theme with. */
  readonly attribute?: Attribute | readonly Attribute[]
  /** What is written to the attribute for a value, where that is not its name. */
  readonly domValues?: Readonly<Record<string, string>>
  /** The colour scheme of each value that has one. */
  readonly colorSchemes?: Readonly<Record<string, Scheme>>
}

/** An object of the entries, or undefined if there are none. */
function some<T>(entries: (readonly [string, T | undefined])[]): Record<string, T> | undefined {
  const given = entries.filter((entry): entry is [string, T] => entry[1] !== undefined)
  return given.length ? Object.fromEntries(given) : undefined
}

/** A root with one alternative, such as `night` or `acme-dark`, but not `dark-blue`. */
const ONLY_DARK = /^default,[^,]*(dark|night)(\W?(mode|theme|style|active|enabled))*$/i

/** Only one axis takes its colour schemes from names, or a brand called "dark-blue" would overrule the mode. */
export function findSchemeAxis<T extends AxisDraft>(all: T[]): T | undefined {
  const axes = all.filter(axis => !axis.serves)
  const has = ({ values }: T, scheme: Scheme) => values.some(value => schemeIn(value) === scheme)
  return (
    axes.find(axis => axis.system) ??
    axes.find(axis => axis.values.some(value => schemeNamed(value) === 'dark')) ??
    axes.find(axis => has(axis, 'dark') && (has(axis, 'light') || ONLY_DARK.test(axis.values.join())))
  )
}

/** The value for the scheme that the first does not have: the one named for it, or the only one to mention it. */
export function systemOf({ values: [first, ...rest], schemes, system }: AxisDraft): AxisDraft['system'] {
  const other = opposite(schemes?.get(first!) ?? schemeIn(first!) ?? 'light')
  const [only, second] = rest.filter(value => schemeIn(value) === other)
  const value = rest.find(one => schemeNamed(one) === other) ?? (second ? undefined : only)
  // A query for the value that shows anyway chooses nothing.
  if (Object.values(system ?? {}).some(one => one !== first)) return system
  return value ? { [other]: value } : undefined
}

function finishAxis(name: string, axis: AxisDraft, isSchemeAxis: boolean): ImportedAxis {
  const { values, attributes = [] } = axis
  const first = values[0]!
  const schemeFor = (value: string) => axis.schemes?.get(value) ?? (isSchemeAxis ? schemeIn(value) : undefined)
  const startsDark = schemeFor(first) === 'dark'
  const queries = Object.entries(systemOf(axis) ?? {}).map(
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
    default: system && (axis.pinned || (startsDark && systemOf(axis) !== axis.system)) ? first : undefined,
    attribute: second ? attributes : attribute === `data-${name.toLowerCase()}` ? undefined : attribute,
    domValues: unlessImplied(value => axis.domValues?.get(value)),
    colorSchemes: unlessImplied(value => schemeFor(value) ?? (system && value === first ? 'light' : undefined)),
  } satisfies ImportedAxis
  return { ...some<unknown>(Object.entries(options)), values }
}

/** Adds colour schemes and the system preference, and leaves out what a manager assumes anyway. A lone value is no choice, unless the page needs its mark or scheme. */
export function finishAxes(drafts: Map<string, AxisDraft>): ImportedAxes {
  const schemeAxis = findSchemeAxis([...drafts.values()])
  const axes = [...drafts].filter(
    ([, { values, attributes }]) => values.length > 1 || attributes || schemeNamed(values[0]!),
  )
  return Object.fromEntries(axes.map(([name, axis]) => [name, finishAxis(name, axis, axis === schemeAxis)]))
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
