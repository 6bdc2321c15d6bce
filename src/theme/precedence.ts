import { byAxis, knownIn, type Axis } from './axes.js'
import type { Choice } from './types.js'

/** The element that a widget's provider themes, or null until there is one. Undefined stands for the page. */
export type Target = HTMLElement | null | undefined

/** What one provider, or one script tag, asks for. */
export interface Layer {
  /** 1 for the outermost provider of the page or of a target, and 0 for a tag that no provider wrote. */
  depth: number
  forced?: Choice | undefined
  initial?: Choice | undefined
  /** As JSON text. A tag written by hand may hold them as they are. */
  overrides?: unknown
  nonce?: string | undefined
  /** A provider's layer as its script tag carries it. */
  data?: string
  target?: Target
}

/** A layer with the times at which it, and its force on each axis, began. Times only give an order. */
export interface PlacedLayer extends Layer {
  since: number
  forcedSince: Readonly<Record<string, number>>
}

/** One call of a manager's `force`, or of that of its overrides. */
export interface Force {
  forced?: Choice
  overrides?: object
  since: number
}

/** The key under which a scope holds its overrides, beside its axes. No axis has this name. */
export const SCOPE_OVERRIDES = '-'

/** All that a theme depends on. Any value in it may be one that its axis does not know. */
export interface Inputs {
  scope?: Choice | undefined
  /** Oldest first. */
  forces?: readonly Force[]
  /** Those that have a say: the page's, or those of one target. */
  layers: readonly PlacedLayer[]
  /** The layers of every provider that shows, whatever its target. */
  providers?: readonly PlacedLayer[]
  /** A server knows nothing of these. */
  stored?: Partial<Choice>
  /** The text of each entry that the overrides asked for. */
  entries?: readonly (string | undefined)[]
  system?: Partial<Choice>
}

/** The layers that have a say in the page, or in one target. No provider reaches beyond its own. */
export function layersOn(target: Target, page: Inputs): readonly PlacedLayer[] {
  return (target ? (page.providers ?? []) : page.layers).filter(layer => layer.target === target)
}

/** Dates a layer. What it has in common with `previous` has not begun again. */
export function place(layer: Layer, previous: PlacedLayer | undefined, now: number): PlacedLayer {
  const forcedSince: Record<string, number> = {}
  for (const name in layer.forced)
    forcedSince[name] = previous?.forced?.[name] === layer.forced[name] ? previous!.forcedSince[name]! : now
  return { ...layer, since: previous?.since ?? now, forcedSince }
}

/**
 * The precedence on one axis: scope; a `force` or the innermost `forced`, whichever began later; stored;
 * the innermost `initial`; default. Of two layers at one depth, the later counts as the inner.
 */
export function decide(axis: Axis, inputs: Inputs) {
  const { name } = axis
  const known = (choice: Partial<Choice> | undefined) => knownIn(axis, choice)
  const innermost = (part: 'forced' | 'initial', since: (layer: PlacedLayer) => number) =>
    inputs.layers
      .filter(layer => known(layer[part]))
      .sort((a, b) => a.depth - b.depth || since(a) - since(b))
      .at(-1)

  const provider = innermost('forced', layer => layer.forcedSince[name]!)
  const call = inputs.forces?.findLast(force => known(force.forced))
  const forced = known((call && !(provider && provider.forcedSince[name]! > call.since) ? call : provider)?.forced)
  const preference = known(inputs.stored) ?? known(innermost('initial', layer => layer.since)?.initial) ?? axis.default
  const system = axis.system && (known(inputs.system) ?? axis.values[0])
  const wanted = known(inputs.scope) ?? forced ?? preference
  return { preference, forced, system, resolved: (wanted === 'system' && system) || wanted }
}

/** One part of the decision, for each axis that has it. */
export function decideAll(axes: readonly Axis[], inputs: Inputs, part: keyof ReturnType<typeof decide>): Choice {
  return byAxis(axes, axis => decide(axis, inputs)[part])
}
