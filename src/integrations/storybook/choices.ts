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

/** Every choice goes through `state.store`, so this stands in for it. */
export function watchChoices(state: ThemeState): Choices {
  const latest = createStore<Choice>({})
  const listeners = new Set<(choice: Choice) => void>()
  const store = state.store.bind(state)
  const note = (choice: Choice) => latest.set({ ...latest.getSnapshot(), ...choice })
  /** The axes whose choice has yet to show, because it waits for a view transition. */
  const waiting = new Set<string>()

  state.store = (choice, unseen) => {
    store(choice, unseen)
    for (const { name } of state.axes) if (!choice || name in choice) waiting.add(name)
    if (unseen) return
    const { preference } = state.source.peek()
    const picked = Object.fromEntries([...waiting].map(name => [name, preference[name]!]))
    waiting.clear()
    note(picked)
    for (const listener of listeners) listener(picked)
  }

  return {
    latest,
    setFromToolbar(choice) {
      store(choice)
      note(choice)
    },
    onPick(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
