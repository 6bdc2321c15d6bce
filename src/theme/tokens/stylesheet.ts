import { combinationsOf, holds } from './conditions.js'
import { findAxes, referencesOf, type Properties } from './properties.js'
import { createSheet, type Sheet } from './sheet.js'
import type { Variant } from './table.js'
import type { StyledAxis } from './types.js'

/** Each slot may repeat a rule's value, so a bound on them keeps the stylesheet linear. */
const MAX_SLOTS = 16
/** A longer value gets a name before it is repeated or nested. */
const MAX_INLINE = 100

/** Names an internal property, a different one at each call. */
type NameHelper = () => string

/**
 * Writes the custom properties so that a scope is right at any depth without JavaScript.
 *
 * A token that no axis changes is declared once. One that a single axis changes is declared where
 * that axis is set. One that several change is declared on every scope, and chooses its value there.
 */
export function writeStylesheet(
  properties: Properties,
  axes: readonly StyledAxis[],
  sheet = createSheet(axes),
): string {
  for (const [name, variants] of properties) {
    const [axis, otherAxis] = findAxes(properties, [name])
    if (!axis) sheet.onRoot(name, variants.at(-1)!.value)
    else if (!otherAxis) sheet.onAxis(axis, name, variants)
    else {
      let helpers = 0
      const nameHelper = () => `--themebind-${helpers++}${name}`
      sheet.onScopes(name, choose(sheet, carry(sheet, variants, properties, nameHelper), nameHelper))
    }
  }
  return sheet.text()
}

/** One value that comes to that of the last variant that applies. */
function choose(sheet: Sheet, variants: Variant<string>[], nameHelper: NameHelper): string {
  let choice = ''
  for (const { when, value } of variants) {
    if (choice.length > MAX_INLINE) {
      const helper = nameHelper()
      sheet.onScopes(helper, choice)
      choice = `var(${helper})`
    }
    choice = Object.entries(when).reduce((then, entry) => sheet.branch(...entry, then, choice), value)
  }
  return choice
}

/**
 * Shortens the choice that every scope has to make. The axis that most variants name carries their
 * values in its own blocks, in one inherited slot for each combination of the other axes. Of 36 themes
 * by 2 modes, that leaves 2 variants.
 */
function carry(
  sheet: Sheet,
  variants: Variant<string>[],
  properties: Properties,
  nameHelper: NameHelper,
): Variant<string>[] {
  const named = variants.flatMap(({ when }) => Object.keys(when))
  const count = (axis: string) => named.filter(other => other === axis).length
  const [widest] = [...new Set(named)].sort((a, b) => count(b) - count(a))
  if (!widest) return variants

  // A slot is computed where the widest axis is set, so it cannot read what a scope below might change.
  const reads = referencesOf(variants)
  const allCanGo =
    reads.every(name => properties.has(name)) && [...findAxes(properties, reads)].every(axis => axis === widest)
  // An invalid slot then says that a variant which stayed has won. So all that could be invalid stay.
  const staying = allCanGo ? [] : variants.filter(({ value }) => /--|^initial$/.test(value))

  const rests = variants.map(({ when: { [widest]: _widest, ...rest } }) => rest)
  const combinations = combinationsOf(rests, Math.min(MAX_SLOTS, variants.length - staying.length - 1))
  if (!combinations) return variants

  const fallback = staying.length ? `,${choose(sheet, staying, nameHelper)}` : ''
  return combinations.map(when => {
    const possible = variants.filter((_, at) => holds(rests[at]!, when))
    if (!possible.some(variant => Object.hasOwn(variant.when, widest))) return { when, value: possible.at(-1)!.value }
    const slot = nameHelper()
    const carried = possible.map(variant => (staying.includes(variant) ? { ...variant, value: 'initial' } : variant))
    sheet.onAxis(widest, slot, carried)
    return { when, value: `var(${slot}${fallback})` }
  })
}
