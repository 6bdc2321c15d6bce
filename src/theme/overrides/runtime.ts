import { inBrowser } from '../../storage/index.js'
import { checkAmong, checkChoice } from '../axes.js'
import { fault } from '../fault.js'
import { toScriptJson } from '../first-paint/script-json.js'
import { hash } from '../hash.js'
import { SCOPE_OVERRIDES, type Inputs, type Target } from '../precedence.js'
import { createResolve, type Snapshot } from '../snapshot.js'
import type { ThemeCore } from '../state.js'
import { inLayer, toStyled } from '../stylesheet.js'
import type { StyledAxis } from '../tokens/types.js'
import type { ThemeTokens } from '../types.js'
import { joinBatch } from './batches.js'
import { PAINT_OVERRIDES } from './paint.generated.js'
import { createFinder } from './reach.js'
import { createStoredOverrides, toEntry } from './stored.js'
import type { OpenSheet } from './stylesheet.js'
import type { CheckedOverrides, OverridesRuntime } from './types.js'
import {
  levelsOfTenant,
  parse,
  parseEntry,
  SCHEMES,
  slotOf,
  toSlots,
  writeSlots,
  type Levels,
  type Marked,
  type OpenProperty,
} from './values.js'

/** What `allowOverrides` has worked out. */
export interface Opening {
  tokens: ThemeTokens
  open: readonly OpenProperty[]
  keep: readonly string[]
  /** The storage keys of the user's overrides, and of the tenant if that is remembered. */
  keys: readonly [user: string, remember?: string] & readonly string[]
  check: (json: unknown, strict?: boolean) => CheckedOverrides
  override: (snapshot: Snapshot, levels: Levels) => Snapshot
  sheetFor: (axes: readonly StyledAxis[]) => OpenSheet
}

const levelsIn = (text: string | undefined) => (text ? (JSON.parse(text) as Levels) : [])

/** One key holds one tenant. That is the page's, or a widget's for as long as the manager serves nothing else. */
const remembers = (target: Target, { providers = [] }: Inputs) =>
  target === undefined || providers.every(other => other.target === target)

/** The parts that overrides add to a manager. `entry` is the script's expression for the entry named `key`. */
export function createRuntime(core: ThemeCore, entry: string | undefined, opening: Opening): OverridesRuntime {
  const { tokens, open, keep, keys, check, override, sheetFor } = opening
  const { axes } = core
  const [key, remember] = keys
  const names = axes.map(axis => axis.name)
  for (const axis of keep) checkAmong('axis', axis, names)
  for (const each of keys)
    if (axes.some(axis => axis.key === each))
      throw fault('clash', `The overrides and an axis both use storage key ${each}`)

  /** It tells this manager's marks from those of one with other variables or axes, on a server and in a browser alike. */
  const id = hash(JSON.stringify([axes, open, keys])).toString(36)
  const mark = `themebind${id}` as const
  const accept = (json: unknown, strict?: boolean) => check(json, strict).value
  const { pick, ...stored } = createStoredOverrides(core, key, accept)

  /** The precedence, weakest first: providers from the outermost in, the user, forces, scopes. */
  function levelsOf(inputs: Inputs): Levels {
    const layers = [...inputs.layers].sort((a, b) => a.since - b.since)
    const remembered = remembers(layers[0]?.target, inputs) ? inputs.entries?.[1] : undefined
    return [
      ...levelsOfTenant(layers, parseEntry(remembered)),
      pick(inputs),
      ...(inputs.forces ?? []).map(force => force.overrides),
      ...levelsIn(inputs.scope?.[SCOPE_OVERRIDES]),
    ]
  }

  const namedIn = createFinder(open)
  const slotsOf = (levels: Levels) => toSlots(namedIn(levels), levels)
  const resolveAxes = createResolve(axes, tokens)
  /** The slots that this manager has filled on each element. */
  const filled = new WeakMap<HTMLElement, string[]>()
  let sheet: OpenSheet | undefined

  /**
   * What marks a scope. A browser looks rules up by an attribute's name, so under one name it would try every scope's
   * rule on each scope. The names are few all the same, since React remembers each for ever.
   */
  function attributeOf(levels: string): [name: `data-${string}`, value: string] {
    const sum = hash(levels)
    return [`data-themebind-${id}-${sum & 63}`, sum.toString(36)]
  }

  /** The accepted values in one order, or undefined if there are none. */
  function toLevel(json: unknown) {
    const parts = Object.entries(accept(json) as Record<string, object>)
    const sorted = (values: object) => Object.fromEntries(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)))
    return parts.length ? Object.fromEntries(parts.map(([part, values]) => [part, sorted(values)])) : undefined
  }

  /** It holds the slots of the scopes around too, so that a portal needs one attribute. */
  function writeScope(text: string) {
    const slots = slotsOf(levelsIn(text))
    sheet ??= sheetFor(axes.map(toStyled))
    const body = [...slots, ...sheet.readersOf(slots.keys())].map(declaration => declaration.join(':')).join(';')
    const [name, value] = attributeOf(text)
    return inLayer(`[${name}="${value}"]{${body}}`, core.dom.layer).replaceAll('</', '<\\/')
  }

  return {
    api: {
      ...stored,
      force: draft => core.force({ overrides: accept(draft) }),
      check: json => check(json),
      resolve: (theme, json) =>
        override(resolveAxes({ layers: [], scope: checkChoice(axes, theme, 'preferences') }), [accept(json)]).tokens,
    },
    keys,
    script: `;(${PAINT_OVERRIDES})(...${toScriptJson([open, mark, keys])},key=>${entry})`,
    resolve: (snapshot, inputs) => override(snapshot, levelsOf(inputs)),
    toText: json => JSON.stringify(toLevel(json) ?? (remember && json !== undefined ? {} : undefined)),
    enter({ depth, overrides, target }) {
      if (!remember || depth > 1 || !overrides || !remembers(target, core.inputs())) return
      const text = toEntry(parse(overrides)!)
      if (text !== core.stored.read(remember)) core.stored.write(remember, text)
    },
    write(element: HTMLElement & Marked, inputs) {
      const slots = slotsOf(levelsOf(inputs))
      // Slots are inherited, even into a shadow root, and those of the page round a widget are not its own.
      if (inputs.layers[0]?.target)
        for (const { name } of open)
          for (const slot of SCHEMES.map(scheme => slotOf(name, scheme)))
            if (!slots.has(slot)) slots.set(slot, 'initial')
      filled.set(element, writeSlots(element, slots, [...(filled.get(element) ?? []), ...(element[mark] ?? [])]))
      delete element[mark]
    },
    joinBatch,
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
