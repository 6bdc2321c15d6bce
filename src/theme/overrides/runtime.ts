import { inBrowser } from '../../storage/index.js'
import { checkAmong } from '../axes.js'
import { fault } from '../fault.js'
import { toScriptJson } from '../first-paint/script-json.js'
import { SCOPE_OVERRIDES, type Inputs } from '../precedence.js'
import type { Snapshot } from '../snapshot.js'
import type { ThemeCore } from '../state.js'
import { hash } from '../tokens/weak-cache.js'
import { PAINT_OVERRIDES } from './paint.generated.js'
import { createStoredOverrides } from './stored.js'
import { SCOPE_ATTRIBUTE } from './stylesheet.js'
import type { CheckedOverrides, OverridesRuntime } from './types.js'
import { parse, slotOf, toSlots, unescapeName, type Levels, type OpenProperty } from './values.js'

/** What `allowOverrides` has worked out. */
export interface Opening {
  open: readonly OpenProperty[]
  keep: readonly string[]
  key: string
  check: (json: unknown) => CheckedOverrides
  override: (snapshot: Snapshot, levels: Levels) => Snapshot
}

const levelsIn = (text: string | undefined) => (text ? (JSON.parse(text) as Levels) : [])
const idOf = (levels: string) => hash(levels).toString(36)

/** The parts that overrides add to a manager. `entry` is the script's expression for the entry named `key`. */
export function createRuntime(core: ThemeCore, entry: string | undefined, opening: Opening): OverridesRuntime {
  const { open, keep, key, check, override } = opening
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

  function toText(json: unknown) {
    const level = accept(json)
    const paths = Object.values(level).flatMap(Object.keys)
    // A list of keys gives their order too.
    return paths.length ? JSON.stringify(level, [...Object.keys(level), ...paths].sort()) : undefined
  }

  return {
    api: { ...stored, force: draft => core.force({ overrides: accept(draft) }), check },
    keys: [key],
    script: `;(${PAINT_OVERRIDES})(${toScriptJson(open)},(key=${toScriptJson(key)})=>${entry})`,
    resolve: (snapshot, inputs) => override(snapshot, levelsOf(inputs)),
    toText,
    write({ style }, inputs) {
      const slots = toSlots(open, levelsOf(inputs))
      for (const { name } of open) {
        for (const slot of [slotOf(name, 'light'), slotOf(name, 'dark')]) {
          const text = slots.get(slot) ?? ''
          if (style.getPropertyValue(unescapeName(slot)) !== text) style.setProperty(unescapeName(slot), text)
        }
      }
    },
    nest(outer, json) {
      const text = toText(json)
      return text && JSON.stringify([...levelsIn(outer), JSON.parse(text)])
    },
    propsOf: levels => ({ [SCOPE_ATTRIBUTE]: idOf(levels) }),
    sheetOf(levels, nonce) {
      // It holds the slots of the scopes around too, so that a portal needs one attribute.
      const slots = [...toSlots(open, levelsIn(levels))].map(slot => slot.join(':')).join(';')
      return {
        manager: { css: `[${SCOPE_ATTRIBUTE}="${idOf(levels)}"]{${slots}}`.replaceAll('</', '<\\/') },
        // A refresh brings the provider a new nonce, but the document keeps its first.
        nonce: (nonce && inBrowser() && [...document.scripts].find(tag => tag.nonce)?.nonce) || nonce,
      }
    },
  }
}
