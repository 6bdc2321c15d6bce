import type { Readable } from '../../graph/index.js'
import { deepEqual } from '../../state/deep-equal.js'
import { knownIn, type Axis } from '../../theme/axes.js'
import { decide, type Inputs } from '../../theme/precedence.js'
import type { ThemeState } from '../../theme/state.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ResolvedTheme, ThemePreference, ThemeTokens } from '../../theme/types.js'

const LEVELS = ['force', 'provider', 'stored', 'initial', 'default'] as const

type Level = (typeof LEVELS)[number]

/** Asks `decide` again, with each value replaced by the name of its level. So the precedence is written once. */
function levelOf(axis: Axis, inputs: Inputs) {
  const label = (choice: Partial<Choice> | undefined, level: Level): Choice =>
    knownIn(axis, choice) ? { [axis.name]: level } : {}
  return decide(
    { ...axis, preferences: LEVELS, default: 'default' },
    {
      forces: inputs.forces?.map(force => ({ ...force, forced: label(force.forced, 'force') })),
      layers: inputs.layers.map(layer => ({
        ...layer,
        forced: label(layer.forced, 'provider'),
        initial: label(layer.initial, 'initial'),
      })),
      stored: label(inputs.stored, 'stored'),
    },
  ).resolved
}

function explainAxis(axis: Axis, inputs: Inputs) {
  const { resolved, forced, preference } = decide(axis, inputs)
  return { value: resolved, preference: forced ?? preference, from: levelOf(axis, inputs) }
}

/** It also tells of a change of `from` that leaves the manager's snapshot as it was. */
function createExplanation(state: ThemeState): Readable<object> {
  let last: object | undefined
  return state.select(inputs => {
    const next = Object.fromEntries(state.axes.map(axis => [axis.name, explainAxis(axis, inputs)]))
    return last && deepEqual(last, next) ? last : (last = next)
  })
}

const explanations = /* @__PURE__ */ new WeakMap<ThemeState, Readable<object>>()

/**
 * Says, for each axis, what the page shows and which level decided it.
 *
 * @remarks
 * - `from` is `'force'` for a call of `force`, `'provider'` for a provider's `forced`, `'stored'` for the user's
 *   choice, `'initial'` for a provider's `initial`, and `'default'` for the axis's own.
 * - `preference` is what that level gave, so under a force it is not the snapshot's.
 * - `value` is what the page shows, outside any `ThemeScope`. It agrees with the manager's own snapshot.
 *
 * A provider counts once it has mounted, so ask in an effect, a handler or the console. A stored text that the axis
 * does not know counts as none. The call is tracked inside `derive` and `effect`, and gives the same object until
 * something in it changes.
 */
export function explainTheme<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
): {
  readonly [N in keyof A]: {
    readonly value: ResolvedTheme<A>[N]
    readonly preference: ThemePreference<A>[N]
    readonly from: 'force' | 'provider' | 'stored' | 'initial' | 'default'
  }
} {
  const state = stateOf(manager)
  if (!explanations.has(state)) explanations.set(state, createExplanation(state))
  return explanations.get(state)!.getSnapshot() as never
}
