// The part of the first-paint script that sets overrides. `npm run generate` turns it into text.

import type { Layer } from '../precedence.js'
import { parse, parseEntry, toSlots, unescapeName, type OpenProperty } from './values.js'

/** Fills the root's slots from every tag of this script so far, outermost first, and then from the user's entry. */
export const paintOverrides = (open: OpenProperty[], read: () => string | null | undefined) => {
  const own = document.currentScript as HTMLScriptElement | null
  const levels = [...document.scripts]
    .filter(tag => tag.text.trim() === own?.text.trim())
    .map(tag => ({ depth: 0, ...(parse(tag.dataset.themebind) as Partial<Layer>) }))
    .sort((a, b) => a.depth - b.depth)
    .map(layer => parse(layer.overrides))
  try {
    levels.push(parseEntry(read()))
  } catch {
    // Blocked storage holds nothing.
  }
  toSlots(open, levels).forEach((text, slot) => document.documentElement.style.setProperty(unescapeName(slot), text))
}
