import { inBrowser } from '../../storage/index.js'
import { checkAmong } from '../axes.js'
import { fault } from '../fault.js'
import { toScriptJson } from '../first-paint/script-json.js'
import { SCOPE_OVERRIDES, type Inputs } from '../precedence.js'
import type { Snapshot } from '../snapshot.js'
import type { ThemeCore } from '../state.js'
import { inLayer, toStyled } from '../stylesheet.js'
import type { StyledAxis } from '../tokens/types.js'
import { hash } from '../tokens/weak-cache.js'
import { PAINT_OVERRIDES } from './paint.generated.js'
import { createFinder } from './reach.js'
import { createStoredOverrides } from './stored.js'
import type { OpenSheet } from './stylesheet.js'
import type { CheckedOverrides, OverridesRuntime } from './types.js'
import { parse, slotOf, toSlots, unescapeName, type Levels, type OpenProperty } from './values.js'

/** What `allowOverrides` has worked out. */
export interface Opening {
  open: readonly OpenProperty[]
  keep: readonly string[]
  key: string
  check: (json: unknown) => CheckedOverrides
  override: (snapshot: Snapshot, levels: Levels) => Snapshot
  sheetFor: (axes: readonly StyledAxis[]) => OpenSheet
}

const levelsIn = (text: string | undefined) => (text ? (JSON.parse(text) as Levels) : [])

/**
 * What marks a scope. A browser looks rules up by an attribute's name, so under one name it would try every scope's
 * rule on each scope. The names are few all the same, since React remembers each for ever.
 */
function attributeOf(levels: string): [name: `data-${string}`, value: string] {
  const id = hash(levels)
  return [`data-themebind-overrides-${id & 63}`, id.toString(36)]
}

/** The parts that overrides add to a manager. `entry` is the script's expression for the entry named `key`. */
export function createRuntime(core: ThemeCore, entry: string | undefined, opening: Opening): OverridesRuntime {
  const { open, keep, key, check, override, sheetFor } = opening
  const names = core.axes.map(axis => axis.name)
  for (const axis of keep) checkAmong('axis', axis, names)
  if (core.axes.some(axis => axis.key === key))
    throw fault('clash', `The overrides and an axis both use storage key ${key}`)

  const accept = (json: unknown) => check(json).value
  const { pick, ...stored } = createStoredOverrides(core, key, accept)

  /** The precedence, weakest first: providers from the outermost in, the user, forces, scopes. */
  function levelsOf(inputs: Inputs): Levels {
    const providers = [...inputs.layers].sort((a, b) => a.depth - b.depth || a.since - b.since)
    return [
      ...providers.map(layer => parse(layer.overrides)),
      pick(inputs),
      ...(inputs.forces ?? []).map(force => force.overrides),
      ...levelsIn(inputs.scope?.[SCOPE_OVERRIDES]),
    ]
  }

  const namedIn = createFinder(open)
  let sheet: OpenSheet | undefined

  /** The accepted values in one order, or undefined if there are none. */
  function toLevel(json: unknown) {
    const parts = Object.entries(accept(json) as Record<string, object>)
    const sorted = (values: object) => Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)))
    return parts.length ? Object.fromEntries(parts.map(([part, values]) => [part, sorted(values)])) : undefined
  }

  /** It holds the slots of the scopes around too, so that a portal needs one attribute. */
  function writeScope(text: string) {
    const levels = levelsIn(text)
    const slots = toSlots(namedIn(levels), levels)
    sheet ??= sheetFor(core.axes.map(toStyled))
    const body = [...slots, ...sheet.readersOf(slots.keys())].map(declaration => declaration.join(':')).join(';')
    const [name, value] = attributeOf(text)
    return inLayer(`[${name}="${value}"]{${body}}`, core.dom.layer).replaceAll('</', '<\\/')
  }

  return {
    api: { ...stored, force: draft => core.force({ overrides: accept(draft) }), check },
    keys: [key],
    script: `;(${PAINT_OVERRIDES})(${toScriptJson(open)},(key=${toScriptJson(key)})=>${entry})`,
    resolve: (snapshot, inputs) => override(snapshot, levelsOf(inputs)),
    toText: json => JSON.stringify(toLevel(json)),
    write({ style }, inputs) {
      const levels = levelsOf(inputs)
      const slots = toSlots(namedIn(levels), levels)
      for (const { name } of open) {
        for (const slot of [slotOf(name, 'light'), slotOf(name, 'dark')]) {
          const text = slots.get(slot) ?? ''
          if (style.getPropertyValue(unescapeName(slot)) !== text) style.setProperty(unescapeName(slot), text)
        }
      }
    },
    nest(outer, json) {
      const level = toLevel(json)
      return level && JSON.stringify([...levelsIn(outer), level])
    },
    propsOf: levels => Object.fromEntries([attributeOf(levels)]),
    sheetOf(levels, nonce) {
      let css: string | undefined
      return {
        // Hydration never asks for it.
        manager: {
          get css() {
            return (css ??= writeScope(levels))
          },
        },
        // A refresh brings the provider a new nonce, but the document keeps its first.
        nonce: (nonce && inBrowser() && [...document.scripts].find(tag => tag.nonce)?.nonce) || nonce,
      }
    },
  }
}
