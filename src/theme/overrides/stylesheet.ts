import { hash } from '../hash.js'
import { referencesOf, type Properties } from '../tokens/properties.js'
import { createSheet } from '../tokens/sheet.js'
import { writeStylesheet } from '../tokens/stylesheet.js'
import type { Variant } from '../tokens/table.js'
import type { StyledAxis } from '../tokens/types.js'
import { indexBy, reachedFrom } from './reach.js'
import { SCHEMES, slotOf, type OpenProperty, type Scheme } from './values.js'

const INVALID = 'var(--themebind--never)'
/** Starts the name of each property from which an open token takes its value. The rest is the token's name. */
const PART_OF_TOKEN = /^--themebind--(light|dark|own|kept)/

/** To the stylesheet, overrides are one more axis, which the root sets. No real axis has this name. */
const OVERRIDES: StyledAxis = {
  name: '-overrides',
  values: [],
  schemes: [],
  selectors: new Map([['on', ':root,:host']]),
}

/** Whether a variant's value stands, whatever overrides there are. `initial` says that the token has none. */
export function isKept({ when, value }: Variant, keep: readonly string[]): boolean {
  return value !== 'initial' && keep.some(axis => Object.hasOwn(when, axis))
}

/** A flag that is invalid in its scheme, so that `var()` falls back, and empty in the other. The last axis to give a scheme wins. */
function flagOf(scheme: Scheme, axes: readonly StyledAxis[]): Variant<string>[] {
  const flagFor = (shown: string) => (shown.endsWith(scheme) ? INVALID : ' ')
  const given = axes.flatMap(({ name, values, schemes }) =>
    schemes.flatMap((shown, at) => (shown ? { when: { [name]: values[at]! }, value: flagFor(shown) } : [])),
  )
  return [
    { when: {}, value: flagFor('light') },
    { when: { [OVERRIDES.name]: 'on' }, value: flagFor('light') },
    ...given,
  ]
}

/**
 * An open token is its kept value, or else its slot for the scheme, or else its own value. Every
 * scope works that out anew, so aliases follow. It is important, to outrank the app's declarations.
 */
function toOpenProperties(
  closed: Properties,
  open: readonly OpenProperty[],
  keep: readonly string[],
  axes: readonly StyledAxis[],
): Properties {
  const properties = new Map(closed)
  function declare(name: string, variants: Variant<string>[]) {
    properties.set(name, variants)
    return name
  }

  // Another manager on the page has other axes, and so other flags.
  const owner = hash(axes.map(axis => axis.id).join()).toString(36)
  const flags = SCHEMES.map(
    scheme => [scheme, declare(`--themebind--if-${scheme}-${owner}`, flagOf(scheme, axes))] as const,
  )

  for (const { name } of open) {
    const variants = closed.get(name)!
    const own = declare(`--themebind--own${name}`, variants)
    let value = flags.map(([scheme, flag]) => `var(${flag},var(${slotOf(name, scheme)},var(${own})))`).join('')
    if (variants.some(variant => isKept(variant, keep))) {
      const kept = variants.map(variant => (isKept(variant, keep) ? variant : { ...variant, value: INVALID }))
      value = `var(${declare(`--themebind--kept${name}`, kept)},${value})`
    }
    declare(name, [{ when: {}, value: `${value}!important` }])
  }
  return properties
}

/** The stylesheet of open tokens, for a manager and for its scopes. */
export interface OpenSheet {
  css: string
  /** What an element that sets these slots has to declare again: all that reads them, and nothing else. */
  readersOf(slots: Iterable<string>): [name: string, value: string][]
}

export function createOpenSheet(
  closed: Properties,
  open: readonly OpenProperty[],
  keep: readonly string[],
  axes: readonly StyledAxis[],
): OpenSheet {
  const allAxes = [...axes, OVERRIDES]
  const sheet = createSheet(allAxes)
  /** The declarations that overrides may change. */
  const values = new Map<string, string>()
  function onScopes(name: string, value: string) {
    values.set(name, value)
    sheet.onScopes(name, value)
  }
  const css = writeStylesheet(toOpenProperties(closed, open, keep, axes), allAxes, {
    ...sheet,
    // Slots are not filled on the root alone: a widget's target has its own.
    onAxis: (axis, name, variants) =>
      axis === OVERRIDES.name ? onScopes(name, variants.at(-1)!.value) : sheet.onAxis(axis, name, variants),
    onScopes,
  })
  let readers: Map<string, string[]> | undefined
  return {
    css,
    readersOf(slots) {
      // What an open token reads is named after it, so only the few other values have to be searched.
      const index = (readers ??= indexBy(values.keys(), name =>
        values.get(name)!.endsWith('!important') ? [] : referencesOf([{ when: {}, value: values.get(name)! }]),
      ))
      const readersOfOne = (name: string) => [name.replace(PART_OF_TOKEN, ''), ...(index.get(name) ?? [])]
      const reached = [...reachedFrom(slots, readersOfOne)].filter(name => values.has(name))
      return reached.map(name => [name, values.get(name)!])
    },
  }
}
