import { hold, isolate } from '../graph/index.js'
import { announceWrite, watchStorage, withMemory, type ThemeStorage } from '../storage/index.js'
import { byAxis, toCurrent, type Axis } from './axes.js'
import type { Inputs } from './precedence.js'
import type { Choice } from './types.js'

type ChoiceListener = (choice: Choice | undefined, unseen: boolean | undefined) => void

/** A manager's entries in its storage. Every write goes through here, and tells those who watch. */
export interface Stored {
  /** The entry as it is now. */
  read: (key: string) => string | undefined
  /** Writing undefined removes the entry. */
  write(key: string, text: string | undefined): void
  /** Stores a preference for the axes in `choice`, or removes them all. `unseen` hides it until the next call. */
  choose(choice?: Choice, unseen?: boolean): void
  /** Calls `listener` at each `choose`, even if that changed nothing, and before observers hear of it. */
  onChoose(listener: ChoiceListener): void
  /** Reads the preferences, and the entries of the other keys. With `keepRemoved`, one that is gone stays as it was. */
  ask(otherKeys: readonly string[], keepRemoved?: boolean): Pick<Inputs, 'stored' | 'entries'>
  watch(otherKeys: readonly string[], changed: () => void): () => void
}

export function createStored(axes: readonly Axis[], storage: ThemeStorage | undefined, written: () => void): Stored {
  const saved = withMemory(storage)
  const keys = axes.map(axis => axis.key)
  const listeners: ChoiceListener[] = []
  let last: Pick<Inputs, 'stored' | 'entries'>
  let hidden: boolean | undefined

  // A user's storage may read stores. They are no dependency of whoever reads the theme.
  const read = (key: string) => isolate(() => saved.read(key))

  function save(key: string, text: string | undefined) {
    written()
    saved.write(key, text)
  }

  return {
    read,
    write: (key, text) =>
      hold(() => {
        save(key, text)
        announceWrite([key])
      }),
    choose(choice, unseen) {
      hold(() => {
        hidden = unseen
        for (const { name, key } of axes) if (!choice || Object.hasOwn(choice, name)) save(key, choice?.[name])
        if (!unseen) announceWrite(keys)
        for (const listener of listeners) listener(choice, unseen)
      })
    },
    onChoose: listener => void listeners.push(listener),
    ask(otherKeys, keepRemoved) {
      const before = keepRemoved ? last : undefined
      return (last = {
        stored: hidden
          ? last.stored!
          : byAxis(axes, axis => toCurrent(axis, read(axis.key)) ?? before?.stored![axis.name]),
        entries: otherKeys.map((key, at) => read(key) ?? before?.entries![at]),
      })
    },
    watch: (otherKeys, changed) => watchStorage(storage, [...keys, ...otherKeys], changed),
  }
}
