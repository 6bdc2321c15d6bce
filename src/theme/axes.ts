import { fault, warnOfSystem } from './fault.js'
import { classesOf } from './document.js'
import type { Axes, AxisOptions, Choice, CssColorScheme } from './types.js'

/** An axis with its defaults filled in. */
export interface Axis {
  name: string
  key: string
  values: readonly string[]
  preferences: readonly string[]
  default: string
  system: [query: string, value: string][] | undefined
  /** Whether the stylesheet follows the system where nobody has marked the root. */
  noscript: boolean | undefined
  renamed: [old: string, current: string][]
  attributes: readonly string[]
  /** These three run parallel to `values`. */
  texts: string[]
  schemes: (CssColorScheme | undefined)[]
  colors: (string | undefined)[]
}

export function checkAmong(thing: string, given: unknown, valid: readonly string[]): void {
  if (!valid.includes(given as string)) throw Error(`Unknown ${thing} "${String(given)}". Valid: ${valid.join(', ')}`)
}

/** Throws for an unknown axis or value, and gives those that are defined, in the order of the axes. */
export function checkChoice(axes: readonly Axis[], choice: object, among: 'values' | 'preferences'): Choice {
  const names = axes.map(axis => axis.name)
  if (!choice || typeof choice !== 'object')
    throw Error(`A theme is an object such as { ${names[0]}: … }, not "${String(choice)}"`)
  for (const [name, value] of Object.entries(choice)) {
    if (value === undefined) continue
    checkAmong('axis', name, names)
    checkAmong(name, value, axes[names.indexOf(name)]![among])
  }
  return byAxis(axes, axis => knownIn(axis, choice as Choice))
}

/** What a record holds for each value, ignoring what objects inherit. */
function byValue<T>(values: readonly string[], record: Readonly<Record<string, T | undefined>> = {}) {
  return values.map(value => (Object.hasOwn(record, value) ? record[value] : undefined))
}

function createAxis(name: string, options: AxisOptions, themeColor: Partial<Choice>, noscript?: boolean): Axis {
  const { values, system, domValues, colorSchemes, attribute = `data-${name.toLowerCase()}` } = options
  const preferences = [...(Array.isArray(values) ? (values as string[]) : []), ...(system ? ['system'] : [])]
  const distinct = new Set(preferences.filter(value => value && typeof value === 'string'))
  if (!/^[a-z][\w-]*$/i.test(name) || !distinct.has(values?.[0] as string) || distinct.size < preferences.length) {
    throw fault('axis', `Axis "${name}" has an invalid name or values`)
  }
  const fallback = options.default ?? (system ? 'system' : values[0]!)
  const axis: Axis = {
    name,
    key: options.storageKey ?? (name === 'theme' ? name : `theme-${name}`),
    values,
    preferences,
    default: fallback,
    system: system && Object.entries(system),
    noscript: noscript && system && fallback === 'system',
    renamed: Object.entries(options.renamed ?? {}),
    attributes: [attribute].flat(),
    texts: byValue(values, domValues).map((text, at) => text ?? values[at]!),
    schemes: byValue(values, colorSchemes).map((scheme, at) =>
      options.colorScheme === false ? undefined : (scheme ?? SCHEMES.find(same => same === values[at])),
    ),
    colors: byValue(values, themeColor),
  }
  checkAmong(name, axis.default, preferences)
  for (const [old, current] of axis.renamed) {
    checkAmong(name, current, preferences)
    if (distinct.has(old)) throw Error(`Axis "${name}" renames "${old}", which it still has`)
  }
  for (const value of [...Object.values(system ?? {}), ...Object.keys({ ...domValues, ...colorSchemes })])
    checkAmong(name, value, values)
  for (const scheme of axis.schemes)
    if (scheme) checkAmong('colour scheme', scheme, [...SCHEMES, 'only light', 'only dark'])
  for (const item of axis.attributes.length ? axis.attributes : ['']) {
    if (!/^(class|data-[\w-]+)$/.test(item))
      throw fault('attribute', `Axis "${name}" cannot use the attribute "${item}"`)
  }
  warnOfSystem(axis)
  return axis
}

const SCHEMES = ['light', 'dark'] as const

export function createAxes(options: Axes, themeColor: Partial<Choice> = {}, noscript?: boolean): Axis[] {
  const axes = Object.entries(options).map(([name, axis]) => createAxis(name, axis, themeColor, noscript))
  const values = axes.flatMap(axis => axis.values)
  for (const value of Object.keys(themeColor)) checkAmong('themeColor value', value, values)

  const owners = new Map<string, string>()
  for (const { name, key, attributes, texts } of axes) {
    const marks = attributes.flatMap(item =>
      item === 'class' ? texts.flatMap(classesOf).map(text => `class ${text}`) : item,
    )
    for (const mark of [...marks, `storage key ${key}`]) {
      const owner = owners.get(mark) ?? name
      if (owner !== name) throw fault('clash', `Axes "${owner}" and "${name}" both use ${mark}`)
      owners.set(mark, name)
    }
  }
  return axes
}

/** The entry of the last axis that has one for its current value. */
export function lastGiven<L extends 'schemes' | 'colors'>(
  axes: readonly Axis[],
  resolved: Choice,
  list: L,
): Axis[L][number] {
  return axes.map(axis => axis[list][axis.values.indexOf(resolved[axis.name]!)]).findLast(Boolean)
}

/** A value for each axis that has one. */
export function byAxis(axes: readonly Axis[], valueOf: (axis: Axis) => string | undefined): Choice {
  return Object.fromEntries(axes.map(axis => [axis.name, valueOf(axis)]).filter(([, value]) => value)) as Choice
}

/** What a record holds for the axis, if that is one of its preferences. It may hold anything else too. */
export function knownIn({ name, preferences }: Axis, record: Partial<Choice> | undefined): string | undefined {
  return preferences.find(value => value === record?.[name])
}

export function textOf(axis: Axis, choice: Choice): string | undefined {
  return axis.texts[axis.values.indexOf(choice[axis.name]!)]
}

/** What stored text is called today. */
export function toCurrent({ renamed }: Axis, stored: string | undefined): string | undefined {
  return renamed.find(([old]) => old === stored)?.[1] ?? stored
}
