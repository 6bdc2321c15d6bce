// The part of the first-paint script that sets overrides. `npm run generate` turns it into text.

import type { Layer } from '../precedence.js'
import { levelsOfTenant, parse, parseEntry, toSlots, writeSlots, type Marked, type OpenProperty } from './values.js'

/**
 * Fills the root's slots from every tag of this script so far, and then from the user's entry. `keys` are those of
 * that entry and of the remembered tenant. What it fills it leaves under `mark`, for a later tag and for the manager.
 */
export const paintOverrides = (
  open: OpenProperty[],
  mark: keyof Marked,
  keys: string[],
  read: (key: string) => string | null | undefined,
) => {
  const root = document.documentElement as HTMLElement & Marked
  const own = document.currentScript as HTMLScriptElement | null
  const layers = [...document.scripts]
    .filter(tag => tag.text.trim() === own?.text.trim())
    .map(tag => ({ depth: 0, ...(parse(tag.dataset.themebind) as Partial<Layer>) }))
  const [user, remembered] = keys.map(key => {
    try {
      return parseEntry(read(key))
    } catch {
      // Blocked storage holds nothing.
    }
  })
  root[mark] = writeSlots(root, toSlots(open, [...levelsOfTenant(layers, remembered), user]), root[mark])
}
