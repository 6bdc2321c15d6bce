import { batch, createPersistedStore, createStore, deepEqual, derive } from 'themebind'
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
const appliedLook = createPersistedStore('studio-look', DEFAULT, { parse })

/** What a reload would bring. It is only read: where storage refuses a write, the manager has more than this. */
const entry = createPersistedStore('themebind-overrides', {}, { parse: json => themes.overrides.check(json).value })

/** Why `palette` makes nothing of some text. */
function whyRefused(brand: string) {
  return themes.overrides.check({ all: { 'accent.solid': brand } }).refused.length
    ? 'That is not a colour in hex, rgb(), hsl() or oklch(). Names such as “red” are not read.'
    : 'That colour is see-through, so its contrast cannot be promised. Leave out the alpha.'
}

function createStudio() {
  // Only what was changed here, so that the other controls follow what another tab applies.
  const edits = createStore<Partial<Look>>({})
  const draft = derive(() => ({ ...appliedLook.getSnapshot(), ...edits.getSnapshot() }))
  const overrides = derive(() => toOverrides(draft.getSnapshot()))
  const refusal = derive(() =>
    overrides.getSnapshot().light['accent.solid'] ? undefined : whyRefused(draft.getSnapshot().brand),
  )

  const status = derive(() => {
    const applied = themes.overrides.getSnapshot()
    if (!deepEqual(applied, entry.getSnapshot()))
      return 'Storage refused the last change, so it holds only until a reload.'
    if (deepEqual(applied, {})) return 'Nothing is applied or stored.'
    return deepEqual(applied, themes.overrides.check(overrides.getSnapshot()).value)
      ? 'This theme is applied and stored. Reload, or open another tab.'
      : 'The previews differ from the theme that is applied and stored.'
  })

  return {
    draft,
    overrides,
    refusal,
    status,
    edit: (change: Partial<Look>) => edits.set({ ...edits.getSnapshot(), ...change }),
    apply: () =>
      batch(() => {
        themes.overrides.apply(overrides.getSnapshot())
        appliedLook.set(draft.getSnapshot())
        edits.set({})
      }),
    reset: () =>
      batch(() => {
        themes.overrides.reset()
        appliedLook.reset()
        edits.set({})
      }),
  }
}

export const [StudioProvider, useStudio] = createStoreContext(createStudio)
