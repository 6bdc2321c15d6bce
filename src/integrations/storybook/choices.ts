import type { Readable } from '../../graph/index.js'
import { createStore } from '../../state/store.js'
import type { ThemeState } from '../../theme/state.js'
import type { Choice } from '../../theme/types.js'

/** The preferences chosen in this frame, as against those that reach it through storage from other frames. */
export interface Choices {
  /** The latest on each axis, by the toolbar or by a story. */
  latest: Readable<Choice>
  setFromToolbar(choice: Choice): void
  /** Calls `listener` when a story calls `apply` or `reset`, even if the preference stays as it was. */
  onPick(listener: (choice: Choice) => void): () => void
}

export function watchChoices(state: ThemeState): Choices {
  const latest = createStore<Choice>({})
  const listeners = new Set<(choice: Choice) => void>()
  const note = (choice: Choice) => latest.set({ ...latest.getSnapshot(), ...choice })
  /** The axes whose choice has yet to show, because it waits for a view transition. */
  const waiting = new Set<string>()
  let fromToolbar: Choice | undefined

  state.stored.onChoose((choice, unseen) => {
    if (choice && choice === fromToolbar) return
    for (const { name } of state.axes) if (!choice || name in choice) waiting.add(name)
    if (unseen) return
    const { preference } = state.resolve(state.inputs())
    const picked = Object.fromEntries([...waiting].map(name => [name, preference[name]!]))
    waiting.clear()
    note(picked)
    for (const listener of listeners) listener(picked)
  })

  return {
    latest,
    setFromToolbar(choice) {
      state.stored.choose((fromToolbar = choice))
      note(choice)
    },
    onPick(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
