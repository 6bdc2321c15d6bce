import type { ThemeState } from '../../theme/state.js'
import type { Choice } from '../../theme/types.js'

/**
 * Calls `onPick` when a story's `apply` or `reset` shows, even if the preference stays as it was. Returns a function
 * that stores a preference without its counting as a pick.
 */
export function watchPicks(state: ThemeState, onPick: (choice: Choice) => void): (choice: Choice) => void {
  /** The axes whose choice has yet to show, because it waits for a view transition. */
  const waiting = new Set<string>()
  let own: Choice | undefined

  state.stored.onChoose((choice, unseen) => {
    if (choice && choice === own) return
    for (const { name } of state.axes) if (!choice || name in choice) waiting.add(name)
    if (unseen) return
    const { preference } = state.resolve(state.inputs())
    const picked = Object.fromEntries([...waiting].map(name => [name, preference[name]!]))
    waiting.clear()
    onPick(picked)
  })

  return choice => {
    for (const name in choice) waiting.delete(name)
    state.stored.choose((own = choice))
  }
}
