import { isDeepStrictEqual } from 'node:util'
import type { Draft } from '../draft.js'
import { quoteAll } from '../problems.js'
import { schemeIn, schemeNamed, type Scheme } from '../words.js'
import { declareDocument, type FoundToken, type TokenSet } from './documents.js'

/** `theme-dark`, `dark/colors`. */
function schemeOf({ name }: TokenSet): Scheme | undefined {
  const [own = '', folder = ''] = name.split('/').reverse()
  return schemeIn(own) ?? schemeNamed(folder)
}

function declareInOrder(draft: Draft, sets: TokenSet[], when = {}): void {
  const earlier = new Map<string, FoundToken>()
  for (const { document } of sets) {
    const replaced: string[] = []
    for (const token of document.tokens) {
      const id = token.keys.join('.')
      if (earlier.has(id) && !isDeepStrictEqual(earlier.get(id)!.value, token.value)) replaced.push(id)
      earlier.set(id, token)
    }
    if (replaced.length) draft.warn(document.place, `These replace the values of an earlier set: ${quoteAll(replaced)}`)
    declareDocument(draft, document, when)
  }
}

/** Sets that nothing arranges into themes. They merge in order, except that dark and light ones are modes. */
export function declareLooseSets(draft: Draft, sets: TokenSet[]): void {
  const named = (scheme: Scheme | undefined) => sets.filter(set => schemeOf(set) === scheme)
  const idsIn = (some: TokenSet[]) => some.flatMap(set => set.document.tokens.map(token => token.keys.join('.')))
  const dark = new Set(idsIn(named('dark')))
  // A dark set that repeats no token is a palette of dark colours, not a mode.
  if (!dark.size || !idsIn([...named(undefined), ...named('light')]).some(id => dark.has(id))) {
    return declareInOrder(draft, sets)
  }
  const axis = draft.addAxis('theme', { values: ['light', 'dark'] })
  declareInOrder(draft, named(undefined))
  declareInOrder(draft, named('light'))
  declareInOrder(draft, named('dark'), { [axis]: 'dark' })
}
