import { noteClosed, noteOpened, toSubscription } from '../../graph/index.js'
import { inBrowser, type ThemeStorage } from '../../storage/index.js'
import { checkAmong } from '../axes.js'
import { fault, logErrors } from '../fault.js'
import { toScriptJson } from '../first-paint/script-json.js'
import { SCOPE_OVERRIDES, type Inputs } from '../precedence.js'
import type { Snapshot } from '../snapshot.js'
import type { ThemeState } from '../state.js'
import { hash } from '../tokens/weak-cache.js'
import { PAINT_OVERRIDES } from './paint.generated.js'
import { createStoredOverrides } from './stored.js'
import { SCOPE_ATTRIBUTE } from './stylesheet.js'
import type { CheckedOverrides, Overrides } from './types.js'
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

/** Teaches a manager's state about overrides. */
export function extend(state: ThemeState, storage: ThemeStorage | undefined, opening: Opening): void {
  const { open, keep, key, check, override } = opening
  const names = state.axes.map(axis => axis.name)
  for (const axis of keep) checkAmong('axis', axis, names)
  if (state.keys.includes(key)) throw fault('clash', `The overrides and an axis both use storage key ${key}`)
  state.keys.push(key)

  const accept = (json: unknown) => check(json).value
  const { peek, ...stored } = createStoredOverrides(state, storage, key, accept)
  /** Oldest first. */
  const forces = new Set<Overrides>()

  /** The precedence, weakest first: providers from the outermost in, the user, forces, scopes. A server has no user or force. */
  function levelsOf(inputs: Inputs): Levels {
    const providers = [...inputs.layers].sort((a, b) => a.depth - b.depth || a.since - b.since)
    return [
      ...providers.map(layer => parse(layer.overrides)),
      ...(inputs.stored ? [peek(), ...forces] : []),
      ...levelsIn(inputs.scope?.[SCOPE_OVERRIDES]),
    ]
  }

  function force(draft: Overrides) {
    const level = accept(draft)
    const end = toSubscription(() => {
      noteClosed(end)
      forces.delete(level)
      state.refresh()
    })
    noteOpened(end)
    forces.add(level)
    logErrors(state.refresh)
    return end
  }

  function toText(json: unknown) {
    const level = accept(json)
    const paths = Object.values(level).flatMap(Object.keys)
    // A list of keys gives their order too.
    return paths.length ? JSON.stringify(level, [...Object.keys(level), ...paths].sort()) : undefined
  }

  const { resolve } = state
  state.resolve = inputs => override(resolve(inputs), levelsOf(inputs))
  state.script += `;(${PAINT_OVERRIDES})(${toScriptJson(open)},(key=${toScriptJson(key)})=>${storage?.script})`

  state.overrides = {
    api: { ...stored, force, check },
    toText,
    write({ style }) {
      const slots = toSlots(open, levelsOf(state.inputs()))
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
