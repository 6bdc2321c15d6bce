import { expect } from 'vitest'

/** The list, with each RegExp standing for a string that matches it. */
export const matching = list => list.map(item => (item instanceof RegExp ? expect.stringMatching(item) : item))
