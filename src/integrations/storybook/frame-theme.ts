import { hold, toReadable, Variable, write, type Readable } from '../../graph/index.js'
import { shallowEqual } from '../../state/shallow-equal.js'
import type { ThemeState } from '../../theme/state.js'
import type { Choice } from '../../theme/types.js'
import { filterChoice, isEmpty } from './globals.js'

/** The one owner of a frame's theme. Weakest first, that is the visitor's choice, the story's pins, and passing picks. */
export interface FrameTheme {
  /** What the toolbar shows. It is stored, as a user's choice would be. */
  visitor: Readable<Choice>
  /** Takes a choice of the visitor's. One that a picker made is stored already. */
  choose(choice: Choice, isStored?: boolean): void
  /** Takes a pick that is stored already, and ends with the story. */
  pass(choice: Choice): void
  pin(pins: Choice): void
  isPinned(axis: string): boolean
  /** Ends the passing picks. */
  endStory(): void
  /** Keeps `<html>` in step until the result is called, which also forgets everything. */
  open(): () => void
}

export function createFrameTheme(state: ThemeState, store: (choice: Choice) => void): FrameTheme {
  const visitor = new Variable<Choice>({})
  let pins: Choice = {}
  let passing: Choice = {}
  /** What this frame has put in storage for the present story. */
  let stored: Choice = {}
  let force: { choice: Choice; end?: () => void } = { choice: {} }

  /** Frames share their storage. Where another has changed it, this one holds on to its own choice. */
  function updateForce() {
    const { preference } = state.resolve(state.inputs())
    const choice = filterChoice(
      { ...visitor.value, ...pins, ...passing },
      (axis, value) => (axis in pins && !(axis in passing)) || value !== preference[axis],
    )
    if (shallowEqual(choice, force.choice)) return
    const { end } = force
    force = isEmpty(choice) ? { choice } : { choice, end: state.force({ forced: choice }) }
    end?.()
  }

  function save(choice: Choice) {
    stored = { ...stored, ...choice }
    if (!isEmpty(choice)) store(choice)
  }

  function update(change: () => void) {
    hold(() => {
      change()
      save(filterChoice(visitor.value, (axis, value) => !(axis in pins || axis in passing) && value !== stored[axis]))
      updateForce()
    })
  }

  function takeBackPicks() {
    const overwritten = filterChoice(visitor.value, axis => axis in passing)
    passing = stored = {}
    save(overwritten)
  }

  return {
    visitor: toReadable(visitor),
    choose: (choice, isStored) =>
      update(() => {
        if (isStored) stored = { ...stored, ...choice }
        passing = filterChoice(passing, axis => !(axis in choice))
        write(visitor, { ...visitor.value, ...choice })
      }),
    pass: choice =>
      update(() => {
        stored = { ...stored, ...choice }
        passing = { ...passing, ...choice }
      }),
    pin: next => update(() => (pins = next)),
    isPinned: axis => axis in pins,
    endStory: () => update(takeBackPicks),
    open() {
      const ends = [state.attach(document.documentElement), state.page.subscribe(updateForce)]
      return () =>
        hold(() => {
          takeBackPicks()
          write(visitor, (pins = stored = {}))
          updateForce()
          for (const end of ends) end()
        })
    },
  }
}
