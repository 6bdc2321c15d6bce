import { createPersistedStore, createStore, derive } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { themes } from '../theme/themes'
import { toOverrides, type Look } from './look'

const DEFAULT: Look = { brand: '#0b7a75', radius: 8, textSize: 14 }

function parse(json: unknown): Look {
  const { brand, radius, textSize } = json as Partial<Look>
  if (typeof brand !== 'string' || typeof radius !== 'number' || typeof textSize !== 'number') throw Error('Not a look')
  return { brand, radius, textSize }
}

/** The manager stores the colours. This is the choice that they came from, for the controls to open with. */
export const appliedLook = createPersistedStore('studio-look', DEFAULT, { parse })

function createStudio() {
  const draft = createStore(appliedLook.getSnapshot())
  const overrides = derive(() => toOverrides(draft.getSnapshot()))
  return {
    draft,
    overrides,
    edit: (change: Partial<Look>) => draft.set({ ...draft.getSnapshot(), ...change }),
    apply: () => {
      themes.overrides.apply(overrides.getSnapshot())
      appliedLook.set(draft.getSnapshot())
    },
    reset: () => {
      themes.overrides.reset()
      appliedLook.reset()
      draft.set(DEFAULT)
    },
  }
}

export const [StudioProvider, useStudio] = createStoreContext(createStudio)
